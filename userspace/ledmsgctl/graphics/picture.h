/* SPDX-License-Identifier: GPL-2.0-only */
/* A picture in memory, and its formats. Every function exits, with the cause, on failure. */
#ifndef LEDMSGCTL_PICTURE_H
#define LEDMSGCTL_PICTURE_H

#include <stdbool.h>
#include <stdio.h>

#include <linux/types.h>

#define BLACK	0
#define WHITE	255
#define OPAQUE	255

struct pixel {
	__u8 grey;
	__u8 alpha;
};

struct picture {
	const char *name;
	unsigned int width;
	unsigned int height;
	struct pixel *pixels;	/* row by row */
	struct gif *gif;	/* where the frames of an animation come from */
	unsigned int delay_ms;	/* how long this frame lasts */
	unsigned int plays;	/* how often the animation runs; 0 is for ever */
};

/* Refuses a size that would take too long, or too much memory. */
void picture_check_size(const struct picture *picture, unsigned int width, unsigned int height);
/* Checks the size, and allocates the pixels, which start transparent. */
void picture_allocate(struct picture *picture, unsigned int width, unsigned int height);
/* Says why a @format file could not be decoded: @reason, unless reading @file failed. */
_Noreturn void picture_fail(const struct picture *picture, FILE *file, const char *format,
			    const char *reason);
struct pixel pixel_of(__u8 red, __u8 green, __u8 blue, __u8 alpha);

static inline struct pixel *pixel_at(const struct picture *picture, unsigned int x, unsigned int y)
{
	return &picture->pixels[y * picture->width + x];
}

void read_bmp(struct picture *picture, FILE *file);
void read_gif(struct picture *picture, FILE *file);
void read_jpeg(struct picture *picture, FILE *file);
void read_netpbm(struct picture *picture, FILE *file);
void read_png(struct picture *picture, FILE *file);

/* Moves to the next frame. After the last it goes back to the first, and returns false. */
bool gif_next_frame(struct picture *picture);
void gif_free(struct gif *gif);

/* These write a frame of dots, with the lit ones black. */
void write_pbm(FILE *file, const __u8 *dots, unsigned int width, unsigned int height);
void write_png(FILE *file, const __u8 *dots, unsigned int width, unsigned int height);

#endif
