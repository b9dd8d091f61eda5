// SPDX-License-Identifier: GPL-2.0-only
/* Lines that wait to be shown once. */
#include <linux/sched.h>

#include "queue.h"

void ledmsg_queue_init(struct ledmsg_queue *queue)
{
	INIT_LIST_HEAD(&queue->lines);
	queue->pushed = 0;
	queue->retired = 0;
	queue->begun = 0;
}

u64 ledmsg_queue_push(struct ledmsg_queue *queue, struct ledmsg_line *line)
{
	list_add_tail(&ledmsg_line_get(line)->queue_node, &queue->lines);
	return ++queue->pushed;
}

struct ledmsg_line *ledmsg_queue_first(const struct ledmsg_queue *queue)
{
	if (list_empty(&queue->lines))
		return NULL;
	return list_first_entry(&queue->lines, struct ledmsg_line, queue_node);
}

struct ledmsg_line *ledmsg_queue_next(const struct ledmsg_line *line)
{
	return list_entry(line->queue_node.next, struct ledmsg_line, queue_node);
}

void ledmsg_queue_pop(struct ledmsg_queue *queue)
{
	struct ledmsg_line *line = ledmsg_queue_first(queue);

	list_del(&line->queue_node);
	ledmsg_line_put(line);
	queue->retired++;
}

void ledmsg_queue_move(struct ledmsg_queue *to, struct ledmsg_queue *from)
{
	ledmsg_queue_init(to);
	list_splice_init(&from->lines, &to->lines);
	to->pushed = ledmsg_queue_length(from);
	from->retired = from->pushed;
}

void ledmsg_queue_clear(struct ledmsg_queue *queue)
{
	while (ledmsg_queue_length(queue)) {
		ledmsg_queue_pop(queue);
		cond_resched();
	}
}
