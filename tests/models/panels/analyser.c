// SPDX-License-Identifier: GPL-2.0-only
/* No panel, but a logic analyser: writes a byte to a file whenever one of its pins moves. */
#include "core/model.h"

struct analyser {
	struct signal probes[8];	/* the first is bit 0 */
	int count;
	FILE *file;
};

static void analyser_init(struct model *m)
{
	const char *path = opt_text(m, "file", "");
	struct analyser *analyser = m->chip;

	analyser->count = opt_signals(m, "pins", "11,10,8", analyser->probes,
				      ARRAY_SIZE(analyser->probes));
	m->pull_ups = opt_int(m, "pull_up", 0) ? m->gpios : 0;
	analyser->file = fopen(path, "wb");
	if (!analyser->file)
		die("cannot write the analyser's file '%s'", path);
	m->face = (struct face){ .kind = FACE_DOTS, .width = 1, .height = 1 };
}

static void analyser_sample(struct model *m)
{
	struct analyser *analyser = m->chip;

	fputc(bus_value(analyser->probes, analyser->count), analyser->file);
}

#define SAMPLING .power_on = analyser_sample, .pins = analyser_sample

MODEL(logic, .name = "analyser", .size = sizeof(struct analyser), .init = analyser_init, SAMPLING);
