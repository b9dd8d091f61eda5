// SPDX-License-Identifier: GPL-2.0-only
/* The check of loaded tables, and how loaded fonts are drawn. */
#include "display.h"
#include "support.h"

static struct ledmsg_font *two_glyphs(unsigned int height)
{
	return solid_font(height, (u32[]){ 'I', 'M' }, (u8[]){ 1, 9 }, 2);
}

TEST(a_table_has_a_size_limit)
{
	CHECK_INT(PTR_ERR(ledmsg_font_alloc(LEDMSG_FONT_MAX_SIZE + 1)), -EFBIG);
	CHECK_INT(PTR_ERR(ledmsg_font_alloc(sizeof(struct ledmsg_font_header) - 1)), -EINVAL);
	ledmsg_font_put(ledmsg_font_alloc(LEDMSG_FONT_MAX_SIZE));
	failing_allocation = 1;
	CHECK_INT(PTR_ERR(ledmsg_font_alloc(100)), -ENOMEM);
}

static int check_and_put(struct ledmsg_font *font)
{
	int err = ledmsg_font_check(font);

	ledmsg_font_put(font);
	return err;
}

#define WITH(...) \
	({ struct ledmsg_font *font = two_glyphs(7); font->__VA_ARGS__; check_and_put(font); })

TEST(a_malformed_header_is_refused)
{
	CHECK_INT(WITH(header.count = 0), -EINVAL);
	CHECK_INT(WITH(header.count = 0x80000002), -EINVAL);
	CHECK_INT(WITH(header.height = 0), -EINVAL);
	CHECK_INT(WITH(header.height = 65), -EINVAL);
	CHECK_INT(WITH(header.leading = 64), 0);
	CHECK_INT(WITH(header.leading = 65), -EINVAL);
	CHECK_INT(WITH(header.pitch = 0), -EINVAL);
	CHECK_INT(WITH(header.pitch = 65), -EINVAL);
	CHECK_INT(WITH(header.padding[8] = 1), -EINVAL);
}

TEST(a_malformed_glyph_is_refused)
{
	CHECK_INT(WITH(entries[0].code = 0x1f), -EINVAL);
	CHECK_INT(WITH(entries[1].code = 'I'), -EINVAL);
	CHECK_INT(WITH(entries[1].code = 0x10ffff), 0);
	CHECK_INT(WITH(entries[1].code = 0x110000), -EINVAL);
	CHECK_INT(WITH(entries[1].width = 64), 0);
	CHECK_INT(WITH(entries[1].width = 65), -EINVAL);
	CHECK_INT(WITH(entries[1].advance = 0), -EINVAL);
	CHECK_INT(WITH(entries[1].advance = 65), -EINVAL);
	CHECK_INT(WITH(entries[1].padding[1] = 1), -EINVAL);
	CHECK_INT(WITH(entries[1].offset = font->size - 14), 0);
	CHECK_INT(WITH(entries[1].offset = font->size - 13), -EINVAL);
	CHECK_INT(WITH(entries[1].offset = 0xfffffffc), -EINVAL);
	CHECK_INT(WITH(entries[1].offset = 39), -EINVAL);
}

TEST(a_font_lasts_until_its_last_user)
{
	struct ledmsg_font *font = ledmsg_font_get(two_glyphs(7));
	struct ledmsg_glyph glyph;

	ledmsg_font_put(font);
	CHECK(ledmsg_font_find(font, 'M', &glyph) && glyph.width == 9 && glyph.advance == 10);
	CHECK(!ledmsg_font_find(font, 'J', &glyph));
	CHECK(!ledmsg_font_find(ledmsg_font_get(NULL), 'M', &glyph));
	ledmsg_font_put(font);
}

TEST(a_loaded_font_is_proportional)
{
	struct display *display = display_open(NULL, 16, 1);

	CHECK_INT(display_load(two_glyphs(1)), 0);
	display_write("IMI");
	SHOWS("#.#########.#...");
	SET(align, LEDMSG_ALIGN_RIGHT);
	SHOWS("...#.#########.#");
	display_write("í I");
	SHOWS(".........#.....#");
	display_write("MM");
	display_step(11);
	SHOWS("....#########.##");
	display_close();
}

TEST(the_builtin_font_fills_the_gaps_of_a_table_of_its_height)
{
	struct ledmsg_glyph glyph;
	unsigned int height;

	for (height = 6; height <= 9; height++) {
		struct ledmsg_font *font = two_glyphs(height);

		CHECK_INT(ledmsg_find_glyph(font, 'x', &glyph), height == 7 || height == 8);
		CHECK(ledmsg_find_glyph(font, 'M', &glyph) && glyph.width == 9);
		ledmsg_font_put(font);
	}
}

TEST(a_font_changes_the_cells_and_can_be_unloaded)
{
	struct display *display = display_open(NULL, 32, 16);
	char *before;

	display_write("II\nMM");
	before = strdup(display_text());
	CHECK_INT(display_load(two_glyphs(16)), 0);
	CHECK(display->scene.editor->columns == 8 && display->scene.editor->lines == 1);
	CHECK(!strncmp(display_text(), "#########.#########.....", 24));
	CHECK_INT(display_load(NULL), 0);
	CHECK(display->scene.editor->columns == 5 && display->scene.editor->lines == 2);
	SHOWS(before);
	free(before);
	display_close();
}

TEST(a_font_that_does_not_suit_is_refused)
{
	struct ledmsg_font *font = two_glyphs(7);
	struct display *display = display_open(NULL, 60, 7);

	CHECK_INT(display_load(two_glyphs(8)), -ERANGE);
	failing_allocation = 1;
	CHECK_INT(display_load(font), -ENOMEM);
	CHECK(!display->scene.face.font);
	display_close();

	display_open(&capitals, 4, 1);
	CHECK_INT(display_load(two_glyphs(7)), -EOPNOTSUPP);
	display_close();

	display_open(&lcd, 2, 1);
	CHECK_INT(display_load(two_glyphs(8)), -ERANGE);
	display_write("中");
	SHOWS("? ");
	CHECK_INT(display_load(solid_font(8, (u32[]){ first_char("中") }, (u8[]){ 5 }, 1)), 0);
	SHOWS("中 ");
	display_close();
}
