/* SPDX-License-Identifier: GPL-2.0-only */
/* Brings a picture down to a display's dots. */
#ifndef LEDMSGCTL_SHRINK_H
#define LEDMSGCTL_SHRINK_H

#include <stdbool.h>
#include <stddef.h>

struct frame {
	void *dots;
	unsigned int delay_ms;
};

/* A still picture is an animation of one frame. */
struct animation {
	struct frame *frames;
	size_t count;
	unsigned int plays;	/* 0 is for ever */
	bool in_color;		/* else the frames have a bit a dot */
	size_t frame_size;
};

/*
 * Makes frames of @width by @height dots from a picture file, or exits. Only a
 * picture that is larger than that is trimmed and shrunk. With @in_color the
 * frames are in colour, unless the picture is only a shape.
 */
struct animation animation_load(const char *path, int width, int height, bool invert,
				bool in_color);
void animation_free(struct animation *animation);

#endif
