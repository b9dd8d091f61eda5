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

/* Whether text or another picture took the place of the frame that looked like @ours. */
static bool was_replaced(int fd, const __u8 *ours, size_t size)
{
	__u8 *shown = allocate(size, 1);
	bool differs = false;

	if (ours && !is_hidden()) {
		display_get_frame(fd, shown, size);
		differs = memcmp(shown, ours, size) && !is_hidden();
	}
	free(shown);
	return differs || !(display_info(fd).flags & LEDMSG_INFO_FRAME_SET);
}

/* The last frame stays. */
static void play(int fd, const struct animation *animation, size_t size)
{
	__u64 frames = (__u64)animation->count * animation->plays;
	__u8 *shown = allocate(size, 1);
	long long due = now_ms();

	for (__u64 i = 0;; i++) {
		const struct frame *frame = &animation->frames[i % animation->count];
		long long now;
		bool seen;

		display_set_frame(fd, frame->dots, size);
		if (animation->count == 1 || i + 1 == frames)
			break;
		/* Zones may cover a part of it. If so, only text can be told to replace it. */
		display_get_frame(fd, shown, size);
		seen = !memcmp(shown, frame->dots, size);
		now = now_ms();
		due = MAX(due + frame->delay_ms, now);
		wait_for_input(-1, due - now);
		if (was_replaced(fd, seen ? frame->dots : NULL, size))
			break;
	}
	free(shown);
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
	animation = animation_load(argv[optind], info.width, info.height, invert);
	if (once)
		animation.plays = 1;
	play(fd, &animation, info.frame_size);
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
		"  -i, --invert  light the bright pixels instead\n"
		"  -1, --once    play an animation once, however often its file repeats it\n",
	.run = image,
};
