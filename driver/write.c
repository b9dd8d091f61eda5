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

enum ledmsg_target {
	TARGET_MESSAGE,
	TARGET_QUEUE,
	TARGET_CELLS,
};

/**
 * struct ledmsg_writer - the text of one open file
 * @target: where its last write went
 * @draft: what it has written. For cells, only the decoder is used.
 * @trial: the copy that a write works on; empty between writes
 * @last_queued: the number of its last line in the queue
 * @offset: the cell after its last write in ram entry
 * @chunk: bytes from userspace
 * @drafts: the storage of @draft and @trial
 */
struct ledmsg_writer {
	enum ledmsg_target target;
	struct ledmsg_draft *draft;
	struct ledmsg_draft *trial;
	u64 last_queued;
	loff_t offset;
	u8 chunk[4096];
	struct ledmsg_draft drafts[2];
};

static void writer_begin(struct ledmsg_writer *writer)
{
	ledmsg_draft_copy(writer->trial, writer->draft);
}

static void writer_end(struct ledmsg_writer *writer, bool accept)
{
	if (accept)
		swap(writer->draft, writer->trial);
	ledmsg_draft_clear(writer->trial);
}

/* Returns how many bytes are in the chunk. */
static ssize_t writer_fetch(struct ledmsg_writer *writer, struct iov_iter *from)
{
	size_t count = copy_from_iter(writer->chunk, sizeof(writer->chunk), from);

	return count ?: -EFAULT;
}

/* Between two chunks of a long write: whether to go on. */
static bool write_goes_on(struct ledmsg_file *file, const struct iov_iter *from)
{
	if (!iov_iter_count(from))
		return false;
	cond_resched();
	return !signal_pending(current) && !ledmsg_file_gone(file);
}

static ssize_t write_message(struct ledmsg_file *file, struct iov_iter *from)
{
	unsigned int lines = ledmsg_display_lines(file->display);
	struct ledmsg_writer *writer = file->writer;
	ssize_t count, written = 0;
	int err;

	writer_begin(writer);
	do {
		count = writer_fetch(writer, from);
		err = count < 0 ? count :
				  ledmsg_draft_feed(writer->trial, writer->chunk, count, lines);
		written += count;
	} while (!err && write_goes_on(file, from));

	if (!err)
		err = ledmsg_display_publish(file->display, writer->trial);
	writer_end(writer, !err);
	return err ?: written;
}

static bool queue_has_room(struct ledmsg_display *display)
{
	bool full;

	spin_lock(&display->lock);
	full = ledmsg_queue_full(&display->scene.queue);
	spin_unlock(&display->lock);
	return !full;
}

/*
 * Queues the line in @message, if there is one. The start of a line needs room
 * as its end does: close() cannot wait, and has to force the line in.
 */
static int queue_message(struct ledmsg_file *file, struct ledmsg_message *message, bool force)
{
	struct ledmsg_display *display = file->display;
	struct ledmsg_queue *queue = &display->scene.queue;
	int err;

	spin_lock(&display->lock);
	err = !force && ledmsg_queue_full(queue) ? -EAGAIN : 0;
	if (err || !message->count) {
		spin_unlock(&display->lock);
		return err;
	}

	file->writer->last_queued = ledmsg_queue_push(queue, message->lines[0]);
	ledmsg_display_commit(display);
	ledmsg_message_clear(message);
	return 0;
}

/*
 * Takes one whole line, or all that is left. A line that spans chunks is still
 * taken or refused as one.
 */
static ssize_t write_queue(struct ledmsg_file *file, struct iov_iter *from)
{
	struct ledmsg_writer *writer = file->writer;
	ssize_t count, taken, written = 0;
	int err;

	writer_begin(writer);
	do {
		count = writer_fetch(writer, from);
		taken = count < 0 ? count :
				    ledmsg_draft_feed_line(writer->trial, writer->chunk, count, 1);
		if (count > 0)
			iov_iter_revert(from, count - max_t(ssize_t, taken, 0));
		if (taken < 0)
			break;
		written += taken;
	} while (!writer->trial->ended.count && write_goes_on(file, from));

	err = taken < 0 ? taken : queue_message(file, &writer->trial->ended, false);
	writer_end(writer, !err);
	if (err)
		iov_iter_revert(from, written);
	return err ?: written;
}

/* Queues the line that has no end yet. */
static int queue_open_line(struct ledmsg_file *file, bool force)
{
	struct ledmsg_writer *writer = file->writer;
	int err;

	writer_begin(writer);
	err = ledmsg_draft_finish(writer->trial, 1);
	if (err >= 0)
		err = ledmsg_draft_feed(writer->trial, "\n", 1, 1);
	if (!err && writer->trial->ended.count)
		err = queue_message(file, &writer->trial->ended, force);
	writer_end(writer, !err);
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
	struct ledmsg_decoder decoder = file->writer->draft->decoder;
	struct ledmsg_display *display = file->display;
	struct ledmsg_scene *scene = &display->scene;
	struct ledmsg_editor *editor;
	loff_t new_offset = *offset;
	void *picture = NULL;
	int err = -ENOMEM;

	lockdep_assert_held(&display->edit_lock);

	editor = ledmsg_editor_new(scene->editor->columns, scene->editor->lines, scene->editor);
	if (editor)
		err = edit_cells(editor, scene->settings.entry, &decoder, bytes, count,
				 &new_offset);
	if (!err) {
		spin_lock(&display->lock);
		swap(scene->editor, editor);
		swap(scene->picture, picture);
		ledmsg_scene_touch_cursor(scene);
		ledmsg_display_commit(display);
		file->writer->draft->decoder = decoder;
		file->writer->offset = new_offset;
		*offset = new_offset;
	}

	kvfree(editor);
	kvfree(picture);
	return err;
}

/* Takes one chunk. Returns 0, having taken nothing, if the entry mode went back to line. */
static ssize_t write_cells(struct ledmsg_file *file, struct iov_iter *from, loff_t *offset)
{
	ssize_t count = writer_fetch(file->writer, from);
	struct ledmsg_display *display = file->display;
	int err = 0;

	if (count < 0)
		return count;
	if (mutex_lock_interruptible(&display->edit_lock))
		return -ERESTARTSYS;

	if (display->scene.settings.entry != LEDMSG_ENTRY_LINE) {
		err = enter_cells(file, file->writer->chunk, count, offset);
	} else {
		iov_iter_revert(from, count);
		count = 0;
	}

	mutex_unlock(&display->edit_lock);
	return err ?: count;
}

/* What was written to one target must not come up again in another. */
static int writer_aim(struct ledmsg_file *file, enum ledmsg_target target)
{
	struct ledmsg_writer *writer = file->writer;
	int err = 0;

	if (!writer) {
		writer = kvzalloc(sizeof(*writer), GFP_KERNEL_ACCOUNT);
		if (!writer)
			return -ENOMEM;
		writer->draft = &writer->drafts[0];
		writer->trial = &writer->drafts[1];
		file->writer = writer;
	}
	if (writer->target == target)
		return 0;

	if (writer->target == TARGET_QUEUE)
		err = queue_open_line(file, false);
	if (!err) {
		ledmsg_draft_clear(writer->draft);
		writer->target = target;
	}
	return err;
}

static ssize_t write_some(struct ledmsg_file *file, struct kiocb *iocb, struct iov_iter *from)
{
	enum ledmsg_target target = TARGET_CELLS;
	ssize_t ret;

	if (READ_ONCE(file->display->scene.settings.entry) == LEDMSG_ENTRY_LINE)
		target = iocb->ki_flags & IOCB_APPEND ? TARGET_QUEUE : TARGET_MESSAGE;

	if (ledmsg_file_gone(file))
		return -ENODEV;
	if (mutex_lock_interruptible(&file->lock))
		return -ERESTARTSYS;

	ret = writer_aim(file, target);
	if (!ret && target == TARGET_MESSAGE)
		ret = write_message(file, from);
	else if (!ret && target == TARGET_QUEUE)
		ret = write_queue(file, from);
	else if (!ret)
		ret = write_cells(file, from, &iocb->ki_pos);

	mutex_unlock(&file->lock);
	return ret;
}

static int wait_for_room(struct ledmsg_file *file)
{
	struct ledmsg_display *display = file->display;

	return wait_event_interruptible(display->queue_wait,
					ledmsg_file_gone(file) || queue_has_room(display));
}

bool ledmsg_write_ready(struct file *filp)
{
	struct ledmsg_file *file = filp->private_data;
	struct ledmsg_display *display = file->display;

	return !(filp->f_flags & O_APPEND) ||
	       READ_ONCE(display->scene.settings.entry) != LEDMSG_ENTRY_LINE ||
	       queue_has_room(display);
}

ssize_t ledmsg_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct ledmsg_file *file = iocb->ki_filp->private_data;
	ssize_t ret, written = 0;

	if (!iov_iter_count(from))
		return ledmsg_file_gone(file) ? -ENODEV : 0;

	do {
		ret = write_some(file, iocb, from);
		if (ret == -EAGAIN && !(iocb->ki_filp->f_flags & O_NONBLOCK))
			ret = wait_for_room(file);
		if (ret < 0)
			break;
		written += ret;
	} while (!written || write_goes_on(file, from));
	return written ?: ret;
}

static bool queue_has_retired(struct ledmsg_display *display, u64 line)
{
	bool retired;

	spin_lock(&display->lock);
	retired = display->scene.queue.retired >= line;
	spin_unlock(&display->lock);
	return retired;
}

/* Queues the open line, and gives the number of the file's last. */
static int queue_all(struct ledmsg_file *file, u64 *last)
{
	int err = 0;

	if (ledmsg_file_gone(file))
		return -ENODEV;
	if (mutex_lock_interruptible(&file->lock))
		return -ERESTARTSYS;

	if (file->writer && file->writer->target == TARGET_QUEUE)
		err = queue_open_line(file, false);
	*last = file->writer ? file->writer->last_queued : 0;

	mutex_unlock(&file->lock);
	return err;
}

int ledmsg_fsync(struct file *filp, loff_t start, loff_t end, int datasync)
{
	struct ledmsg_file *file = filp->private_data;
	struct ledmsg_display *display = file->display;
	u64 last;
	int err;

	while ((err = queue_all(file, &last)) == -EAGAIN) {
		err = wait_for_room(file);
		if (err)
			break;
	}
	if (err)
		return err;

	err = wait_event_interruptible(display->queue_wait,
				       ledmsg_file_gone(file) || queue_has_retired(display, last));
	if (err)
		return err;
	return queue_has_retired(display, last) ? 0 : -ENODEV;
}

static void finish_message(struct ledmsg_file *file)
{
	struct ledmsg_draft *draft = file->writer->draft;

	if (ledmsg_draft_finish(draft, ledmsg_display_lines(file->display)) > 0)
		ledmsg_display_publish(file->display, draft);
}

static void finish_cells(struct ledmsg_file *file)
{
	struct ledmsg_decoder decoder = file->writer->draft->decoder;
	struct ledmsg_token tokens[LEDMSG_TOKENS_MAX];
	struct ledmsg_display *display = file->display;

	if (ledmsg_decode_end(&decoder, tokens) <= 0)
		return;

	mutex_lock(&display->edit_lock);
	if (display->scene.settings.entry != LEDMSG_ENTRY_LINE)
		enter_cells(file, NULL, 0, &file->writer->offset);
	mutex_unlock(&display->edit_lock);
}

void ledmsg_write_release(struct ledmsg_file *file)
{
	struct ledmsg_writer *writer = file->writer;

	if (!writer)
		return;

	if (writer->target == TARGET_MESSAGE)
		finish_message(file);
	else if (writer->target == TARGET_QUEUE)
		queue_open_line(file, true);
	else
		finish_cells(file);

	ledmsg_draft_clear(writer->draft);
	kvfree(writer);
}
