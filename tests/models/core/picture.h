/* SPDX-License-Identifier: GPL-2.0-only */
/* The face of a display, and what is lit on it at one time. */
#ifndef MODELS_PICTURE_H
#define MODELS_PICTURE_H

#include "util.h"

enum face_kind {
	FACE_DOTS,	/* one field of dots */
	FACE_CELLS,	/* characters, each five dots wide */
	FACE_SEGMENTS,	/* characters of 7, 14 or 16 segments */
};

enum face_look { LOOK_RED, LOOK_AMBER, LOOK_GREEN, LOOK_VFD, LOOK_LCD };

struct face {
	enum face_kind kind;
	int width, height;	/* in dots for FACE_DOTS, else in characters */
	int cell_height;	/* FACE_CELLS: 7 or 8 dots */
	int segments;		/* FACE_SEGMENTS: 7, 14 or 16, without point and colon */
	bool points, colons;	/* each character has its own */
	bool colour;		/* FACE_DOTS: each dot is a red, a green and a blue LED */
	enum face_look look;
	/* The shape of a character, if not the 5x7 font's or Linux's segment maps'. */
	u64 (*shape_of)(u32 code);
};

/* A shape is a mask of dots or of segments. */
#define CELL_WIDTH	5
#define CELL_DOT(x, y)	BIT(8 * (x) + (y))

enum segment {
	SEG_A1		= 0x0001,	/* top, the left half */
	SEG_A2		= 0x0002,
	SEG_B		= 0x0004,
	SEG_C		= 0x0008,
	SEG_D1		= 0x0010,	/* bottom, the left half */
	SEG_D2		= 0x0020,
	SEG_E		= 0x0040,
	SEG_F		= 0x0080,
	SEG_G1		= 0x0100,	/* middle, the left half */
	SEG_G2		= 0x0200,
	/* Makers letter these differently, so they go by their way from the centre. */
	SEG_UP_LEFT	= 0x0400,
	SEG_UP		= 0x0800,
	SEG_UP_RIGHT	= 0x1000,
	SEG_DOWN_LEFT	= 0x2000,
	SEG_DOWN	= 0x4000,
	SEG_DOWN_RIGHT	= 0x8000,

	SEG_A		= SEG_A1 | SEG_A2,
	SEG_D		= SEG_D1 | SEG_D2,
	SEG_G		= SEG_G1 | SEG_G2,
};

enum cell_mark {
	MARK_POINT	= 0x01,
	MARK_COLON	= 0x02,
	/* The chip's own cursor. One that the driver draws is part of the shape. */
	MARK_UNDERLINE	= 0x04,
	MARK_BLOCK	= 0x08,
	MARK_BLINK	= 0x10,		/* which the chip blinks */
};

/* Set @shape, or for a character from the part's own ROM, @code. */
struct cell {
	u64 shape;
	u32 code;	/* Unicode; 0 or a space is blank */
	u32 marks;
};

#define CHANNELS	3

/* The light of a dot's LEDs, each as the share of its row's time for which it is on. */
struct shade {
	float of[CHANNELS];
};

struct picture {
	const struct face *face;
	int users;
	int intensity;		/* as the chip counts it */
	bool backlight;
	struct shade *shades;	/* of each dot, if the face has colour */
	size_t size;		/* of what follows, in bytes */
	struct cell cells[];	/* line by line; FACE_DOTS keeps its bits here */
};

struct picture *picture_new(const struct face *face);
struct picture *picture_copy(const struct picture *picture);
struct picture *picture_get(struct picture *picture);
void picture_put(struct picture *picture);

void picture_clear(struct picture *picture);
void picture_merge(struct picture *into, const struct picture *from);
bool picture_is_dark(const struct picture *picture);
bool picture_same_light(const struct picture *a, const struct picture *b);
bool picture_equal(const struct picture *a, const struct picture *b);

/* FACE_DOTS only. What lies outside is dark. */
bool picture_dot(const struct picture *picture, int x, int y);
void picture_set_dot(struct picture *picture, int x, int y);
/* Colour only. */
struct shade *picture_shade(const struct picture *picture, int x, int y);
float shade_strongest(const struct shade *shade);
/* Gives @from that share in the shades of @into. */
void picture_blend(struct picture *into, const struct picture *from, double share);

/* The shape that stands for @code on @face, or 0. */
u64 face_shape(const struct face *face, u32 code);
/* Every dot or segment of a character. */
u64 face_full_shape(const struct face *face);
/* What a cell looks like, with its cursor. */
u64 cell_shape(const struct face *face, const struct cell *cell);

/* From bits in the order of Linux's map_to_7segment.h and map_to_14segment.h. */
u64 segments_from_7(u32 bits);
u64 segments_from_14(u32 bits);

/*
 * Any picture as a grid of characters: '#' and '.' for lit and dark dots, or
 * segments drawn with strokes. art_at() returns ' ' between them.
 */
void art_size(const struct face *face, int *width, int *height);
char art_at(const struct picture *picture, int x, int y);
void art_print(const struct picture *picture, const char *prefix, FILE *out);

#endif
