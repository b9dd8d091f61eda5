// SPDX-License-Identifier: GPL-2.0-only
/* ledmsgctl image: shows a picture, or plays an animation, in place of the text. */
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "command.h"
#include "display/attribute.h"
#include "display/display.h"
#include "graphics/shrink.h"

static long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

static bool is_hidden(void)
{
	return attribute_number("queued", 0) || attribute_number("blank", 0) ||
	       !attribute_number("brightness", 1);
}

static bool is_shown(int fd, const struct animation *animation, const struct frame *frame)
{
	size_t size = animation->frame_size;
	void *shown = allocate(size, 1);
	bool same;

	(animation->in_color ? display_get_colors : display_get_frame)(fd, shown, size);
	same = !memcmp(shown, frame->dots, size);
	free(shown);
	return same;
}

/* Whether text or another picture took the place of the frame that looked like @ours. */
static bool was_replaced(int fd, const struct animation *animation, const struct frame *ours)
{
	return (ours && !is_hidden() && !is_shown(fd, animation, ours) && !is_hidden()) ||
	       !(display_info(fd).flags & LEDMSG_INFO_FRAME_SET);
}

/* The last frame stays. */
static void play(int fd, const struct animation *animation)
{
	__u64 frames = (__u64)animation->count * animation->plays;
	size_t size = animation->frame_size;
	bool in_color = animation->in_color;
	long long due = now_ms();

	for (__u64 i = 0;; i++) {
		const struct frame *frame = &animation->frames[i % animation->count];
		long long now;
		bool seen;

		(in_color ? display_set_colors : display_set_frame)(fd, frame->dots, size);
		if (animation->count == 1 || i + 1 == frames)
			break;
		/* Zones may cover a part of it. If so, only text can be told to replace it. */
		seen = is_shown(fd, animation, frame);
		now = now_ms();
		due = MAX(due + frame->delay_ms, now);
		wait_for_input(-1, due - now);
		if (was_replaced(fd, animation, seen ? frame : NULL))
			break;
	}
}

static void image(int argc, char **argv)
{
	static const struct option options[] = {
		{ "invert", no_argument, NULL, 'i' },
		{ "once", no_argument, NULL, '1' },
		{ }
	};
	bool invert = false, once = false;
	struct animation animation;
	struct ledmsg_info info;
	int fd, option;

	while ((option = next_option(argc, argv, options)) != -1) {
		invert |= option == 'i';
		once |= option == '1';
	}
	expect_arguments(argc, 1, 1);

	fd = display_open(O_RDWR);
	info = display_info(fd);
	if (info.format != LEDMSG_FORMAT_DOTS)
		die("this panel shows characters, not dots, so it cannot show a picture");
	animation = animation_load(argv[optind], info.width, info.height, invert,
				   has_colors(&info));
	if (once)
		animation.plays = 1;
	play(fd, &animation);
	animation_free(&animation);
}

const struct command image_command = {
	.name = "image",
	.arguments = "[--invert] [--once] FILE",
	.summary = "show a picture, or play a GIF",
	.help = "Shows a PNG, JPEG, GIF, BMP or netpbm picture (- is standard input) until text\n"
		"is written again. Its dark pixels are lit, like ink on paper, and transparent\n"
		"ones never are. It is centred; one that is larger than the display loses its\n"
		"margins and is shrunk. An animated GIF plays while this command runs.\n\n"
		"A colour display shows it in its colours, with black and transparent dark.\n\n"
		"  -i, --invert  light the bright pixels instead; in colour, swap light and dark\n"
		"  -1, --once    play an animation once, however often its file repeats it\n",
	.run = image,
};
