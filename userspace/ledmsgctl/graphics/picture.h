/* SPDX-License-Identifier: GPL-2.0-only */
/* A picture in memory, and its formats. Every function exits, with the cause, on failure. */
#ifndef LEDMSGCTL_PICTURE_H
#define LEDMSGCTL_PICTURE_H

#include <stdbool.h>
#include <stdio.h>
#include <sys/param.h>

#include <linux/types.h>

#include "box.h"

#define BLACK	0
#define WHITE	255
#define OPAQUE	255

enum { RED, GREEN, BLUE, CHANNELS };

/* What becomes of a file's colours as they are read. */
enum rendering {
	IN_GREY,
	IN_COLOR,	/* as they look over black */
	IN_NEGATIVE,	/* the same, with light for dark, but in the same hues */
};

struct pixel {
	union {
		__u8 grey;
		__u8 color[CHANNELS];
	};
	__u8 alpha;
};

/* The light of several pixels together. All zeroes is none yet. */
struct mixture {
	double light[CHANNELS];
	unsigned int count;
};

struct picture {
	const char *name;
	enum rendering rendering;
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
struct pixel pixel_of(const struct picture *picture, __u8 red, __u8 green, __u8 blue, __u8 alpha);
void mixture_add(struct mixture *mixture, struct pixel pixel);
struct pixel mixture_mean(const struct mixture *mixture);

static inline bool is_opaque(struct pixel pixel)
{
	return pixel.alpha > OPAQUE / 2;
}

static inline __u8 strongest(struct pixel pixel)
{
	return MAX(pixel.color[RED], MAX(pixel.color[GREEN], pixel.color[BLUE]));
}

static inline __u8 weakest(struct pixel pixel)
{
	return MIN(pixel.color[RED], MIN(pixel.color[GREEN], pixel.color[BLUE]));
}

static inline struct pixel *pixel_at(const struct picture *picture, unsigned int x, unsigned int y)
{
	return &picture->pixels[y * picture->width + x];
}

static inline struct box box_of(const struct picture *picture)
{
	return (struct box){ 0, picture->width, 0, picture->height };
}

/* Whether @box touches no edge. */
static inline bool is_inside(struct box box, const struct picture *picture)
{
	return box.left > 0 && box.right < (int)picture->width &&
	       box.top > 0 && box.bottom < (int)picture->height;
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
/* These write three bytes a pixel: red, green and blue. */
void write_ppm(FILE *file, const __u8 *rgb, unsigned int width, unsigned int height);
void write_color_png(FILE *file, const __u8 *rgb, unsigned int width, unsigned int height);

#endif
