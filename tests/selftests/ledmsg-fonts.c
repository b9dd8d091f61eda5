// SPDX-License-Identifier: GPL-2.0-only
/* Built-in fonts and glyph tables: what they draw, and which ones the driver refuses. */
#include <stddef.h>

#include "fixture.h"

#define ROWS 7

struct table {
	struct ledmsg_font_header header;
	struct ledmsg_font_entry entries[2];
	__u8 bitmaps[2][ROWS];
};

static const struct table sample = {
	.header = { .count = 2, .height = ROWS, .leading = 1, .pitch = 6 },
	.entries = {
		{ 'A', offsetof(struct table, bitmaps[0]), .width = 2, .advance = 3 },
		{ 0x416, offsetof(struct table, bitmaps[1]), .width = 5, .advance = 6 },
	},
	.bitmaps = {
		{ 0x80, 0x40, 0x80, 0x40, 0x80, 0x40, 0xff },
		{ 0xf8, 0x88, 0x88, 0x88, 0x88, 0x88, 0xf8 },
	},
};

static long load(int fd, const struct table *table)
{
	return transfer(fd, LEDMSG_SET_FONT, table, sizeof(*table));
}

static bool takes_fonts(int fd)
{
	return load(fd, &sample) != -EOPNOTSUPP && !transfer(fd, LEDMSG_SET_FONT, NULL, 0);
}

DISPLAY_TEST(a_table_reads_back)
{
	struct table got = { };

	if (!takes_fonts(self->fd))
		SKIP(return, "the panel has no dots");
	EXPECT_EQ(0, transfer(self->fd, LEDMSG_GET_FONT, &got, sizeof(got)));
	ASSERT_EQ(0, load(self->fd, &sample));
	EXPECT_EQ(sizeof(got), transfer(self->fd, LEDMSG_GET_FONT, NULL, 0));
	EXPECT_EQ(sizeof(got), transfer(self->fd, LEDMSG_GET_FONT, &got, sizeof(got) - 1));
	EXPECT_EQ(0, got.header.count);
	EXPECT_EQ(-EFAULT, transfer(self->fd, LEDMSG_GET_FONT, NULL, sizeof(got)));
	EXPECT_EQ(sizeof(got), transfer(self->fd, LEDMSG_GET_FONT, &got, sizeof(got)));
	EXPECT_EQ(0, memcmp(&sample, &got, sizeof(got)));
}

static int shown(int fd, __u32 code)
{
	struct ledmsg_lookup lookup = { .code = code };

	return ioctl(fd, LEDMSG_LOOK_UP, &lookup) ? -errno : lookup.shown;
}

DISPLAY_TEST(a_character_can_be_looked_up)
{
	struct ledmsg_lookup lookup = { .code = 0x308, .letter = 'O' };

	EXPECT_EQ(0xc020bc06, LEDMSG_LOOK_UP);
	EXPECT_EQ(LEDMSG_SHOWN_ITSELF, shown(self->fd, '1'));
	EXPECT_EQ(LEDMSG_SHOWN_ALIKE, shown(self->fd, 0x2081));
	EXPECT_EQ(LEDMSG_SHOWN_NOT, shown(self->fd, 0x6f22));
	EXPECT_EQ(-EINVAL, shown(self->fd, '\n'));
	EXPECT_EQ(-EINVAL, shown(self->fd, 0x110000));
	ASSERT_EQ(0, ioctl(self->fd, LEDMSG_LOOK_UP, &lookup));
	EXPECT_EQ(0xd6, lookup.code);
	EXPECT_NE(0, lookup.builtin[6]);
	lookup.padding[3] = 1;
	EXPECT_EQ(-EINVAL, or_errno(ioctl(self->fd, LEDMSG_LOOK_UP, &lookup)));
	EXPECT_EQ(-EFAULT, or_errno(ioctl(self->fd, LEDMSG_LOOK_UP, NULL)));
}

DISPLAY_TEST(glyphs_are_drawn_at_their_own_advance)
{
	static const __u8 wanted[ROWS] = { 0x9f, 0x51, 0x91, 0x51, 0x91, 0x51, 0xdf };
	static __u8 frame[FRAME_MAX];
	size_t stride = (self->info.width + 7) / 8, top = 0;

	if (self->info.format != LEDMSG_FORMAT_DOTS)
		SKIP(return, "the panel shows cells");
	ASSERT_EQ(0, say("A\u0416\n"));
	ASSERT_EQ(0, load(self->fd, &sample));
	sleep_ms(FRAME_MS);
	ASSERT_EQ(0, transfer(self->fd, LEDMSG_GET_FRAME, frame, self->info.frame_size));
	while (top + ROWS < self->info.height && !frame[top * stride])
		top++;
	for (size_t y = 0; y < ROWS; y++)
		EXPECT_EQ(wanted[y], frame[(top + y) * stride]);
}

DISPLAY_TEST(the_builtin_font_fills_gaps_and_returns)
{
	__u64 a = look_of(self->fd, "A\n"), b = look_of(self->fd, "B\n");

	if (self->info.format != LEDMSG_FORMAT_DOTS)
		SKIP(return, "the panel shows cells");
	ASSERT_EQ(0, load(self->fd, &sample));
	EXPECT_EQ(b, look(self->fd));
	EXPECT_NE(a, look_of(self->fd, "A\n"));
	ASSERT_EQ(0, transfer(self->fd, LEDMSG_SET_FONT, NULL, 0));
	EXPECT_EQ(a, look(self->fd));
}

DISPLAY_TEST(cells_follow_the_font)
{
	struct table table = sample;

	if (self->info.format != LEDMSG_FORMAT_DOTS)
		SKIP(return, "the panel shows cells");
	table.header.pitch = 4;
	table.header.height = 3;
	table.header.leading = 0;
	ASSERT_EQ(0, load(self->fd, &table));
	EXPECT_EQ(self->info.width / 4, number("columns"));
	EXPECT_EQ(self->info.height / 3, number("lines"));
}

DISPLAY_TEST(malformed_tables_change_nothing)
{
	struct table bad[16], got;
	size_t count = 0;

	if (!takes_fonts(self->fd))
		SKIP(return, "the panel has no dots");
	for (size_t i = 0; i < ARRAY_SIZE(bad); i++)
		bad[i] = sample;
	bad[count++].header.count = 0;
	bad[count++].header.count = 4;
	bad[count++].header.count = 0x80000002;
	bad[count++].header.height = 0;
	bad[count++].header.leading = LEDMSG_GLYPH_MAX + 1;
	bad[count++].header.pitch = 0;
	bad[count++].header.pitch = LEDMSG_GLYPH_MAX + 1;
	bad[count++].header.padding[8] = 1;
	bad[count++].entries[0].code = 0x1f;
	bad[count++].entries[1].code = 'A';
	bad[count++].entries[1].code = 0x110000;
	bad[count++].entries[1].offset = sizeof(sample) - ROWS + 1;
	bad[count++].entries[1].offset = UINT32_MAX;
	bad[count++].entries[1].width = LEDMSG_GLYPH_MAX + 1;
	bad[count++].entries[1].advance = 0;
	bad[count++].entries[1].padding[1] = 1;

	ASSERT_EQ(0, load(self->fd, &sample));
	for (size_t i = 0; i < count; i++) {
		EXPECT_EQ(-EINVAL, load(self->fd, &bad[i]))
			TH_LOG("table %zu", i);
	}
	for (size_t size = 1; size < offsetof(struct table, bitmaps[1][ROWS]); size++)
		EXPECT_EQ(-EINVAL, transfer(self->fd, LEDMSG_SET_FONT, &sample, size));
	EXPECT_EQ(-EFAULT, load(self->fd, NULL));
	ASSERT_EQ(sizeof(got), transfer(self->fd, LEDMSG_GET_FONT, &got, sizeof(got)));
	EXPECT_EQ(0, memcmp(&sample, &got, sizeof(got)));
}

DISPLAY_TEST(size_limits)
{
	struct table *large = calloc(1, LEDMSG_FONT_MAX_SIZE + 1);
	unsigned int rows = self->info.format == LEDMSG_FORMAT_DOTS ? self->info.height : 8;

	if (!takes_fonts(self->fd))
		SKIP(return, "the panel has no dots");
	*large = sample;
	EXPECT_EQ(0, transfer(self->fd, LEDMSG_SET_FONT, large, LEDMSG_FONT_MAX_SIZE));
	EXPECT_EQ(-EFBIG, transfer(self->fd, LEDMSG_SET_FONT, large, LEDMSG_FONT_MAX_SIZE + 1));
	large->header.height = rows + 1;
	EXPECT_EQ(rows < LEDMSG_GLYPH_MAX ? -ERANGE : -EINVAL,
		  transfer(self->fd, LEDMSG_SET_FONT, large, 1024));
	free(large);
}

DISPLAY_TEST(the_font_attribute_tells_a_table_and_a_name_unloads_it)
{
	ASSERT_EQ(takes_fonts(self->fd), has_attr("font"));
	if (!has_attr("font"))
		SKIP(return, "the panel has no dots");
	EXPECT_STREQ("fixed", get("font"));
	ASSERT_EQ(0, load(self->fd, &sample));
	EXPECT_STREQ("loaded", get("font"));
	EXPECT_EQ(-EINVAL, set("font", "loaded"));
	EXPECT_EQ(-EINVAL, set("font", "bold"));
	EXPECT_EQ(sizeof(sample), transfer(self->fd, LEDMSG_GET_FONT, NULL, 0));
	EXPECT_EQ(0, set("font", " Fixed\n"));
	EXPECT_STREQ("fixed", get("font"));
	EXPECT_EQ(0, transfer(self->fd, LEDMSG_GET_FONT, NULL, 0));
}

DISPLAY_TEST(each_builtin_font_has_its_own_look_where_it_fits)
{
	static const char *const names[] = { "proportional", "narrow", "large" };
	__u64 fixed = look_of(self->fd, "i1\n"), last = fixed;

	if (!has_attr("font"))
		SKIP(return, "the panel has no dots");
	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		unsigned int scale = strcmp(names[i], "large") ? 1 : 2;
		int err = self->info.height < 7 * scale ? -ERANGE : 0;

		if (self->info.format != LEDMSG_FORMAT_DOTS)
			err = -EOPNOTSUPP;
		ASSERT_EQ(0, load(self->fd, &sample));
		ASSERT_EQ(err, set("font", names[i]));
		EXPECT_STREQ(err ? "loaded" : names[i], get("font"));
		if (err)
			continue;
		EXPECT_EQ(0, transfer(self->fd, LEDMSG_GET_FONT, NULL, 0));
		EXPECT_EQ(self->info.width / (6 * scale), number("columns"));
		EXPECT_NE(fixed, look(self->fd));
		EXPECT_NE(last, look(self->fd));
		last = look(self->fd);
		EXPECT_STREQ("i1\n", message());
	}
	ASSERT_EQ(0, transfer(self->fd, LEDMSG_SET_FONT, NULL, 0));
	EXPECT_STREQ("fixed", get("font"));
	EXPECT_EQ(fixed, look(self->fd));
}

TEST_HARNESS_MAIN
