// SPDX-License-Identifier: GPL-2.0-only
/* Combining marks that don't compose: keeping them, reading them back and drawing them. */
#include "display.h"
#include "support.h"

#define ACUTE	"\u0301"
#define MACRON	"\u0304"
#define BELOW	"\u0331"
#define TONE	"\u0e48"

static struct display *display;

/* Each glyph is 8 rows of 3 dots, in octal from the top. The tone's are the last 3 of 7. */
static struct ledmsg_font *small_font(bool with_tone)
{
	static const struct {
		u32 code;
		char rows[9];
	} glyphs[] = {
		{ 'Q', "00775770" }, { 'e', "00007670" }, { 'q', "00007710" },
		{ 0x301, "00100000" }, { 0x304, "00700000" }, { 0x331, "00000007" },
		{ 0xe48, "04000000" },
	};
	unsigned int i, y, count = ARRAY_SIZE(glyphs) - !with_tone;
	size_t at = sizeof(struct ledmsg_font_header) + count * sizeof(struct ledmsg_font_entry);
	struct ledmsg_font *font = ledmsg_font_alloc(at + 8 * count);
	u8 *table = (u8 *)font + offsetof(struct ledmsg_font, header);

	font->header = (struct ledmsg_font_header){ count, 8, .pitch = 4 };
	for (i = 0; i < count; i++) {
		bool wide = glyphs[i].code == 0xe48;

		font->entries[i] = (struct ledmsg_font_entry){ glyphs[i].code, at, wide ? 7 : 3,
							       wide ? 8 : 4 };
		for (y = 0; y < 8; y++)
			table[at++] = (glyphs[i].rows[y] - '0') << (wide ? 1 : 5);
	}
	CHECK_INT(ledmsg_font_check(font), 0);
	return font;
}

static const char *read_back(const char *text)
{
	static struct text out;

	display = display_open(&lcd, 4, 1);
	display_write(text);
	out.bytes[ledmsg_line_to_utf8(display->scene.message.lines[0], out.bytes)] = '\0';
	display_close();
	return out.bytes;
}

TEST(marks_are_read_back_as_they_were_written)
{
	static const char *const texts[] = {
		"ที่นี่น้ำ",
		"नमस्ते क\u093cलम",
		"ש\u05b8\u05c1לו\u05b9ם ב\u05bc",
		"مَرْحَبًا",
		"q" ACUTE MACRON "x", "e" BELOW ACUTE, " " ACUTE, "𞤢\U0001e944",
	};
	static struct text many;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(texts); i++)
		CHECK_TEXT(read_back(texts[i]), texts[i]);
	CHECK_TEXT(read_back("e" ACUTE BELOW), "é" BELOW);
	CHECK_TEXT(read_back(TONE "a"), "a");

	text_clear(&many);
	text_add(&many, "q");
	text_add(&many, repeated(ACUTE TONE, 2047));
	text_add(&many, "z");
	CHECK_TEXT(read_back(many.bytes), many.bytes);
}

TEST(marks_that_a_panel_lacks_take_no_room)
{
	display = display_open(&capitals, 4, 1);
	display_write("q" ACUTE TONE "w" BELOW "e" BELOW ACUTE "r" TONE);
	CHECK_TEXT(display_frames(2), "QWER/QWER");
	display_close();
}

TEST(an_accent_after_a_mark_that_the_font_lacks_still_shows)
{
	static struct text composed;

	display = display_open(NULL, 6, 7);
	display_write("é");
	text_clear(&composed);
	text_add(&composed, display_text());
	display_write("e" BELOW ACUTE);
	SHOWS(composed.bytes);
	display_close();
}

static const char *drawn(const char *text)
{
	display = display_open(NULL, 7, 8);
	display_load(small_font(true));
	display_write(text);
	text = display_text();
	display_close();
	return text;
}

TEST(marks_are_drawn_over_their_letter)
{
	CHECK_TEXT(drawn("q" ACUTE BELOW "q"),
		   ".......|.......|..#....|.......|###.###|###.###|..#...#|###....");
	CHECK_TEXT(drawn("qq" TONE),
		   ".......|......#|.......|.......|###.###|###.###|..#...#|.......");
	CHECK_TEXT(drawn("\x1b[2 kq" MACRON),
		   ".......|.......|....###|.......|....###|....###|......#|.......");
}

TEST(accents_are_lifted_over_capitals_and_each_other)
{
	CHECK_TEXT(drawn("Q" ACUTE "q" MACRON ACUTE),
		   "..#...#|.......|###.###|###....|#.#.###|###.###|###...#|.......");
}

TEST(an_accent_that_would_only_touch_is_lifted_too)
{
	struct ledmsg_font *font = small_font(false);

	/* The Q starts a row lower. */
	((u8 *)font)[offsetof(struct ledmsg_font, header) + font->entries[0].offset + 2] = 0;
	display = display_open(NULL, 3, 8);
	display_load(font);
	display_write("Q" ACUTE);
	SHOWS("...|..#|...|###|#.#|###|###|...");
	display_close();
}

TEST(a_letter_that_the_font_has_only_in_parts_is_put_together)
{
	display = display_open(&lcd, 1, 1);
	display_load(small_font(false));
	display_write("ḗ" BELOW);
	CHECK_INT(display->frame.cells[0], 'e' | LEDMSG_CELL_DRAWN);
	CHECK(!memcmp(display->frame.glyphs[0], "\x20\x00\xe0\x00\xe0\xc0\xe0\xe0", 8));
	display_close();
}

TEST(a_cell_of_dots_has_the_marks_of_its_letter)
{
	display = display_open(&lcd, 3, 1);
	display_load(small_font(false));
	display_write("q" ACUTE "-" BELOW "-" TONE);
	CHECK(!memcmp(display->frame.glyphs[0], "\x00\x00\x20\x00\xe0\xe0\x20\x00", 8));
	CHECK(!memcmp(display->frame.glyphs[1], "\x00\x00\x00\xf8\x00\x00\x00\x70", 8));
	CHECK_INT(display->frame.cells[1], '-' | LEDMSG_CELL_DRAWN);
	CHECK_INT(display->frame.cells[2], '-');
	display_close();
}

TEST(a_copy_has_the_dots_of_its_cells_only_if_it_has_room_for_them)
{
	struct ledmsg_frame copy;
	u32 room[3];

	display = display_open(&lcd, 1, 1);
	display_load(small_font(false));
	display_write("q" ACUTE);
	copy = display->scene.shape;
	copy.cells = room;
	ledmsg_frame_copy(&copy, &display->frame);
	CHECK_INT(room[0], 'q');

	CHECK_INT(ledmsg_frame_room(&copy), sizeof(room));
	ledmsg_frame_attach(&copy, room);
	ledmsg_frame_copy(&copy, &display->frame);
	CHECK(room[0] == ('q' | LEDMSG_CELL_DRAWN) && copy.glyphs[0][2] == 0x20);
	display_close();
}

static const char *cells(void)
{
	static struct text out;

	out.bytes[ledmsg_editor_to_utf8(display->scene.editor, out.bytes)] = '\0';
	return out.bytes;
}

TEST(a_cell_keeps_four_marks_and_they_move_with_it)
{
	enum ledmsg_entry entry;

	for (entry = LEDMSG_ENTRY_LEFT; entry <= LEDMSG_ENTRY_RAM; entry++) {
		display = display_open(NULL, 8, 8);
		display_load(small_font(true));
		SET(cursor_style, LEDMSG_CURSOR_NONE);
		SET(entry, entry);
		display_type("q" ACUTE "q" BELOW);
		CHECK_TEXT(cells(), "q" ACUTE "q" BELOW "\n");
		SHOWS("........|........|..#.....|........|###.###.|###.###.|..#...#.|....###.");
		display_close();
	}

	display = display_open(&lcd, 4, 1);
	SET(entry, LEDMSG_ENTRY_LEFT);
	display_type("q" TONE ACUTE BELOW MACRON TONE "ab\r\x1b[@");
	CHECK_TEXT(cells(), " q" TONE ACUTE BELOW MACRON "ab\n");
	display_type("xy" TONE "\x1b[b");
	CHECK_TEXT(cells(), "xy" TONE "y" TONE "b\n");
	display_close();
}

TEST(a_line_keeps_its_place_when_only_its_marks_change)
{
	display = display_open(&lcd, 3, 1);
	display_write("q" TONE "w" TONE TONE "xyz");
	display_step(3);
	display_write("qwx" TONE "yz");
	SHOWS("wxy");
	display_write("qwxyz" TONE "1");
	CHECK_TEXT(display_frames(3), "wxy/xyz/yz1");
	display_close();
}

TEST(no_more_than_four_marks_are_looked_at_however_many_follow)
{
	static struct text text;

	text_clear(&text);
	text_add(&text, "q" ACUTE ACUTE ACUTE ACUTE);
	text_add(&text, repeated(BELOW, 4000));
	text_add(&text, "q" BELOW);
	CHECK_TEXT(drawn(text.bytes),
		   "..#....|.......|..#....|.......|###.###|###.###|..#...#|....###");
}
