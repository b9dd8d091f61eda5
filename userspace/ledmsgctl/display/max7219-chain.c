// SPDX-License-Identifier: GPL-2.0-only
/* Lights chosen outputs of a chain of MAX7219s, by undoing what the driver does to a frame. */
#include <endian.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/exit.h"
#include "base/file.h"
#include "attribute.h"
#include "display.h"
#include "max7219-chain.h"

const char *const chain_layouts[] = { "rows", "snake-upright", "snake" };

struct dot chain_dot(const struct chain *chain, struct output output)
{
	unsigned int column = output.chip % chain->across, row = output.chip / chain->across;
	unsigned int line = chain->wiring & REVERSE_DIGITS ? 7 - output.digit : output.digit;
	unsigned int along = chain->wiring & REVERSE_BITS ? output.bit : 7 - output.bit;
	bool runs_back = chain->layout != LAYOUT_ROWS && row % 2;
	struct dot dot = { along, line };

	if (chain->wiring & DIGITS_ARE_COLUMNS)
		dot = (struct dot){ line, along };
	if (runs_back && chain->layout == LAYOUT_SNAKE)
		dot = (struct dot){ 7 - dot.x, 7 - dot.y };
	dot.x += 8 * (chain->cable_at_left != runs_back ? column : chain->across - 1 - column);
	dot.y += 8 * (chain->cable_at_bottom ? chain->down - 1 - row : row);
	return dot;
}

/* Returns NULL if it is absent. The caller frees it. */
static char *read_property(const char *name, size_t *size)
{
	char *path = format_string("%s/device/of_node/%s", display_sysfs(), name);
	char *bytes = access(path, F_OK) ? NULL : file_read(path, size);

	free(path);
	return bytes;
}

unsigned int chain_property(const char *name)
{
	size_t size = 0;
	__u32 *cell = (__u32 *)read_property(name, &size);
	/* A property with no value says yes. */
	unsigned int value = size >= sizeof(*cell) ? be32toh(*cell) : !!cell;

	free(cell);
	return value;
}

struct chain chain_loaded(void)
{
	struct chain chain = {
		.across = chain_property("ledmsg,width") / 8,
		.down = chain_property("ledmsg,height") / 8,
		.wiring = chain_property("ledmsg,wiring"),
		.cable_at_left = chain_property("ledmsg,cable-at-left"),
		.cable_at_bottom = chain_property("ledmsg,cable-at-bottom"),
	};
	size_t size;
	char *layout = read_property("ledmsg,layout", &size);

	if (!attribute_is("panel", "max7219"))
		die("%s is a %s, not a chain of MAX7219 matrices; try 'ledmsgctl test'",
		    display_path(), attribute_get("panel"));
	if (!chain.across || !chain.down)
		die("the device tree of %s cannot be read", display_path());
	for (size_t i = 0; layout && i < ARRAY_SIZE(chain_layouts); i++)
		if (!strcmp(layout, chain_layouts[i]))
			chain.layout = i;
	free(layout);
	return chain;
}

/* From the panel back to the frame, which the driver mirrors and then turns clockwise. */
static struct dot unturn(struct dot dot, const struct ledmsg_info *info, unsigned int rotation,
			 bool mirror)
{
	if (rotation == 90 || rotation == 270)
		dot = (struct dot){ dot.y, dot.x };
	if ((rotation == 180 || rotation == 270) != mirror)
		dot.x = info->width - 1 - dot.x;
	if (rotation == 90 || rotation == 180)
		dot.y = info->height - 1 - dot.y;
	return dot;
}

void chain_light(int fd, const struct chain *loaded, bool (*is_lit)(struct output output))
{
	bool mirror = chain_property("ledmsg,mirror"), invert = chain_property("ledmsg,invert");
	unsigned int rotation = chain_property("ledmsg,rotation");
	struct ledmsg_info info = display_info(fd);
	__u8 *frame = allocate(info.frame_size, 1);

	for (unsigned int i = 0; i < 64 * loaded->across * loaded->down; i++) {
		struct output output = { i / 64, i / 8 % 8, i % 8 };
		struct dot dot = unturn(chain_dot(loaded, output), &info, rotation, mirror);

		if (is_lit(output) != invert)
			light_dot(frame, info.width, dot.x, dot.y);
	}
	display_set_frame(fd, frame, info.frame_size);
	free(frame);
}
