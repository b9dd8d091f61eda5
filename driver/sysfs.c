// SPDX-License-Identifier: GPL-2.0-only
/* The attributes. docs/interface.md says what each means. */
#include <linux/bitmap.h>
#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/kstrtox.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "compat.h"
#include "compose.h"
#include "sysfs.h"

/* Room for the longest scan order. */
#define VALUE_MAX (4 * LEDMSG_MAX_PHASES)

/*
 * An unsigned int: a number in a range, or the index of a word. It is in a zone,
 * or in the display that starts with that zone.
 */
struct setting {
	struct device_attribute attr;
	size_t offset;
	unsigned int min;
	unsigned int max;
	const char *const *words;
};

static_assert(!offsetof(struct ledmsg_display, own));

#define to_setting(a) container_of(a, struct setting, attr)

static const char *const mode_words[] = {
	[LEDMSG_MODE_AUTO] = "auto",
	[LEDMSG_MODE_STATIC] = "static",
	[LEDMSG_MODE_SCROLL] = "scroll",
	[LEDMSG_MODE_SCROLL_RIGHT] = "scroll-right",
	[LEDMSG_MODE_BOUNCE] = "bounce",
	[LEDMSG_MODE_PAGE] = "page",
	[LEDMSG_MODE_SCROLL_UP] = "scroll-up",
	NULL
};

static const char *const align_words[] = {
	[LEDMSG_ALIGN_LEFT] = "left",
	[LEDMSG_ALIGN_CENTER] = "center",
	[LEDMSG_ALIGN_RIGHT] = "right",
	NULL
};

static const char *const entry_words[] = {
	[LEDMSG_ENTRY_LINE] = "line",
	[LEDMSG_ENTRY_LEFT] = "left",
	[LEDMSG_ENTRY_RIGHT] = "right",
	[LEDMSG_ENTRY_BLOCK] = "block",
	[LEDMSG_ENTRY_RAM] = "ram",
	NULL
};

static const char *const cursor_words[] = {
	[LEDMSG_CURSOR_AUTO] = "auto",
	[LEDMSG_CURSOR_NONE] = "none",
	[LEDMSG_CURSOR_UNDERLINE] = "underline",
	[LEDMSG_CURSOR_BLOCK] = "block",
	NULL
};

static const char *const font_words[] = {
	[LEDMSG_FONT_LOADED] = "loaded",
	[LEDMSG_FONT_FIXED] = "fixed",
	[LEDMSG_FONT_PROPORTIONAL] = "proportional",
	[LEDMSG_FONT_NARROW] = "narrow",
	[LEDMSG_FONT_LARGE] = "large",
	NULL
};

static const struct named_color {
	const char *name;
	u32 color;
} named_colors[] = {
	{ "white", LEDMSG_WHITE }, { "red", 0xff0000 }, { "green", 0x00ff00 }, { "blue", 0x0000ff },
	{ "yellow", 0xffff00 }, { "cyan", 0x00ffff }, { "magenta", 0xff00ff },
	{ "orange", 0xff8000 }, {}
};

/* Copies a value in lower case, without the white space around it. */
static int normalize(char value[VALUE_MAX], const char *buf, size_t count)
{
	size_t i;

	for (; count && isspace(*buf); count--)
		buf++;
	while (count && isspace(buf[count - 1]))
		count--;
	if (count >= VALUE_MAX || memchr(buf, '\0', count))
		return -EINVAL;

	for (i = 0; i < count; i++)
		value[i] = tolower(buf[i]);
	value[count] = '\0';
	return 0;
}

/* Returns the number or the index of the word, else -EINVAL. */
static int parse(const char *buf, size_t count, const char *const *words, unsigned int min,
		 unsigned int max)
{
	char value[VALUE_MAX];
	unsigned int number;

	if (normalize(value, buf, count))
		return -EINVAL;
	if (words == mode_words && !strcmp(value, "scroll-left"))
		return LEDMSG_MODE_SCROLL;
	if (words)
		return match_string(words, -1, value);
	if (kstrtouint(value, 10, &number) || number < min || number > max)
		return -EINVAL;
	return number;
}

static unsigned int *setting_value(struct ledmsg_zone *zone, const struct setting *setting)
{
	return (void *)zone + setting->offset;
}

static ssize_t setting_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct setting *setting = to_setting(attr);
	unsigned int value = READ_ONCE(*setting_value(to_ledmsg_zone(dev), setting));

	if (setting->words)
		return sysfs_emit(buf, "%s\n", setting->words[value]);
	return sysfs_emit(buf, "%u\n", value);
}

static ssize_t setting_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct ledmsg_zone *zone = to_ledmsg_zone(dev);
	const struct setting *setting = to_setting(attr);
	int value = parse(buf, count, setting->words, setting->min, setting->max);

	if (value < 0)
		return value;

	ledmsg_zone_lock(zone);
	WRITE_ONCE(*setting_value(zone, setting), value);
	ledmsg_zone_commit(zone);
	return count;
}

static ssize_t entry_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	struct ledmsg_zone *zone = to_ledmsg_zone(dev);
	ssize_t ret;

	if (mutex_lock_interruptible(&zone->edit_lock))
		return -ERESTARTSYS;
	ret = setting_store(dev, attr, buf, count);
	mutex_unlock(&zone->edit_lock);

	/* Outside line entry nothing queues, so a poller may now write. */
	ledmsg_waiters_wake(&zone->waiters);
	return ret;
}

static ssize_t brightness_store(struct device *dev, struct device_attribute *attr, const char *buf,
				size_t count)
{
	if (to_ledmsg_display(dev)->panel.dimming == LEDMSG_DIMMING_BACKLIGHT &&
	    parse(buf, count, NULL, 1, LEDMSG_MAX_BRIGHTNESS - 1) > 0)
		return -EINVAL;
	return setting_store(dev, attr, buf, count);
}

#define SETTING(_name, _store, _member, ...) {				\
	.attr = __ATTR(_name, 0644, setting_show, _store),		\
	.offset = offsetof(struct ledmsg_display, _member),		\
	__VA_ARGS__							\
}

static struct setting setting_mode =
	SETTING(mode, setting_store, own.scene.settings.mode, .words = mode_words);
static struct setting setting_scroll_speed =
	SETTING(scroll_speed, setting_store, own.scene.settings.scroll_speed, .max = 200);
static struct setting setting_scroll_gap =
	SETTING(scroll_gap, setting_store, own.scene.settings.scroll_gap, .max = 65535);
static struct setting setting_align =
	SETTING(align, setting_store, own.scene.settings.align, .words = align_words);
static struct setting setting_dwell_ms =
	SETTING(dwell_ms, setting_store, own.scene.settings.dwell_ms, .min = 1, .max = 3600000);
static struct setting setting_transition_ms =
	SETTING(transition_ms, setting_store, own.scene.settings.transition_ms, .max = 60000);
static struct setting setting_entry =
	SETTING(entry, entry_store, own.scene.settings.entry, .words = entry_words);
static struct setting setting_cursor_style =
	SETTING(cursor_style, setting_store, own.scene.settings.cursor_style,
		.words = cursor_words);
static struct setting setting_cursor_blink_ms =
	SETTING(cursor_blink_ms, setting_store, own.scene.settings.cursor_blink_ms, .max = 60000);
static struct setting setting_styles =
	SETTING(styles, setting_store, own.scene.settings.styles, .max = 1);
static struct setting setting_brightness =
	SETTING(brightness, brightness_store, output.brightness, .max = LEDMSG_MAX_BRIGHTNESS);
static struct setting setting_blank =
	SETTING(blank, setting_store, output.blank, .max = 1);
static struct setting setting_refresh_hz =
	SETTING(refresh_hz, setting_store, output.refresh_hz, .min = 1, .max = 1000);

/* Defines the show function of a number, given as an expression in "zone". */
#define NUMBER_SHOW(_name, _value)							\
static ssize_t _name##_show(struct device *dev, struct device_attribute *attr, char *buf)	\
{											\
	struct ledmsg_zone *zone = to_ledmsg_zone(dev);					\
	unsigned long value;								\
											\
	ledmsg_zone_lock(zone);								\
	value = (_value);								\
	ledmsg_zone_unlock(zone);							\
	return sysfs_emit(buf, "%lu\n", value);						\
}

NUMBER_SHOW(columns, zone->scene.flow.columns)
static DEVICE_ATTR_RO(columns);
NUMBER_SHOW(lines, zone->scene.flow.lines)
static DEVICE_ATTR_RO(lines);
NUMBER_SHOW(width, ledmsg_scene_width(&zone->scene))
static DEVICE_ATTR_RO(width);
NUMBER_SHOW(height, ledmsg_scene_height(&zone->scene))
static DEVICE_ATTR_RO(height);
NUMBER_SHOW(queued, ledmsg_queue_length(&zone->scene.queue))
static DEVICE_ATTR_RO(queued);
NUMBER_SHOW(frame_rate, ledmsg_display_frame_rate(zone->display))
static DEVICE_ATTR_RO(frame_rate);
NUMBER_SHOW(color_bits, READ_ONCE(zone->display->color_bits))
static DEVICE_ATTR_RO(color_bits);
NUMBER_SHOW(missed_slots, atomic_long_read(&zone->display->missed_slots))
static DEVICE_ATTR_RO(missed_slots);
NUMBER_SHOW(bus_errors, atomic_long_read(&zone->display->bus_errors))
static DEVICE_ATTR_RO(bus_errors);
NUMBER_SHOW(cursor, zone->scene.editor->cursor)

static ssize_t cursor_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	struct ledmsg_zone *zone = to_ledmsg_zone(dev);
	struct ledmsg_editor *editor;
	int cell;

	if (mutex_lock_interruptible(&zone->edit_lock))
		return -ERESTARTSYS;

	editor = zone->scene.editor;
	cell = parse(buf, count, NULL, 0, editor->columns * editor->lines - 1);
	if (cell >= 0) {
		ledmsg_zone_lock(zone);
		ledmsg_editor_set_cursor(editor, cell);
		ledmsg_scene_touch_cursor(&zone->scene);
		ledmsg_zone_commit(zone);
	}

	mutex_unlock(&zone->edit_lock);
	return cell < 0 ? cell : (ssize_t)count;
}
static DEVICE_ATTR_RW(cursor);

static ssize_t font_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ledmsg_zone *zone = to_ledmsg_zone(dev);
	enum ledmsg_font_name name;

	ledmsg_zone_lock(zone);
	name = ledmsg_font_name(zone->scene.face.font);
	ledmsg_zone_unlock(zone);
	return sysfs_emit(buf, "%s\n", font_words[name]);
}

static ssize_t font_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	struct ledmsg_zone *zone = to_ledmsg_zone(dev);
	int err, name = parse(buf, count, font_words, 0, 0);
	struct ledmsg_font *font;

	if (name < LEDMSG_FONT_FIXED)
		return -EINVAL;
	if (name != LEDMSG_FONT_FIXED && zone->scene.shape.format == LEDMSG_FORMAT_CELLS)
		return -EOPNOTSUPP;

	font = ledmsg_font_make(name);
	if (IS_ERR(font))
		return PTR_ERR(font);
	err = ledmsg_zone_set_font(zone, &font);
	ledmsg_font_put(font);
	return err ?: (ssize_t)count;
}
static DEVICE_ATTR_RW(font);

static ssize_t color_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	u32 color = READ_ONCE(to_ledmsg_zone(dev)->scene.settings.color);
	const struct named_color *named;

	for (named = named_colors; named->name; named++)
		if (named->color == color)
			return sysfs_emit(buf, "%s\n", named->name);
	return sysfs_emit(buf, "#%06x\n", color);
}

static ssize_t color_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	const struct named_color *named = named_colors;
	struct ledmsg_zone *zone = to_ledmsg_zone(dev);
	char value[VALUE_MAX];
	u8 rgb[3] = {};

	if (normalize(value, buf, count))
		return -EINVAL;
	while (named->name && strcmp(value, named->name))
		named++;
	if (!named->name &&
	    (value[0] != '#' || strlen(value) != 7 || hex2bin(rgb, value + 1, sizeof(rgb))))
		return -EINVAL;

	ledmsg_zone_lock(zone);
	WRITE_ONCE(zone->scene.settings.color, named->color ?: rgb[0] << 16 | rgb[1] << 8 | rgb[2]);
	ledmsg_zone_commit(zone);
	return count;
}
static DEVICE_ATTR_RW(color);

static ssize_t scan_order_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ledmsg_display *display = to_ledmsg_display(dev);
	unsigned int i, phases = display->panel.phases;
	u8 order[LEDMSG_MAX_PHASES];
	int length = 0;

	ledmsg_display_lock(display);
	memcpy(order, display->output.scan_order, phases);
	ledmsg_display_unlock(display);

	for (i = 0; i < phases; i++)
		length += sysfs_emit_at(buf, length, "%u%c", order[i], i + 1 < phases ? ' ' : '\n');
	return length;
}

static ssize_t scan_order_store(struct device *dev, struct device_attribute *attr, const char *buf,
				size_t count)
{
	struct ledmsg_display *display = to_ledmsg_display(dev);
	unsigned int n = 0, phases = display->panel.phases;
	DECLARE_BITMAP(seen, LEDMSG_MAX_PHASES) = {};
	char value[VALUE_MAX], *rest = value, *word;
	u8 order[LEDMSG_MAX_PHASES], phase;

	if (normalize(value, buf, count))
		return -EINVAL;

	while ((word = strsep(&rest, ", \t"))) {
		if (!*word)
			continue;
		if (kstrtou8(word, 10, &phase) || phase >= phases ||
		    __test_and_set_bit(phase, seen))
			return -EINVAL;
		order[n++] = phase;
	}
	if (n != phases)
		return -EINVAL;

	ledmsg_display_lock(display);
	memcpy(display->output.scan_order, order, phases);
	ledmsg_display_commit(display);
	return count;
}
static DEVICE_ATTR_RW(scan_order);

static ssize_t panel_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_ledmsg_zone(dev)->display->panel.name);
}
static DEVICE_ATTR_RO(panel);

static ssize_t available_modes_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const char *const *word;
	int length = 0;

	for (word = mode_words; *word; word++)
		length += sysfs_emit_at(buf, length, "%s%c", *word, word[1] ? ' ' : '\n');
	return length;
}
static DEVICE_ATTR_RO(available_modes);

static ssize_t transition_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	unsigned int kind = READ_ONCE(to_ledmsg_zone(dev)->scene.settings.transition);

	return sysfs_emit(buf, "%s\n", ledmsg_effect_name(kind));
}

static ssize_t transition_store(struct device *dev, struct device_attribute *attr, const char *buf,
				size_t count)
{
	struct ledmsg_zone *zone = to_ledmsg_zone(dev);
	struct ledmsg_transition *transition = NULL;
	struct ledmsg_scene *scene = &zone->scene;
	char value[VALUE_MAX];
	int kind;

	kind = normalize(value, buf, count) ?: ledmsg_effect_find(value, &scene->shape);
	if (kind < 0)
		return kind;
	if (kind != LEDMSG_EFFECT_NONE) {
		transition = ledmsg_transition_new(&scene->flow, &scene->shape);
		if (!transition)
			return -ENOMEM;
	}

	ledmsg_zone_lock(zone);
	/* What was written before this choice comes in as it would have. */
	if (!zone->gone && ledmsg_compose_update(zone->display, ktime_get(), NULL))
		ledmsg_compose_draw(zone);
	ledmsg_scene_swap_transition(scene, kind, &transition);
	ledmsg_zone_commit(zone);
	kvfree(transition);
	return count;
}
static DEVICE_ATTR_RW(transition);

static ssize_t available_transitions_show(struct device *dev, struct device_attribute *attr,
					  char *buf)
{
	unsigned int kind;
	int length = 0;

	for (kind = 0; ledmsg_effect_name(kind); kind++)
		if (ledmsg_effect_suits(kind, &to_ledmsg_zone(dev)->scene.shape))
			length += sysfs_emit_at(buf, length, "%s ", ledmsg_effect_name(kind));
	buf[length - 1] = '\n';
	return length;
}
static DEVICE_ATTR_RO(available_transitions);

static struct attribute *zone_attrs[] = {
	&setting_mode.attr.attr,
	&setting_scroll_speed.attr.attr,
	&setting_scroll_gap.attr.attr,
	&setting_align.attr.attr,
	&setting_dwell_ms.attr.attr,
	&dev_attr_transition.attr,
	&setting_transition_ms.attr.attr,
	&setting_entry.attr.attr,
	&dev_attr_cursor.attr,
	&setting_cursor_style.attr.attr,
	&setting_cursor_blink_ms.attr.attr,
	&setting_styles.attr.attr,
	&dev_attr_color.attr,
	&dev_attr_font.attr,
	&dev_attr_panel.attr,
	&dev_attr_columns.attr,
	&dev_attr_lines.attr,
	&dev_attr_width.attr,
	&dev_attr_height.attr,
	&dev_attr_available_modes.attr,
	&dev_attr_available_transitions.attr,
	&dev_attr_queued.attr,
	NULL
};

static umode_t zone_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct ledmsg_scene *scene = &to_ledmsg_zone(kobj_to_dev(kobj))->scene;
	const struct ledmsg_charset *cells = scene->face.charset;

	if (attr == &dev_attr_color.attr)
		return ledmsg_scene_has_color(scene) ? attr->mode : 0;
	return attr == &dev_attr_font.attr && cells && !cells->glyph_height ? 0 : attr->mode;
}

const struct attribute_group ledmsg_zone_group = {
	.attrs = zone_attrs,
	.is_visible = zone_is_visible,
};

static struct attribute *output_attrs[] = {
	&setting_brightness.attr.attr,
	&setting_blank.attr.attr,
	&setting_refresh_hz.attr.attr,
	&dev_attr_scan_order.attr,
	&dev_attr_frame_rate.attr,
	&dev_attr_color_bits.attr,
	&dev_attr_missed_slots.attr,
	&dev_attr_bus_errors.attr,
	NULL
};

static umode_t output_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct ledmsg_panel *panel = &to_ledmsg_display(kobj_to_dev(kobj))->panel;
	bool visible = true;

	if (attr == &setting_brightness.attr.attr)
		visible = panel->dimming != LEDMSG_DIMMING_NONE;
	else if (attr == &dev_attr_scan_order.attr)
		visible = panel->phases && !panel->fixed_order;
	else if (attr == &dev_attr_color_bits.attr)
		visible = panel->phases && panel->color;
	else if (attr == &setting_refresh_hz.attr.attr || attr == &dev_attr_frame_rate.attr ||
		 attr == &dev_attr_missed_slots.attr)
		visible = panel->phases;
	return visible ? attr->mode : 0;
}

const struct attribute_group ledmsg_output_group = {
	.attrs = output_attrs,
	.is_visible = output_is_visible,
};
