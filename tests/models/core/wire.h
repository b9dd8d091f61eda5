/* SPDX-License-Identifier: GPL-2.0-only */
/* The wires: what the guest's register writes do to the Pi's pins. */
#ifndef MODELS_WIRE_H
#define MODELS_WIRE_H

#include "trace.h"
#include "util.h"

#define GPIO_COUNT	54

struct wire {
	u64 now;
	u64 levels;		/* a bit for each GPIO */
	u64 changed;		/* the pins that have just moved, together */
	u64 outputs;		/* the pins that the Pi drives as GPIOs */
	u64 rose[GPIO_COUNT];	/* when each pin last did so, or 0 */
	u64 fell[GPIO_COUNT];

	/* The emulated buses take no time, so all edges of a byte share one. */
	bool in_spi;		/* this edge is part of an SPI byte */
	u32 spi_hz;
	int spi_mode;
	u32 i2c_hz;
	u64 i2c_ns;		/* the time that all I2C bytes so far would have taken */
};

extern struct wire wire;

/* A chip's input. A GPIO of -1 is not connected, and is always off. */
struct signal {
	const char *name;
	int gpio;
	bool active_low;
};

static inline bool is_wired(const struct signal *s)
{
	return s->gpio >= 0;
}

static inline bool is_on(const struct signal *s)
{
	return is_wired(s) && (wire.levels >> s->gpio & 1) != s->active_low;
}

static inline bool moved(const struct signal *s)
{
	return is_wired(s) && (wire.changed >> s->gpio & 1);
}

static inline bool went_on(const struct signal *s)
{
	return moved(s) && is_on(s);
}

static inline bool went_off(const struct signal *s)
{
	return moved(s) && !is_on(s);
}

/* When a signal last went on, went off, or did either: this edge counts. */
u64 last_on(const struct signal *s);
u64 last_off(const struct signal *s);
u64 last_move(const struct signal *s);

/* The same for @count signals that carry a number, the lowest bit first. */
u32 bus_value(const struct signal *bus, int count);
bool bus_moved(const struct signal *bus, int count);
u64 bus_last_move(const struct signal *bus, int count);

/* A resistor on the board, which overrides the Pi's own pull. */
void wire_pull(int gpio, bool up);
/* Fits pull-ups to these GPIOs, or leaves them to the Pi's own pulls again. */
void wire_pull_ups(u64 gpios, bool fitted);
/* Makes released outputs keep their level, as Raspberry Pi's kernels do. */
void wire_persist(bool persist);

/* Plays one record to the models. Returns the line of a mark that it ends, or NULL. */
char *wire_play(const struct trace_record *record);

#endif
