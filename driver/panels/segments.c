// SPDX-License-Identifier: GPL-2.0-only
/*
 * The fonts of 7-, 14- and 16-segment digits. They start from the kernel's own, and
 * are read and replaced through map_seg7 or map_seg14, as with its line displays,
 * or through map_seg16.
 */
#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>
#include <linux/string.h>

#include "segments.h"

#define MAP_CHARS	128
#define DEGREE_SIGN	0xb0

static const SEG7_DEFAULT_MAP(default_seg7);
static const SEG14_DEFAULT_MAP(default_seg14);

/* The kernel's map makes 8A0 of BAD, EAA0A of ERROR, and 4 and 9 of Y and g. */
static const struct ledmsg_segment_shape clearer_seg7[] = {
	{ '?', "abeg" },  { 'B', "cdefg" }, { 'D', "bcdeg" }, { 'G', "acdef" }, { 'I', "ef" },
	{ 'K', "acefg" }, { 'M', "aceg" },  { 'Q', "abcfg" }, { 'R', "eg" },    { 'W', "bdfg" },
	{ 'Y', "bcdfg" }, { 'g', "acdef" }, { 'k', "acefg" }, { 'm', "aceg" },  { 'w', "bdfg" },
	{ }
};

/* What half a top or bottom bar draws better. */
static const struct ledmsg_segment_shape clearer_seg16[] = {
	{ '%', "acDfgGijkl" }, { '&', "adDeghim" }, { '[', "ADil" }, { ']', "adil" },
	{ '{', "ADgil" },      { '}', "adGil" },
	{ }
};

#define to_segments(c) container_of(c, const struct ledmsg_segments, charset)

/* The pattern of a shape, as far as the digits have its segments. */
static u32 segments_named(const struct ledmsg_segments *segments, const char *lit)
{
	const char *names = segments->count == 7 ? "abcdefg.:" :
			    segments->count == 14 ? "abcdefgGhijklm.:" : "aAbcdDefgGhijklm.:";
	u32 i, pattern = 0;

	for (i = 0; names[i]; i++)
		if (strchr(lit, names[i]))
			pattern |= BIT(i);
	return pattern;
}

static u32 segments_point(const struct ledmsg_segments *segments)
{
	return segments->extras ? BIT(segments->count) : 0;
}

/* Digits without a colon show their point instead. */
static u32 segments_colon(const struct ledmsg_segments *segments)
{
	return segments->extras ? BIT(segments->count + segments->extras - 1) : 0;
}

static u32 segments_of_char(const struct ledmsg_segments *segments, u32 c)
{
	if (segments->extras && (c == '.' || c == ':'))
		return c == '.' ? segments_point(segments) : segments_colon(segments);

	switch (c) {
	case LEDMSG_FULL_BLOCK:
		return BIT(segments->count + segments->extras) - 1;
	case LEDMSG_PLACEHOLDER:
		return segments_named(segments, "aAdDgG");
	case DEGREE_SIGN:
		return segments_named(segments, "aAbfgG");
	default:
		return c < MAP_CHARS ? READ_ONCE(segments->map[c]) : 0;
	}
}

u32 ledmsg_segments_pattern(const struct ledmsg_segments *segments, u32 cell)
{
	u32 c = cell & LEDMSG_CELL_BLOCK ? LEDMSG_FULL_BLOCK : cell & LEDMSG_CELL_CHAR;
	u32 pattern = c == ' ' ? 0 : segments_of_char(segments, c);

	if (cell & LEDMSG_CELL_UNDERLINED)
		pattern |= segments_named(segments, "dD");
	if (cell & LEDMSG_CELL_INVERSE)
		pattern ^= BIT(segments->count) - 1;
	if (cell & LEDMSG_CELL_POINT)
		pattern |= segments_point(segments);
	if (cell & LEDMSG_CELL_COLON)
		pattern |= segments_colon(segments);
	if (cell & LEDMSG_CELL_UNDERLINE)
		pattern ^= segments_named(segments, "dD");
	return pattern & (BIT(segments->count + segments->extras) - 1);
}

static bool segments_has(const struct ledmsg_charset *charset, const struct ledmsg_font *font,
			 u32 c)
{
	return ledmsg_segments_pattern(to_segments(charset), c);
}

void ledmsg_segments_redraw(const struct ledmsg_segments *segments,
			    const struct ledmsg_segment_shape *shapes)
{
	for (; shapes->c; shapes++)
		segments->map[(u8)shapes->c] = segments_named(segments, shapes->lit);
}

/* Sixteen segments are fourteen with the top and the bottom in halves. */
static u32 split_top_and_bottom(u32 pattern)
{
	u32 a = pattern & BIT(0), b_c_d = pattern & GENMASK(3, 1);

	return a | a << 1 | b_c_d << 1 | (pattern >> 3) << 5;
}

static u32 join_top_and_bottom(u32 pattern)
{
	return (pattern & BIT(0)) | (pattern >> 1 & GENMASK(3, 0)) | (pattern >> 5) << 3;
}

/* A map of 7, 14 or 16 segments has 1, 2 or 4 bytes to a character, the highest first. */
struct map_attribute {
	struct device_attribute attr;
	unsigned int bytes;
};

static u32 segments_entry(const struct ledmsg_segments *segments, unsigned int bytes,
			  unsigned int c)
{
	u32 pattern = segments->map[c];

	return segments->count == 16 && bytes == 2 ? join_top_and_bottom(pattern) : pattern;
}

/* An entry that is written back as it was read keeps its half bars. */
static void segments_load(const struct ledmsg_segments *segments, unsigned int bytes,
			  const u8 *table)
{
	unsigned int c, i;

	for (c = 0; c < MAP_CHARS; c++) {
		u32 entry = 0;

		for (i = 0; i < bytes; i++)
			entry = entry << 8 | *table++;
		if (entry == segments_entry(segments, bytes, c))
			continue;
		if (segments->count == 16 && bytes == 2)
			entry = split_top_and_bottom(entry);
		WRITE_ONCE(segments->map[c], entry);
	}
}

static void segments_default(const struct ledmsg_segments *segments)
{
	if (segments->count == 7) {
		segments_load(segments, 1, default_seg7.table);
		ledmsg_segments_redraw(segments, clearer_seg7);
		return;
	}

	segments_load(segments, 2, (const u8 *)default_seg14.table);
	if (segments->count == 16)
		ledmsg_segments_redraw(segments, clearer_seg16);
	/* Half of the kernel's small letters are hard to make out, so capitals stand for all. */
	memcpy(&segments->map['a'], &segments->map['A'], ('z' - 'a' + 1) * sizeof(*segments->map));
}

static ssize_t map_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	unsigned int c, i, bytes = container_of(attr, struct map_attribute, attr)->bytes;
	struct ledmsg_display *display = to_ledmsg_display(dev);
	const struct ledmsg_segments *segments = to_segments(display->panel.charset);

	ledmsg_display_lock(display);
	for (c = 0; c < MAP_CHARS; c++)
		for (i = bytes; i--;)
			*buf++ = segments_entry(segments, bytes, c) >> 8 * i;
	ledmsg_display_unlock(display);
	return MAP_CHARS * bytes;
}

static ssize_t map_store(struct device *dev, struct device_attribute *attr, const char *buf,
			 size_t count)
{
	unsigned int bytes = container_of(attr, struct map_attribute, attr)->bytes;
	struct ledmsg_display *display = to_ledmsg_display(dev);

	if (count != MAP_CHARS * bytes)
		return -EINVAL;

	ledmsg_display_lock(display);
	segments_load(to_segments(display->panel.charset), bytes, buf);
	ledmsg_display_commit(display);
	return count;
}

static struct map_attribute map_seg7 = { __ATTR(map_seg7, 0644, map_show, map_store), 1 };
static struct map_attribute map_seg14 = { __ATTR(map_seg14, 0644, map_show, map_store), 2 };
static struct map_attribute map_seg16 = { __ATTR(map_seg16, 0644, map_show, map_store), 4 };

static struct attribute *seg7_attrs[] = { &map_seg7.attr.attr, NULL };
ATTRIBUTE_GROUPS(seg7);
static struct attribute *seg14_attrs[] = { &map_seg14.attr.attr, NULL };
ATTRIBUTE_GROUPS(seg14);
static struct attribute *seg16_attrs[] = { &map_seg14.attr.attr, &map_seg16.attr.attr, NULL };
ATTRIBUTE_GROUPS(seg16);

int devm_ledmsg_segments_init(struct device *dev, struct ledmsg_segments *segments,
			      struct ledmsg_panel *panel, unsigned int count, unsigned int extras,
			      bool merge)
{
	segments->map = devm_kcalloc(dev, MAP_CHARS, sizeof(*segments->map), GFP_KERNEL);
	if (!segments->map)
		return -ENOMEM;

	segments->count = count;
	segments->extras = extras;
	segments_default(segments);

	segments->charset.has = segments_has;
	segments->charset.placeholder = LEDMSG_PLACEHOLDER;
	segments->charset.marks = LEDMSG_CELL_UNDERLINE | LEDMSG_CELL_BLOCK |
				  LEDMSG_CELL_UNDERLINED | LEDMSG_CELL_INVERSE;
	if (merge && extras)
		segments->charset.marks |= LEDMSG_CELL_POINT | LEDMSG_CELL_COLON;

	panel->charset = &segments->charset;
	panel->groups = count == 7 ? seg7_groups : count == 14 ? seg14_groups : seg16_groups;
	return 0;
}
