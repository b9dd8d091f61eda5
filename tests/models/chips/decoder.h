/* SPDX-License-Identifier: GPL-2.0-only */
/* Half a 74139, which passes the write strobe of a shared data bus on to one of four parts. */
#ifndef MODELS_DECODER_H
#define MODELS_DECODER_H

#include "core/model.h"

#define DECODER_DATA	"17,27,22,23,6,13,19,26"

struct decoder {
	int output;		/* that this part is on */
	struct signal address[2], write;
};

/* Returns whether the option "decoder" puts the part on an output. */
bool decoder_init(struct model *m, struct decoder *decoder);
/* Checks the address. Returns which of the part's outputs the strobe now goes to, from 0. */
int decoder_step(struct model *m, const struct decoder *decoder);

#endif
