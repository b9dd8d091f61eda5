// SPDX-License-Identifier: GPL-2.0-only
/* The entry modes, as in docs/entry-modes.md. */
#include <stdio.h>

#include "support.h"
#include "text/editor.h"

#define CSI "\x1b["
#define DEL "\x7f"

static struct ledmsg_editor *editor;
static enum ledmsg_entry entry;
static loff_t offset;

static int type(const char *text)
{
	struct ledmsg_token tokens[256];
	int i, err = 0, count = tokenize(text, strlen(text), tokens);

	for (i = 0; i < count && !err; i++)
		err = ledmsg_editor_put(editor, entry, &tokens[i], &offset);
	return err;
}

/* The cells, with "|" between lines and "^" before the cursor's cell. */
static const char *cells(void)
{
	static struct text text;
	unsigned int i;

	text_clear(&text);
	for (i = 0; i < editor->columns * editor->lines; i++) {
		text_add(&text, i && i % editor->columns == 0 ? "|" : "");
		text_add(&text, i == editor->cursor ? "^" : "");
		text_add_char(&text, ledmsg_code(editor->cells[i].letter));
	}
	return text.bytes;
}

/* What @text makes of a new buffer, which is five cells wide. */
static const char *after(enum ledmsg_entry mode, unsigned int lines, const char *text)
{
	const char *result;

	editor = ledmsg_editor_new(5, lines, NULL);
	entry = mode;
	offset = 0;
	CHECK_INT(type(text), 0);
	result = cells();
	kvfree(editor);
	return result;
}

#define LEFT(lines, text, want) CHECK_TEXT(after(LEDMSG_ENTRY_LEFT, lines, text), want)
#define RIGHT(lines, text, want) CHECK_TEXT(after(LEDMSG_ENTRY_RIGHT, lines, text), want)
#define BLOCK(lines, text, want) CHECK_TEXT(after(LEDMSG_ENTRY_BLOCK, lines, text), want)
#define RAM(lines, text, want) CHECK_TEXT(after(LEDMSG_ENTRY_RAM, lines, text), want)

TEST(left_entry_writes_at_the_cursor)
{
	LEFT(1, "", "^     ");
	LEFT(1, "ab", "ab^   ");
	LEFT(1, "abc\rX", "X^bc  ");
	LEFT(1, "abc\fX", "X^    ");
	LEFT(1, "a" CSI "1mb", "ab^   ");
}

TEST(left_entry_moves_without_erasing)
{
	LEFT(1, "abc\b\b", "a^bc  ");
	LEFT(1, "abc" CSI "D" CSI "D" CSI "C", "ab^c  ");
	LEFT(1, "abc\x1bOD\x1bOD\x1bOC", "ab^c  ");
	LEFT(1, "a\b\b\b", "^a    ");
	LEFT(2, "abc" CSI "2D", "a^bc  |     ");
	LEFT(2, CSI "99C", "    ^ |     ");
	LEFT(2, "\nab" CSI "99D", "     |^ab   ");
	LEFT(2, "\n" CSI "D", "    ^ |     ");
	LEFT(2, CSI "4C" CSI "C", "     |^     ");
	LEFT(3, "a" CSI "9B" CSI "A", "a    | ^    |     ");
	LEFT(3, "a" CSI "2Eb" CSI "F", "a    |^     |b    ");
	LEFT(3, "a\033D\033Eb\033M", "a    | ^    |b    ");
}

TEST(left_entry_addresses_cells)
{
	LEFT(2, CSI "2;3HX", "     |  X^  ");
	LEFT(2, "abc" CSI "H", "^abc  |     ");
	LEFT(2, CSI ";4H", "   ^  |     ");
	LEFT(2, CSI "0;0f", "^     |     ");
	LEFT(2, CSI "4294967297;99999999999;7H", "     |    ^ ");
	LEFT(2, CSI "4G" CSI "2d", "     |   ^  ");
	LEFT(2, "a\0337\nb\0338c", "ac^   |b    ");
	LEFT(2, "a" CSI "s\nb" CSI "uc", "ac^   |b    ");
}

TEST(left_entry_takes_a_keyboards_editing_keys)
{
	LEFT(1, "abc" CSI "1~" CSI "3~", "^bc   ");
	LEFT(1, "abc\x1bOH" CSI "2~", "^ abc ");
	LEFT(1, "abc\r" CSI "4~", "abc^  ");
	LEFT(1, "abcde\r\x1bOF" DEL, "abcd^ ");
}

TEST(left_entry_erases_inserts_and_deletes)
{
	LEFT(1, "abc" DEL, "ab^   ");
	LEFT(1, "abc\b" DEL, "a^ c  ");
	LEFT(1, "a\r" DEL, "^a    ");
	LEFT(2, "abcdefg" CSI "1;2H" CSI "@", "a^ bcd|fg   ");
	LEFT(2, "abcdefg" CSI "1;2H" CSI "9@", "a^    |fg   ");
	LEFT(2, "abcdefg" CSI "1;2H" CSI "P", "a^cde |fg   ");
	LEFT(2, "abcdefg" CSI "1;2H" CSI "2P", "a^de  |fg   ");
	LEFT(2, "abcdefg" CSI "1;2H" CSI "2X", "a^  de|fg   ");
	LEFT(1, "abc\r" CSI "4hXY" CSI "4lZ", "XYZ^bc");
	LEFT(2, "-" CSI "2b", "---^  |     ");
	LEFT(2, "-" CSI "99b", "-----|^     ");
}

TEST(left_entry_erases_lines_and_the_display)
{
	LEFT(2, "abcdefg" CSI "1;3H" CSI "K", "ab^   |fg   ");
	LEFT(2, "abcdefg" CSI "1;3H" CSI "1K", "  ^ de|fg   ");
	LEFT(2, "abcdefg" CSI "1;3H" CSI "2K", "  ^   |fg   ");
	LEFT(2, "abcdefg" CSI "1;3H" CSI "J", "ab^   |     ");
	LEFT(2, "abcdefg" CSI "2;1H" CSI "1J", "     |^ g   ");
	LEFT(2, "abcdefg" CSI "2J", "^     |     ");
	LEFT(2, "abcdefg" CSI "3J", "abcde|fg^   ");
	LEFT(2, "abcdefg\033c", "^     |     ");
	LEFT(3, "a\nb\nc" CSI "2H" CSI "L", "a    |^     |b    ");
	LEFT(3, "a\nb\nc" CSI "2H" CSI "M", "a    |^c    |     ");
	LEFT(2, "a\nb" CSI "S", "b    | ^    ");
	LEFT(2, "a\nb" CSI "T", "     |a^    ");
}

TEST(left_entry_loses_nothing_at_the_last_cell)
{
	LEFT(1, "abcde", "abcd^e");
	LEFT(1, "abcdefg\u0301", "abcd^e");
	LEFT(1, "abcde" DEL, "abcd^ ");
	LEFT(1, "abcde\b \b", "abcd^ ");
	LEFT(1, "abcde" CSI "K", "abcd^e");
	LEFT(1, "abcde" CSI "P", "abcd^ ");
	LEFT(2, "abcdefghij", "abcde|fghi^j");
	LEFT(2, "abcdefghijk", "fghij|k^    ");
}

TEST(left_entry_wraps_a_full_line_once)
{
	LEFT(3, "abcde", "abcde|^     |     ");
	LEFT(3, "abcde\nf", "abcde|f^    |     ");
	LEFT(3, "abcde" CSI "K\r\nf", "abcde|f^    |     ");
	LEFT(2, "abcde\rX", "X^bcde|     ");
	LEFT(2, "abcdef" DEL DEL, "abcd^ |     ");
}

TEST(left_entry_scrolls_only_when_there_is_text_for_the_new_line)
{
	LEFT(1, "Hello\n", "^Hello");
	LEFT(1, "Hello\r\nHi\r\n", "^Hi   ");
	LEFT(1, "Hello\n\n", "^     ");
	LEFT(2, "a\nb\n", "a    |^b    ");
	LEFT(2, "a\nb\nc\n", "b    |^c    ");
	LEFT(2, "a\nb\n" CSI "HX", "X^    |b    ");
	LEFT(2, "a\nb\n" CSI "AX", "a    |X^    ");
	LEFT(2, "a\nb\n" CSI "Kc", "b    |c^    ");
}

TEST(right_entry_pushes_left)
{
	RIGHT(1, "12", "   1^2");
	RIGHT(1, "1234567", "3456^7");
	RIGHT(1, "123\b", "   1^2");
	RIGHT(1, "123" DEL "\b\b\b", "    ^ ");
	RIGHT(1, "12\r\n3\n" CSI "D", "  12^3");
	RIGHT(2, "1234567", "   12|3456^7");
	RIGHT(1, "123\f4", "    ^4");
}

TEST(block_entry_goes_round)
{
	BLOCK(1, "abc\n", "abc^  ");
	BLOCK(1, "abcde", "^abcde");
	BLOCK(1, "abcdefg\b", "fg^cde");
	BLOCK(2, "abcdefghijk", "k^bcde|fghij");
	BLOCK(1, "abc\fd", "d^    ");
}

TEST(ram_entry_writes_at_the_offset)
{
	editor = ledmsg_editor_new(3, 2, NULL);
	entry = LEDMSG_ENTRY_RAM;
	offset = 2;
	CHECK_INT(type("é€"), 0);
	CHECK_INT(offset, 4);
	CHECK_INT(type("xy\r\n"), 0);
	CHECK_INT(type("z"), -ENOSPC);
	CHECK_INT(offset, 6);
	offset = 1LL << 32;
	CHECK_INT(type("z"), -ENOSPC);
	CHECK_TEXT(cells(), "^  é|€xy");
	kvfree(editor);
	RAM(1, "abc\fd", "^d    ");
}

TEST(an_accent_joins_the_cell_last_written)
{
	LEFT(1, "abcde\u0301", "abcd^é");
	LEFT(1, "a\r\u0301", "^a    ");
	LEFT(1, "\u0301", "^     ");
	RIGHT(1, "ae\u0301", "   a^é");
	BLOCK(1, "abcde\u0301", "^abcdé");
	RAM(1, "abcde\u0301", "^abcdé");
}

TEST(a_terminals_clear_works_in_every_entry_mode)
{
	RIGHT(1, "abc" CSI "H" CSI "J", "^     ");
	BLOCK(1, "abc" CSI "H" CSI "2J" CSI "3J", "^     ");
	BLOCK(1, "abc" CSI "J", "abc^  ");
	RAM(1, "abc" CSI "H" CSI "Jd", "^d    ");
}

/* What tput sends for @commands, which have commas between them. */
static const char *sequences(const char *terminal, const char *commands)
{
	static char output[128];
	char command[256];
	FILE *pipe;

	snprintf(command, sizeof(command), "echo '%s' | tr , '\\n' | tput -T %s -S", commands,
		 terminal);
	pipe = popen(command, "r");
	output[fread(output, 1, sizeof(output) - 1, pipe)] = '\0';
	CHECK_INT(pclose(pipe), 0);
	return output;
}

static void check_tput(const char *terminal, const char *commands, const char *want)
{
	char *text;

	CHECK(asprintf(&text, "abcde\nfghij\nkl%s", sequences(terminal, commands)) > 0);
	LEFT(3, text, want);
	free(text);
}

TEST(tput_works_for_the_usual_terminals)
{
	static const char *const terminals[] = { "vt100", "ansi", "xterm", "linux" };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(terminals); i++) {
		const char *name = terminals[i];

		check_tput(name, "clear", "^     |     |     ");
		check_tput(name, "cup 1 3,el", "abcde|fgh^  |kl   ");
		check_tput(name, "home,cuf 3,cud 1,cub1,el1", "abcde|  ^ ij|kl   ");
		check_tput(name, "bold,cuu 2,cub 2,cuf1,sgr0,ed", "a^    |     |     ");
		if (!i)
			continue;
		check_tput(name, "vpa 0,hpa 1,dch 2,ich 1", "a^ de |fghij|kl   ");
		check_tput(name, "cuu1,ech 2,il1", "abcde|  ^   |fg  j");
	}
	check_tput("xterm", "sc,home,civis,rc", "abcde|fghij|kl^   ");
}

TEST(a_new_size_keeps_what_fits)
{
	struct ledmsg_editor *old = ledmsg_editor_new(4, 2, NULL);

	editor = old;
	entry = LEDMSG_ENTRY_LEFT;
	type("abcdefg");
	ledmsg_editor_set_cursor(editor, 5);
	editor = ledmsg_editor_new(3, 3, old);
	CHECK_TEXT(cells(), "abc|e^fg|   ");
	kvfree(editor);
	editor = ledmsg_editor_new(6, 1, old);
	CHECK_TEXT(cells(), "a^bcd  ");
	type("X");
	CHECK_TEXT(cells(), "aX^cd  ");
	kvfree(editor);

	failing_allocation = 1;
	CHECK(!ledmsg_editor_new(3, 3, old));
	kvfree(old);
}
