/* SPDX-License-Identifier: GPL-2.0-only */
/* The light that a model gives, from when to when, and the frames that an eye makes of it. */
#ifndef MODELS_LIGHT_H
#define MODELS_LIGHT_H

#include "picture.h"

#define ROWS_MAX	128
#define STILL_LIT	UINT64_MAX

struct model;

/* One row's time on, or one state of a holding panel. */
struct pulse {
	u64 start, end;
	struct picture *picture;
	int row;
	bool rested;	/* colour: the scan paused before it, as it does between frames */
};

struct light {
	struct picture *canvas;
	struct face leds;			/* of a pulse in colour: an LED is a dot */
	struct pulse *pulses;
	size_t count;
	struct picture *recent[ROWS_MAX];	/* so that equal pulses share a picture */
	int place[ROWS_MAX];			/* of each row in a frame */
	u64 lag;				/* how long a row's driver takes to turn off */
	int quarter_turns;
	bool mirror, invert;
};

/*
 * A model draws what is lit, then gives it as light, which wipes the canvas.
 * Positions are as seen from the front, from the top left.
 */
void draw_dot(struct model *m, int x, int y);
void draw_channel(struct model *m, int x, int y, int channel);
struct cell *draw_cell(struct model *m, int column, int line);
/* These two are not wiped. */
void draw_intensity(struct model *m, int intensity);
void draw_backlight(struct model *m, bool on);

/* Scanned panels: from now @row is on, even if nothing in it is lit; or no row is. */
void light_row(struct model *m, int row);
void light_off(struct model *m);
/* The same in colour, where a row has any number of pulses. It took @shifting to load this one. */
void light_plane(struct model *m, int row, u64 shifting);
/* Holding panels: from now the display shows the canvas. */
void light_hold(struct model *m);

void light_init(struct model *m);
/* Sets the order of the rows in a frame, which is top to bottom at first. */
void light_order(struct model *m, int argc, char **argv);
/* Frees the pulses that ended before @time. */
void light_forget(struct model *m, u64 time);
/* Returns the index of the first pulse that ends after @time. */
size_t light_find(const struct model *m, u64 time);

/* A run of frames that look the same. */
struct scene {
	u64 start, end;
	struct picture *picture;
	int frames;	/* passes over the rows; 0 if none, or on a holding panel */
};

/* What was seen during some time. */
struct film {
	struct scene *scenes;
	int count;
	int frames;	/* whole passes over the rows */
	int broken;	/* passes that lack a row, which make no scene */
	double rate;	/* passes a second while the scan ran */
};

void film_make(struct film *film, const struct model *m, u64 start, u64 end);
/* Takes over the caller's use of the scene's picture. One like the last lengthens that. */
void film_add(struct film *film, struct scene scene);
void film_in_colour(struct film *film, const struct model *m, u64 start, u64 end);
void film_free(struct film *film);

#endif
