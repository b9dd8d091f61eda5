/* SPDX-License-Identifier: GPL-2.0-only */
/* Lines that wait to be shown once. The first is the one on show. */
#ifndef LEDMSG_TEXT_QUEUE_H
#define LEDMSG_TEXT_QUEUE_H

#include <linux/ledmsg.h>
#include <linux/list.h>
#include <linux/types.h>

#include "message.h"

/*
 * Lines are numbered from 1, so line N is done with once @retired reaches N.
 *
 * close() can neither wait nor fail, so a line takes its place when it is begun.
 * @begun counts those that have no end yet.
 */
struct ledmsg_queue {
	struct list_head lines;
	u64 pushed;
	u64 retired;
	unsigned int begun;
};

static inline unsigned int ledmsg_queue_length(const struct ledmsg_queue *queue)
{
	return queue->pushed - queue->retired;
}

/*
 * Whether there is room for so many more whole and begun lines. The last place is
 * only for a whole one, so that writers who never finish can't stop the queue.
 */
static inline bool ledmsg_queue_has_room(const struct ledmsg_queue *queue, int whole, int begun)
{
	begun += queue->begun;
	return begun < LEDMSG_QUEUE_MAX &&
	       ledmsg_queue_length(queue) + whole + begun <= LEDMSG_QUEUE_MAX;
}

static inline bool ledmsg_queue_full(const struct ledmsg_queue *queue)
{
	return !ledmsg_queue_has_room(queue, 0, 1);
}

void ledmsg_queue_init(struct ledmsg_queue *queue);
/* Takes a reference of its own. Returns the line's number. */
u64 ledmsg_queue_push(struct ledmsg_queue *queue, struct ledmsg_line *line);
struct ledmsg_line *ledmsg_queue_first(const struct ledmsg_queue *queue);
/* @line is in a queue, and not its last. */
struct ledmsg_line *ledmsg_queue_next(const struct ledmsg_line *line);
void ledmsg_queue_pop(struct ledmsg_queue *queue);
/* Retires every line of @from into @to, a new queue, without freeing any. */
void ledmsg_queue_move(struct ledmsg_queue *to, struct ledmsg_queue *from);
/* May sleep. */
void ledmsg_queue_clear(struct ledmsg_queue *queue);

#endif
