// SPDX-License-Identifier: GPL-2.0-only
/*
 * The fonts of 7- and 14-segment digits. They start from the kernel's own, and are
 * read and replaced through map_seg7 or map_seg14, as with its line displays.
 */
#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>
#include <linux/string.h>

#include "segments.h"

#define MAP_CHARS	128
#define DEGREE_SIGN	0xb0
#define UNDERLINE	BIT(BIT_SEG7_D)

static const SEG7_DEFAULT_MAP(default_seg7);
static const SEG14_DEFAULT_MAP(default_seg14);

/* The kernel's map makes 8A0 of BAD, and EAA0A of ERROR. These shapes replace its own. */
static const struct {
	char c;
	const char *lit;
} clearer_seg7[] = {
	{ '?', "abeg" },  { 'B', "cdefg" }, { 'D', "bcdeg" }, { 'G', "acdef" }, { 'I', "ef" },
	{ 'K', "acefg" }, { 'M', "aceg" },  { 'Q', "abcfg" }, { 'R', "eg" },    { 'W', "bdfg" },
	{ 'k', "acefg" }, { 'm', "aceg" },  { 'w', "bdfg" },
};

#define to_segments(c) container_of(c, const struct ledmsg_segments, charset)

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
	u32 middle = segments->count == 7 ? BIT(BIT_SEG7_G) : BIT(BIT_SEG14_G1) | BIT(BIT_SEG14_G2);

	if (segments->extras && (c == '.' || c == ':'))
		return c == '.' ? segments_point(segments) : segments_colon(segments);

	switch (c) {
	case LEDMSG_FULL_BLOCK:
		return BIT(segments->count + segments->extras) - 1;
	case LEDMSG_PLACEHOLDER:
		return BIT(BIT_SEG7_A) | middle | BIT(BIT_SEG7_D);
	case DEGREE_SIGN:
		return BIT(BIT_SEG7_A) | BIT(BIT_SEG7_B) | BIT(BIT_SEG7_F) | middle;
	default:
		return c < MAP_CHARS ? READ_ONCE(segments->map[c]) : 0;
	}
}

u32 ledmsg_segments_pattern(const struct ledmsg_segments *segments, u32 cell)
{
	u32 c = cell & LEDMSG_CELL_BLOCK ? LEDMSG_FULL_BLOCK : cell & LEDMSG_CELL_CHAR;
	u32 pattern = c == ' ' ? 0 : segments_of_char(segments, c);

	if (cell & LEDMSG_CELL_UNDERLINED)
		pattern |= UNDERLINE;
	if (cell & LEDMSG_CELL_INVERSE)
		pattern ^= BIT(segments->count) - 1;
	if (cell & LEDMSG_CELL_POINT)
		pattern |= segments_point(segments);
	if (cell & LEDMSG_CELL_COLON)
		pattern |= segments_colon(segments);
	if (cell & LEDMSG_CELL_UNDERLINE)
		pattern ^= UNDERLINE;
	return pattern & (BIT(segments->count + segments->extras) - 1);
}

static bool segments_has(const struct ledmsg_charset *charset, const struct ledmsg_font *font,
			 u32 c)
{
	return ledmsg_segments_pattern(to_segments(charset), c);
}

static size_t segments_map_size(const struct ledmsg_segments *segments)
{
	return segments->count == 7 ? sizeof(default_seg7) : sizeof(default_seg14);
}

static void segments_load(const struct ledmsg_segments *segments, const void *table)
{
	const struct seg14_conversion_map *seg14 = table;
	const struct seg7_conversion_map *seg7 = table;
	unsigned int c;

	for (c = 0; c < MAP_CHARS; c++)
		WRITE_ONCE(segments->map[c],
			   segments->count == 7 ? seg7->table[c] : be16_to_cpu(seg14->table[c]));
}

static void segments_default_7(const struct ledmsg_segments *segments)
{
	const char *lit;
	unsigned int i;

	segments_load(segments, &default_seg7);
	for (i = 0; i < ARRAY_SIZE(clearer_seg7); i++) {
		u16 *pattern = &segments->map[(u8)clearer_seg7[i].c];

		*pattern = 0;
		for (lit = clearer_seg7[i].lit; *lit; lit++)
			*pattern |= BIT(*lit - 'a');
	}
}

/* Half of the kernel's small letters are hard to make out, so capitals stand for all. */
static void segments_default_14(const struct ledmsg_segments *segments)
{
	segments_load(segments, &default_seg14);
	memcpy(&segments->map['a'], &segments->map['A'], ('z' - 'a' + 1) * sizeof(*segments->map));
}

static ssize_t map_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ledmsg_display *display = to_ledmsg_display(dev);
	const struct ledmsg_segments *segments = to_segments(display->panel.charset);
	struct seg14_conversion_map *seg14 = (void *)buf;
	unsigned int c;

	ledmsg_display_lock(display);
	for (c = 0; c < MAP_CHARS; c++) {
		if (segments->count == 7)
			buf[c] = segments->map[c];
		else
			seg14->table[c] = cpu_to_be16(segments->map[c]);
	}
	ledmsg_display_unlock(display);
	return segments_map_size(segments);
}

static ssize_t map_store(struct device *dev, struct device_attribute *attr, const char *buf,
			 size_t count)
{
	struct ledmsg_display *display = to_ledmsg_display(dev);
	const struct ledmsg_segments *segments = to_segments(display->panel.charset);

	if (count != segments_map_size(segments))
		return -EINVAL;

	ledmsg_display_lock(display);
	segments_load(segments, buf);
	ledmsg_display_commit(display);
	return count;
}

static struct device_attribute map_seg7 = __ATTR(map_seg7, 0644, map_show, map_store);
static struct device_attribute map_seg14 = __ATTR(map_seg14, 0644, map_show, map_store);

static struct attribute *seg7_attrs[] = { &map_seg7.attr, NULL };
ATTRIBUTE_GROUPS(seg7);
static struct attribute *seg14_attrs[] = { &map_seg14.attr, NULL };
ATTRIBUTE_GROUPS(seg14);

int devm_ledmsg_segments_init(struct device *dev, struct ledmsg_segments *segments,
			      struct ledmsg_panel *panel, unsigned int count, unsigned int extras,
			      bool merge)
{
	segments->map = devm_kcalloc(dev, MAP_CHARS, sizeof(*segments->map), GFP_KERNEL);
	if (!segments->map)
		return -ENOMEM;

	segments->count = count;
	segments->extras = extras;
	if (count == 7)
		segments_default_7(segments);
	else
		segments_default_14(segments);

	segments->charset.has = segments_has;
	segments->charset.placeholder = LEDMSG_PLACEHOLDER;
	segments->charset.marks = LEDMSG_CELL_UNDERLINE | LEDMSG_CELL_BLOCK |
				  LEDMSG_CELL_UNDERLINED | LEDMSG_CELL_INVERSE;
	if (merge && extras)
		segments->charset.marks |= LEDMSG_CELL_POINT | LEDMSG_CELL_COLON;

	panel->charset = &segments->charset;
	panel->groups = count == 7 ? seg7_groups : seg14_groups;
	return 0;
}
