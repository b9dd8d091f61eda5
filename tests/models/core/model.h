/* SPDX-License-Identifier: GPL-2.0-only */
/* All that the model of a panel needs. docs/models.md shows how to write one. */
#ifndef MODELS_MODEL_H
#define MODELS_MODEL_H

#include "light.h"
#include "picture.h"
#include "wire.h"

#define MODEL_OPTIONS_MAX	64
#define MODEL_VIOLATIONS_MAX	16

struct model;

struct model_type {
	const char *name;	/* the overlay's, without "ledmsg-" */
	const char *defaults;	/* optional: "key=value ..." that make this a variant */
	size_t size;		/* of the model's own state, which starts as zeros */
	/* Reads the options, and sets the face and, if the Pi scans it, the rows. */
	void (*init)(struct model *m);
	/* Optional: runs once after init, when the model may give light. */
	void (*power_on)(struct model *m);
	/* Optional: runs whenever some of the model's signals move. */
	void (*pins)(struct model *m);
	/* Optional: byte number @index of a write to @address, which may be another chip's. */
	void (*i2c)(struct model *m, int address, int index, u8 byte);
	/* Optional: the test said "tell ARG...". Returns false if that means nothing. */
	bool (*tell)(struct model *m, int argc, char **argv);
};

struct option_value {
	char *key;
	const char *value;
	bool used;
};

struct violation {
	char *text;
	u64 first;
	int count;
};

struct model {
	void *chip;		/* the model's own state */
	struct face face;
	int rows;		/* time slots in a frame; 0 if the panel holds what it is sent */
	u64 settle;		/* holding panels: a shorter state is an update in progress */
	u64 pull_ups;		/* the GPIOs that have a resistor on its board */

	/* The rest belongs to the framework. */
	const struct model_type *type;
	struct option_value options[MODEL_OPTIONS_MAX];
	int option_count;
	u64 gpios;
	u64 activity;		/* edges and I2C bytes so far */
	struct violation violations[MODEL_VIOLATIONS_MAX];
	int violation_count;
	struct light light;
};

/* MODEL(sign, .name = "sign", .size = ..., .init = ...); */
#define MODEL(id, ...)								\
	static __constructor void register_model_##id(void)			\
	{									\
		model_register(&(struct model_type){ __VA_ARGS__ });		\
	}									\
	struct model_type

/* The value of the option "key=value", or @fallback, written as the user would. */
const char *opt_text(struct model *m, const char *key, const char *fallback);
long opt_int(struct model *m, const char *key, long fallback);
u64 opt_time(struct model *m, const char *key, const char *fallback);
/* Returns the value's place among @words, "a|b|c". The first is the default. */
int opt_choice(struct model *m, const char *key, const char *words);
/* "0,4,6". Returns how many. */
int opt_ints(struct model *m, const char *key, const char *fallback, int *values, int max);
/* "24", "24:low", "24:high" or "none". A polarity left out is the fallback's. */
struct signal opt_signal(struct model *m, const char *key, const char *fallback);
/* "22,23,27" or "22,23,27:low". Returns how many. */
int opt_signals(struct model *m, const char *key, const char *fallback,
		struct signal *signals, int max);

/* Records a breach of the chip's protocol. Any that a test does not ask for fails it. */
__printf(2, 3) void violation(struct model *m, const char *format, ...);
/* Requires that @minimum has passed since the moment @since. Edges of SPI bytes pass. */
void need_time(struct model *m, const char *what, u64 since, u64 minimum);
/* Requires that a signal which has just moved was on, or off, for long enough. */
void need_pulse(struct model *m, const struct signal *s, u64 min_on, u64 min_off);

/* A serial input's limits, for a chip that samples as its clock goes on. 0 is no limit. */
struct serial_timing {
	u64 setup, hold, clock_on, clock_off;
	u32 max_hz;
};

/* Checks this edge against @limits, on GPIO or SPI. Returns whether to take a bit. */
bool serial_clocked(struct model *m, const struct signal *data, const struct signal *clock,
		    const struct serial_timing *limits);

/* For pincheck, pinview and the wire. */
#define MODELS_MAX	8
extern struct model *models[MODELS_MAX];
extern int model_count;

void model_register(const struct model_type *type);
void model_list(FILE *out);
/* Wires up a new model. @argv is its name and its options. */
struct model *model_add(int argc, char **argv);
void models_remove(void);
void models_see_pins(void);
void models_see_i2c(int address, int index, u8 byte);
void opt_add(struct model *m, const char *setting);

#endif
