// SPDX-License-Identifier: GPL-2.0-only
/*
 * Writing to the device node: a message, queued lines, or cells.
 *
 * All three work on a copy and then exchange it for the original, so a refused
 * write changes nothing and no frame shows half of one.
 */
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "text/draft.h"
#include "write.h"

/* The copy that a write works on, and its bytes from userspace. */
struct trial {
	u8 chunk[4096];
	struct ledmsg_draft draft;
};

/* A file keeps a draft only as far as it is used. */
static_assert(sizeof(struct ledmsg_draft) - offsetofend(struct ledmsg_draft, chars) < sizeof(long));

static size_t draft_size(const struct ledmsg_draft *draft)
{
	return offsetof(struct ledmsg_draft, chars) + draft->length * sizeof(draft->chars[0]);
}

/* All the memory that keeping it takes. */
static size_t draft_weight(const struct ledmsg_draft *draft)
{
	size_t size = kmalloc_size_roundup(draft_size(draft));
	unsigned int i;

	for (i = 0; i < draft->ended.count; i++)
		if (draft->ended.lines[i])
			size += ksize(draft->ended.lines[i]);
	return size;
}

static bool draft_has_open_line(const struct ledmsg_draft *draft)
{
	return draft->length || draft->decoder.held_count;
}

static void draft_free(struct ledmsg_draft *draft)
{
	if (draft)
		ledmsg_draft_clear(draft);
	kvfree(draft);
}

static void file_set_draft(struct ledmsg_file *file, struct ledmsg_draft *draft, size_t weight)
{
	draft_free(file->draft);
	file->draft = draft;
	ledmsg_file_hold(file, &file->draft_held, weight);
}

static struct trial *trial_new(const struct ledmsg_file *file)
{
	bool colored = ledmsg_scene_has_color(&file->zone->scene);
	size_t size = sizeof(struct trial) - (colored ? 0 : LEDMSG_DRAFT_COLORS_SIZE);
	struct trial *trial = kvzalloc(size, GFP_KERNEL_ACCOUNT);

	if (!trial)
		return NULL;
	trial->draft.colored = colored;
	if (file->draft)
		ledmsg_draft_copy(&trial->draft, file->draft);
	return trial;
}

static void trial_free(struct trial *trial)
{
	ledmsg_draft_clear(&trial->draft);
	kvfree(trial);
}

/* Returns how many bytes are in the chunk. */
static ssize_t trial_fetch(struct trial *trial, struct iov_iter *from)
{
	size_t count = copy_from_iter(trial->chunk, sizeof(trial->chunk), from);

	return count ?: -EFAULT;
}

/* Makes the trial the file's draft, if there is memory for that and @show takes it. */
static int trial_accept(struct ledmsg_file *file, const struct trial *trial,
			int (*show)(struct ledmsg_file *file, struct ledmsg_draft *draft))
{
	/* An open line counts among the queue's. */
	size_t weight = file->target == LEDMSG_TARGET_QUEUE ? 0 : draft_weight(&trial->draft);
	size_t old_weight = file->draft_held;
	struct ledmsg_draft *draft;
	int err;

	draft = kvzalloc(draft_size(&trial->draft), GFP_KERNEL_ACCOUNT);
	if (!draft)
		return -ENOMEM;
	ledmsg_draft_copy(draft, &trial->draft);

	err = ledmsg_file_hold(file, &file->draft_held, max(weight, old_weight));
	if (!err && show)
		err = show(file, draft);
	if (err) {
		ledmsg_file_hold(file, &file->draft_held, old_weight);
		draft_free(draft);
		return err;
	}

	file_set_draft(file, draft, weight);
	return 0;
}

/* Between two chunks of a long write: whether to go on. */
static bool write_goes_on(struct ledmsg_file *file, const struct iov_iter *from)
{
	if (!iov_iter_count(from))
		return false;
	cond_resched();
	return !signal_pending(current) && !ledmsg_file_gone(file);
}

static int show_message(struct ledmsg_file *file, struct ledmsg_draft *draft)
{
	return ledmsg_zone_publish(file->zone, draft);
}

static ssize_t write_message(struct ledmsg_file *file, struct trial *trial, struct iov_iter *from)
{
	unsigned int lines = ledmsg_zone_lines(file->zone);
	ssize_t count, written = 0;
	int err;

	do {
		count = trial_fetch(trial, from);
		err = count < 0 ? count :
				  ledmsg_draft_feed(&trial->draft, trial->chunk, count, lines);
		written += count;
	} while (!err && write_goes_on(file, from));

	return err ?: trial_accept(file, trial, show_message) ?: written;
}

/* Queues @line, if there is one, and takes or gives up the place for an open line. */
static int queue_update(struct ledmsg_file *file, struct ledmsg_line *line, bool begun)
{
	struct ledmsg_queue *queue = &file->zone->scene.queue;
	struct ledmsg_zone *zone = file->zone;
	int places = begun - file->begun;

	ledmsg_zone_lock(zone);
	if (!ledmsg_queue_has_room(queue, !!line, places)) {
		ledmsg_zone_unlock(zone);
		return -EAGAIN;
	}

	queue->begun += places;
	file->begun = begun;
	if (line) {
		file->last_queued = ledmsg_queue_push(queue, line);
		ledmsg_zone_commit(zone);
	} else {
		ledmsg_zone_unlock(zone);
	}

	if (places < 0)
		ledmsg_waiters_wake(&zone->waiters);
	return 0;
}

static int show_queued(struct ledmsg_file *file, struct ledmsg_draft *draft)
{
	int err = queue_update(file, draft->ended.count ? draft->ended.lines[0] : NULL,
			       draft_has_open_line(draft));

	ledmsg_message_clear(&draft->ended);
	return err;
}

/*
 * Takes one whole line, or all that is left. A line that spans chunks is still
 * taken or refused as one.
 */
static ssize_t write_queue(struct ledmsg_file *file, struct trial *trial, struct iov_iter *from)
{
	ssize_t count, taken, written = 0;
	int err;

	do {
		count = trial_fetch(trial, from);
		taken = count < 0 ? count :
				    ledmsg_draft_feed_line(&trial->draft, trial->chunk, count, 1);
		if (count > 0)
			iov_iter_revert(from, count - max_t(ssize_t, taken, 0));
		if (taken < 0)
			break;
		written += taken;
	} while (!trial->draft.ended.count && write_goes_on(file, from));

	err = taken < 0 ? taken : trial_accept(file, trial, show_queued);
	if (err)
		iov_iter_revert(from, written);
	return err ?: written;
}

/* Queues the line that has no end yet, in the place that was kept for it. */
static int queue_open_line(struct ledmsg_file *file)
{
	struct trial *trial;
	int err;

	if (!file->begun)
		return 0;
	trial = trial_new(file);
	if (!trial)
		return -ENOMEM;

	err = ledmsg_draft_finish(&trial->draft, 1);
	if (err >= 0)
		err = ledmsg_draft_feed(&trial->draft, "\n", 1, 1);
	if (!err)
		err = trial_accept(file, trial, show_queued);
	trial_free(trial);
	return err;
}

/* Without @bytes, ends the stream. */
static int edit_cells(struct ledmsg_editor *editor, enum ledmsg_entry entry,
		      struct ledmsg_decoder *decoder, const u8 *bytes, size_t count, loff_t *offset)
{
	struct ledmsg_token tokens[LEDMSG_TOKENS_MAX];
	int i, n, err;

	do {
		n = bytes ? ledmsg_decode(decoder, *bytes++, tokens) :
			    ledmsg_decode_end(decoder, tokens);
		for (i = 0; i < n; i++) {
			err = ledmsg_editor_put(editor, entry, &tokens[i], offset);
			if (err)
				return err;
		}
		cond_resched();
	} while (n >= 0 && bytes && --count);
	return min(n, 0);
}

static int enter_cells(struct ledmsg_file *file, const u8 *bytes, size_t count, loff_t *offset)
{
	struct ledmsg_decoder decoder = file->draft->decoder;
	struct ledmsg_zone *zone = file->zone;
	struct ledmsg_scene *scene = &zone->scene;
	struct ledmsg_editor *editor;
	loff_t new_offset = *offset;
	void *picture = NULL;
	int err = -ENOMEM;

	lockdep_assert_held(&zone->edit_lock);

	editor = ledmsg_editor_new(scene->editor->columns, scene->editor->lines, scene->editor);
	if (editor)
		err = edit_cells(editor, scene->settings.entry, &decoder, bytes, count,
				 &new_offset);
	if (!err) {
		ledmsg_zone_lock(zone);
		swap(scene->editor, editor);
		swap(scene->picture, picture);
		ledmsg_scene_touch_cursor(scene);
		ledmsg_zone_commit(zone);
		file->draft->decoder = decoder;
		file->offset = new_offset;
		*offset = new_offset;
	}

	kvfree(editor);
	kvfree(picture);
	return err;
}

/* Takes one chunk. Returns 0, having taken nothing, if the entry mode went back to line. */
static ssize_t write_cells(struct ledmsg_file *file, struct trial *trial, struct iov_iter *from,
			   loff_t *offset)
{
	ssize_t count = trial_fetch(trial, from);
	struct ledmsg_zone *zone = file->zone;
	int err;

	if (count < 0)
		return count;
	/* The decoder needs a draft to stay in. */
	err = file->draft ? 0 : trial_accept(file, trial, NULL);
	if (err)
		return err;
	if (mutex_lock_interruptible(&zone->edit_lock))
		return -ERESTARTSYS;

	if (zone->scene.settings.entry != LEDMSG_ENTRY_LINE) {
		err = enter_cells(file, trial->chunk, count, offset);
	} else {
		iov_iter_revert(from, count);
		count = 0;
	}

	mutex_unlock(&zone->edit_lock);
	return err ?: count;
}

/* What was written to one target must not come up again in another. */
static int file_aim(struct ledmsg_file *file, enum ledmsg_target target)
{
	int err;

	if (file->target == target)
		return 0;

	err = queue_open_line(file);
	if (!err) {
		file_set_draft(file, NULL, 0);
		file->target = target;
	}
	return err;
}

static enum ledmsg_target zone_target(const struct ledmsg_zone *zone, bool append)
{
	if (READ_ONCE(zone->scene.settings.entry) != LEDMSG_ENTRY_LINE)
		return LEDMSG_TARGET_CELLS;
	return append ? LEDMSG_TARGET_QUEUE : LEDMSG_TARGET_MESSAGE;
}

static ssize_t write_to_target(struct ledmsg_file *file, struct iov_iter *from, loff_t *offset)
{
	struct trial *trial = trial_new(file);
	ssize_t ret;

	if (!trial)
		return -ENOMEM;

	if (file->target == LEDMSG_TARGET_MESSAGE)
		ret = write_message(file, trial, from);
	else if (file->target == LEDMSG_TARGET_QUEUE)
		ret = write_queue(file, trial, from);
	else
		ret = write_cells(file, trial, from, offset);
	trial_free(trial);
	return ret;
}

static ssize_t write_some(struct ledmsg_file *file, struct kiocb *iocb, struct iov_iter *from)
{
	struct ledmsg_zone *zone = file->zone;
	ssize_t ret;

	if (ledmsg_file_gone(file))
		return -ENODEV;
	if (mutex_lock_interruptible(&file->lock))
		return -ERESTARTSYS;

	ret = down_killable(&zone->calls);
	if (!ret) {
		ret = file_aim(file, zone_target(zone, iocb->ki_flags & IOCB_APPEND)) ?:
		      write_to_target(file, from, &iocb->ki_pos);
		up(&zone->calls);
	}

	mutex_unlock(&file->lock);
	return ret;
}

bool ledmsg_write_ready(struct file *filp)
{
	struct ledmsg_file *file = filp->private_data;
	struct ledmsg_zone *zone = file->zone;
	bool ready;

	ledmsg_zone_lock(zone);
	ready = zone_target(zone, filp->f_flags & O_APPEND) != LEDMSG_TARGET_QUEUE ||
		file->begun || !ledmsg_queue_full(&zone->scene.queue);
	ledmsg_zone_unlock(zone);
	return ready;
}

ssize_t ledmsg_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct ledmsg_file *file = iocb->ki_filp->private_data;
	struct ledmsg_waiters *waiters = &file->zone->waiters;
	ssize_t ret, written = 0;

	if (!iov_iter_count(from))
		return ledmsg_file_gone(file) ? -ENODEV : 0;

	do {
		int ticket = ledmsg_waiters_ticket(waiters);

		ret = write_some(file, iocb, from);
		if (ret == -EAGAIN && !(iocb->ki_filp->f_flags & O_NONBLOCK))
			ret = ledmsg_waiters_wait(waiters, &file->waiter, ticket);
		if (ret < 0)
			break;
		written += ret;
	} while (!written || write_goes_on(file, from));
	return written ?: ret;
}

static bool queue_has_retired(struct ledmsg_zone *zone, u64 line)
{
	bool retired;

	ledmsg_zone_lock(zone);
	retired = zone->scene.queue.retired >= line;
	ledmsg_zone_unlock(zone);
	return retired;
}

int ledmsg_fsync(struct file *filp, loff_t start, loff_t end, int datasync)
{
	struct ledmsg_file *file = filp->private_data;
	struct ledmsg_waiters *waiters = &file->zone->waiters;
	u64 last;
	int err;

	if (ledmsg_file_gone(file))
		return -ENODEV;
	if (mutex_lock_interruptible(&file->lock))
		return -ERESTARTSYS;
	err = queue_open_line(file);
	last = file->last_queued;
	mutex_unlock(&file->lock);

	while (!err) {
		int ticket = ledmsg_waiters_ticket(waiters);

		if (queue_has_retired(file->zone, last))
			break;
		err = ledmsg_file_gone(file) ? -ENODEV :
					       ledmsg_waiters_wait(waiters, &file->waiter, ticket);
	}
	return err;
}

static void finish_message(struct ledmsg_file *file)
{
	struct trial *trial = trial_new(file);

	if (!trial)
		return;
	if (ledmsg_draft_finish(&trial->draft, ledmsg_zone_lines(file->zone)) > 0)
		ledmsg_zone_publish(file->zone, &trial->draft);
	trial_free(trial);
}

static void finish_cells(struct ledmsg_file *file)
{
	struct ledmsg_zone *zone = file->zone;

	mutex_lock(&zone->edit_lock);
	if (zone->scene.settings.entry != LEDMSG_ENTRY_LINE)
		enter_cells(file, NULL, 0, &file->offset);
	mutex_unlock(&zone->edit_lock);
}

static bool decoder_holds_text(struct ledmsg_decoder decoder)
{
	struct ledmsg_token tokens[LEDMSG_TOKENS_MAX];

	return ledmsg_decode_end(&decoder, tokens) > 0;
}

void ledmsg_write_release(struct ledmsg_file *file)
{
	if (!file->draft)
		return;

	if (file->target == LEDMSG_TARGET_QUEUE) {
		if (queue_open_line(file))
			queue_update(file, NULL, false);
	} else if (decoder_holds_text(file->draft->decoder)) {
		if (file->target == LEDMSG_TARGET_MESSAGE)
			finish_message(file);
		else
			finish_cells(file);
	}
	file_set_draft(file, NULL, 0);
}
