/* SPDX-License-Identifier: GPL-2.0-only */
/* Picture files. Every function exits, with the cause, on failure. */
#ifndef LEDMSGCTL_PICTURE_H
#define LEDMSGCTL_PICTURE_H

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
	struct pixel *pixels;	/* row by row; the caller frees them */
};

/* Checks the size, and allocates the pixels. */
void picture_allocate(struct picture *picture, unsigned int width, unsigned int height);

void read_pbm(struct picture *picture, FILE *file);
void read_png(struct picture *picture, FILE *file);

/* These write a frame of dots, with the lit ones black. */
void write_pbm(FILE *file, const __u8 *dots, unsigned int width, unsigned int height);
void write_png(FILE *file, const __u8 *dots, unsigned int width, unsigned int height);

#endif
