// SPDX-License-Identifier: GPL-2.0-only
/* Applies tokens to the buffer of cells, by the rules of docs/entry-modes.md. */
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/overflow.h>
#include <linux/sched.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "editor.h"
#include "unicode.h"

static unsigned int cell_count(const struct ledmsg_editor *editor)
{
	return editor->columns * editor->lines;
}

static struct ledmsg_char *line_start(struct ledmsg_editor *editor, unsigned int line)
{
	return &editor->cells[line * editor->columns];
}

static struct ledmsg_char *buffer_end(struct ledmsg_editor *editor)
{
	return line_start(editor, editor->lines);
}

static struct ledmsg_char *here(struct ledmsg_editor *editor)
{
	return line_start(editor, editor->at.line) + editor->at.column;
}

static struct ledmsg_char *line_end(struct ledmsg_editor *editor)
{
	return line_start(editor, editor->at.line + 1);
}

static void fill(struct ledmsg_char *start, struct ledmsg_char *end, struct ledmsg_char c)
{
	while (start < end)
		*start++ = c;
}

static void erase(struct ledmsg_char *start, struct ledmsg_char *end)
{
	fill(start, end, (struct ledmsg_char){ .letter = ' ' });
}

/* Drops @count cells at @start, and fills up with blanks before @end. */
static void pull(struct ledmsg_char *start, struct ledmsg_char *end, size_t count)
{
	count = min_t(size_t, count, end - start);
	memmove(start, start + count, (end - start - count) * sizeof(*start));
	erase(end - count, end);
}

/* Makes room for @count blanks at @start, and drops what passes @end. */
static void push(struct ledmsg_char *start, struct ledmsg_char *end, size_t count)
{
	count = min_t(size_t, count, end - start);
	memmove(start + count, start, (end - start - count) * sizeof(*start));
	erase(start, start + count);
}

static void place(struct ledmsg_editor *editor, unsigned int line, unsigned int column)
{
	editor->at.line = line;
	editor->at.column = column;
	editor->cursor = min(min(line, editor->lines - 1) * editor->columns + column,
			     cell_count(editor) - 1);
}

static void go_to(struct ledmsg_editor *editor, unsigned int line, unsigned int column)
{
	place(editor, min(line, editor->lines - 1), min(column, editor->columns - 1));
}

static void go_to_column(struct ledmsg_editor *editor, unsigned int column)
{
	place(editor, editor->at.line, min(column, editor->columns - 1));
}

void ledmsg_editor_set_cursor(struct ledmsg_editor *editor, unsigned int cell)
{
	place(editor, cell / editor->columns, cell % editor->columns);
}

static void clear(struct ledmsg_editor *editor)
{
	erase(editor->cells, buffer_end(editor));
	place(editor, 0, 0);
}

struct ledmsg_editor *ledmsg_editor_new(unsigned int columns, unsigned int lines,
					const struct ledmsg_editor *old)
{
	struct ledmsg_editor *editor;
	unsigned int line;

	editor = kvzalloc(struct_size(editor, cells, size_mul(columns, lines)), GFP_KERNEL_ACCOUNT);
	if (!editor)
		return NULL;
	editor->columns = columns;
	editor->lines = lines;
	clear(editor);
	if (!old)
		return editor;

	for (line = 0; line < min(lines, old->lines); line++) {
		memcpy(line_start(editor, line), &old->cells[line * old->columns],
		       min(columns, old->columns) * sizeof(old->cells[0]));
		cond_resched();
	}
	if (lines < old->lines) {
		go_to(editor, old->at.line, old->at.column);
	} else {
		place(editor, old->at.line, min(old->at.column, columns));
		editor->saved = old->saved;
	}
	editor->inserting = old->inserting;
	editor->homed = old->homed;
	if (old->written && columns == old->columns && lines == old->lines)
		editor->written = editor->cells + (old->written - old->cells);
	return editor;
}

static void store(struct ledmsg_editor *editor, struct ledmsg_char *cell,
		  const struct ledmsg_token *c)
{
	*cell = (struct ledmsg_char){ .letter = c->value, .colors = c->colors };
	editor->written = cell;
}

static void add_mark(struct ledmsg_char *cell, u32 mark)
{
	unsigned int i = 0;

	if (!cell->marks[0] && ledmsg_letter_compose(&cell->letter, mark))
		return;
	while (i < LEDMSG_MARKS_MAX && cell->marks[i])
		i++;
	if (i < LEDMSG_MARKS_MAX)
		cell->marks[i] = mark;
}

static bool is_blank(const struct ledmsg_char *cell)
{
	return ledmsg_code(cell->letter) == ' ' && !cell->marks[0];
}

/* Does the scrolling that a newline on the last line has put off. */
static void scroll_if_due(struct ledmsg_editor *editor)
{
	if (editor->at.line < editor->lines)
		return;
	pull(editor->cells, buffer_end(editor), editor->columns);
	place(editor, editor->lines - 1, editor->at.column);
}

static void new_line(struct ledmsg_editor *editor)
{
	scroll_if_due(editor);
	place(editor, editor->at.line + 1, 0);
}

static void type(struct ledmsg_editor *editor, const struct ledmsg_token *c)
{
	/* To scroll a display of one line would wipe all that was typed. */
	if (editor->at.column == editor->columns && editor->lines > 1)
		new_line(editor);
	scroll_if_due(editor);
	if (editor->at.column == editor->columns)
		return;

	if (editor->inserting)
		push(here(editor), line_end(editor), 1);
	store(editor, here(editor), c);
	place(editor, editor->at.line, editor->at.column + 1);
}

static bool step_left(struct ledmsg_editor *editor)
{
	if (editor->at.column)
		place(editor, editor->at.line, editor->at.column - 1);
	else if (editor->at.line)
		place(editor, editor->at.line - 1, editor->columns - 1);
	else
		return false;
	return true;
}

static void step_right(struct ledmsg_editor *editor)
{
	if (editor->at.line == editor->lines)
		go_to_column(editor, editor->at.column + 1);
	else if (editor->cursor + 1 < cell_count(editor))
		ledmsg_editor_set_cursor(editor, editor->cursor + 1);
}

static void go_to_end_of_text(struct ledmsg_editor *editor)
{
	unsigned int line = min(editor->at.line, editor->lines - 1);
	unsigned int column = editor->columns;

	while (column && is_blank(line_start(editor, line) + column - 1))
		column--;
	place(editor, line, column);
}

/* Returns false if @token is not a movement. */
static bool move(struct ledmsg_editor *editor, const struct ledmsg_token *token)
{
	unsigned int line = editor->at.line, column = editor->at.column;
	unsigned int n = token->value;

	switch (token->type) {
	case LEDMSG_TOKEN_CR:
		go_to_column(editor, 0);
		break;
	case LEDMSG_TOKEN_BS:
		step_left(editor);
		break;
	case LEDMSG_TOKEN_LEFT:
		/* An arrow key passes from line to line; a count stops at the edge. */
		if (n == 1)
			step_left(editor);
		else
			go_to_column(editor, column - min(n, column));
		break;
	case LEDMSG_TOKEN_RIGHT:
		if (n == 1)
			step_right(editor);
		else
			go_to_column(editor, column + n);
		break;
	case LEDMSG_TOKEN_UP:
		go_to(editor, line - min(n, line), column);
		break;
	case LEDMSG_TOKEN_DOWN:
		go_to(editor, line + n, column);
		break;
	case LEDMSG_TOKEN_PREVIOUS_LINE:
		go_to(editor, line - min(n, line), 0);
		break;
	case LEDMSG_TOKEN_NEXT_LINE:
		go_to(editor, line + n, 0);
		break;
	case LEDMSG_TOKEN_TO_COLUMN:
		go_to_column(editor, n);
		break;
	case LEDMSG_TOKEN_TO_LINE:
		go_to(editor, n, column);
		break;
	case LEDMSG_TOKEN_TO_CELL:
		go_to(editor, n, token->column);
		break;
	case LEDMSG_TOKEN_END:
		go_to_end_of_text(editor);
		break;
	case LEDMSG_TOKEN_SAVE:
		editor->saved = editor->at;
		break;
	case LEDMSG_TOKEN_RESTORE:
		place(editor, editor->saved.line, min(editor->saved.column, editor->columns));
		break;
	default:
		return false;
	}
	return true;
}

static void erase_extent(struct ledmsg_editor *editor, struct ledmsg_char *start,
			 struct ledmsg_char *end, enum ledmsg_extent extent)
{
	if (extent == LEDMSG_EXTENT_TO_END)
		start = here(editor);
	else if (extent == LEDMSG_EXTENT_FROM_START)
		end = min(here(editor) + 1, line_end(editor));
	erase(start, end);
}

static void edit_in_line(struct ledmsg_editor *editor, const struct ledmsg_token *token)
{
	struct ledmsg_char *start, *end;

	/* After a full line, that is where the cursor is seen. */
	ledmsg_editor_set_cursor(editor, editor->cursor);
	start = here(editor);
	end = line_end(editor);

	if (token->type == LEDMSG_TOKEN_INSERT)
		push(start, end, token->value);
	else if (token->type == LEDMSG_TOKEN_DELETE)
		pull(start, end, token->value);
	else
		erase(start, start + min_t(size_t, token->value, end - start));
}

/* The commands that change the cells at the cursor, which must be on a line. */
static void edit(struct ledmsg_editor *editor, const struct ledmsg_token *token)
{
	size_t in_lines = min(token->value, editor->lines) * editor->columns;
	struct ledmsg_char *start = line_start(editor, editor->at.line);

	switch (token->type) {
	case LEDMSG_TOKEN_INSERT:
	case LEDMSG_TOKEN_DELETE:
	case LEDMSG_TOKEN_ERASE:
		edit_in_line(editor, token);
		break;
	case LEDMSG_TOKEN_ERASE_LINE:
		erase_extent(editor, start, line_end(editor), token->value);
		break;
	case LEDMSG_TOKEN_ERASE_DISPLAY:
		erase_extent(editor, editor->cells, buffer_end(editor), token->value);
		break;
	case LEDMSG_TOKEN_INSERT_LINES:
		push(start, buffer_end(editor), in_lines);
		break;
	case LEDMSG_TOKEN_DELETE_LINES:
		pull(start, buffer_end(editor), in_lines);
		break;
	case LEDMSG_TOKEN_SCROLL_UP:
		pull(editor->cells, buffer_end(editor), in_lines);
		break;
	case LEDMSG_TOKEN_SCROLL_DOWN:
		push(editor->cells, buffer_end(editor), in_lines);
		break;
	default:
		break;
	}
}

static void repeat(struct ledmsg_editor *editor, struct ledmsg_char c, unsigned int count)
{
	struct ledmsg_char *start = here(editor);

	count = min(count, editor->columns - editor->at.column);
	if (editor->inserting)
		push(start, line_end(editor), count);
	fill(start, start + count, c);
	place(editor, editor->at.line, editor->at.column + count);
}

static void put_left(struct ledmsg_editor *editor, const struct ledmsg_token *token,
		     const struct ledmsg_char *written)
{
	switch (token->type) {
	case LEDMSG_TOKEN_CHAR:
		type(editor, token);
		break;
	case LEDMSG_TOKEN_LF:
		new_line(editor);
		break;
	case LEDMSG_TOKEN_DEL:
		if (!step_left(editor))
			break;
		scroll_if_due(editor);
		erase(here(editor), here(editor) + 1);
		break;
	case LEDMSG_TOKEN_REPEAT:
		if (written && editor->at.line < editor->lines)
			repeat(editor, *written, token->value);
		break;
	case LEDMSG_TOKEN_INSERT_MODE:
		editor->inserting = token->value;
		break;
	default:
		if (move(editor, token))
			break;
		scroll_if_due(editor);
		edit(editor, token);
	}
}

static void put_right(struct ledmsg_editor *editor, const struct ledmsg_token *token)
{
	struct ledmsg_char *end = buffer_end(editor);

	if (token->type == LEDMSG_TOKEN_CHAR) {
		pull(editor->cells, end, 1);
		store(editor, end - 1, token);
	} else if (token->type == LEDMSG_TOKEN_BS || token->type == LEDMSG_TOKEN_DEL) {
		push(editor->cells, end, 1);
	} else {
		return;
	}
	ledmsg_editor_set_cursor(editor, cell_count(editor) - 1);
}

static void put_block(struct ledmsg_editor *editor, const struct ledmsg_token *c)
{
	store(editor, &editor->cells[editor->cursor], c);
	ledmsg_editor_set_cursor(editor, (editor->cursor + 1) % cell_count(editor));
}

static int put_ram(struct ledmsg_editor *editor, const struct ledmsg_token *c, loff_t *offset)
{
	if (*offset < 0 || *offset >= cell_count(editor))
		return -ENOSPC;
	store(editor, &editor->cells[(*offset)++], c);
	return 0;
}

/* Most terminals' "clear" is ESC [ H and ESC [ J. */
static bool clears(const struct ledmsg_editor *editor, const struct ledmsg_token *token)
{
	if (token->type != LEDMSG_TOKEN_ERASE_DISPLAY)
		return token->type == LEDMSG_TOKEN_FF || token->type == LEDMSG_TOKEN_RESET;
	return token->value == LEDMSG_EXTENT_ALL ||
	       (token->value == LEDMSG_EXTENT_TO_END && editor->homed);
}

int ledmsg_editor_put(struct ledmsg_editor *editor, enum ledmsg_entry entry,
		      const struct ledmsg_token *token, loff_t *offset)
{
	bool is_char = token->type == LEDMSG_TOKEN_CHAR;
	bool clearing = clears(editor, token);
	struct ledmsg_char *written = editor->written;

	if (token->type == LEDMSG_TOKEN_DIRECTION)
		return 0;
	if (token->type == LEDMSG_TOKEN_ACCENT) {
		if (written)
			add_mark(written, token->value);
		return 0;
	}
	editor->written = NULL;
	editor->homed = token->type == LEDMSG_TOKEN_TO_CELL && !token->value && !token->column;

	if (clearing) {
		clear(editor);
		editor->inserting = false;
		if (entry == LEDMSG_ENTRY_RAM)
			*offset = 0;
	} else if (entry == LEDMSG_ENTRY_LEFT) {
		put_left(editor, token, written);
	} else if (entry == LEDMSG_ENTRY_RIGHT) {
		put_right(editor, token);
	} else if (entry == LEDMSG_ENTRY_BLOCK && is_char) {
		put_block(editor, token);
	} else if (entry == LEDMSG_ENTRY_RAM && is_char) {
		return put_ram(editor, token, offset);
	}
	return 0;
}

bool ledmsg_editor_blinks(const struct ledmsg_editor *editor)
{
	unsigned int i;

	for (i = 0; i < cell_count(editor); i++)
		if (editor->cells[i].letter & LEDMSG_CHAR_BLINK)
			return true;
	return false;
}

size_t ledmsg_editor_to_utf8(const struct ledmsg_editor *editor, char *out)
{
	unsigned int i, n;
	size_t size = 0;

	for (i = 0; i < cell_count(editor); i++) {
		const struct ledmsg_char *cell = &editor->cells[i];

		size += ledmsg_to_utf8(ledmsg_code(cell->letter), out + size);
		for (n = 0; n < LEDMSG_MARKS_MAX && cell->marks[n]; n++)
			size += ledmsg_to_utf8(cell->marks[n], out + size);
		if ((i + 1) % editor->columns == 0)
			out[size++] = '\n';
		cond_resched();
	}
	return size;
}
