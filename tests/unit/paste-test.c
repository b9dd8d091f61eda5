// SPDX-License-Identifier: GPL-2.0-only
/* Putting one frame into another. */
#include "render/paste.h"
#include "support.h"

/* Its data is exactly as large as it has to be, for ASan. */
static struct ledmsg_frame random_frame(u64 *seed, enum ledmsg_format format, unsigned int width,
					unsigned int height)
{
	struct ledmsg_frame frame;

	ledmsg_frame_init(&frame, format, width, height);
	frame.data = malloc(ledmsg_frame_size(&frame));
	for (size_t i = 0; i < ledmsg_frame_size(&frame); i++)
		frame.dots[i] = random_below(seed, 256);
	if (format == LEDMSG_FORMAT_DOTS)
		ledmsg_frame_sanitize(&frame);
	return frame;
}

static u32 unit_at(const struct ledmsg_frame *frame, unsigned int x, unsigned int y)
{
	if (frame->format == LEDMSG_FORMAT_DOTS)
		return ledmsg_frame_dot(frame, x, y);
	return frame->cells[y * frame->width + x];
}

static void check_paste(enum ledmsg_format format, unsigned int left, unsigned int width)
{
	u64 seed = left * 32 + width, same_seed = seed;
	struct ledmsg_frame before = random_frame(&same_seed, format, 32, 4);
	struct ledmsg_frame to = random_frame(&seed, format, 32, 4);
	struct ledmsg_frame from = random_frame(&seed, format, width, 2);
	unsigned int top = (left + width) % 3;

	ledmsg_frame_paste(&to, left, top, &from);
	for (unsigned int y = 0; y < to.height; y++)
		for (unsigned int x = 0; x < to.width; x++)
			CHECK_INT(unit_at(&to, x, y), x - left < width && y - top < from.height ?
				  unit_at(&from, x - left, y - top) : unit_at(&before, x, y));
	free(before.data);
	free(to.data);
	free(from.data);
}

TEST(a_pasted_frame_replaces_just_its_rectangle)
{
	for (unsigned int left = 0; left < 32; left++) {
		for (unsigned int width = 1; left + width <= 32; width++) {
			check_paste(LEDMSG_FORMAT_DOTS, left, width);
			check_paste(LEDMSG_FORMAT_CELLS, left, width);
		}
	}
}
