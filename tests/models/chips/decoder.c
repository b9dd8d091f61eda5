// SPDX-License-Identifier: GPL-2.0-only
/* Half a 74139, which passes the write strobe of a shared data bus on to one of four parts. */
#include "decoder.h"

/* In ns, from an address to the outputs. Unconfirmed. */
#define DELAY 40

bool decoder_init(struct model *m, struct decoder *decoder)
{
	decoder->output = opt_int(m, "decoder", -1);
	if (decoder->output < 0)
		return false;
	opt_signals(m, "address", "16,21", decoder->address, ARRAY_SIZE(decoder->address));
	decoder->write = opt_signal(m, "write", "4:low");
	return true;
}

int decoder_step(struct model *m, const struct decoder *decoder)
{
	int lines = ARRAY_SIZE(decoder->address);

	if (went_on(&decoder->write))
		need_time(m, "address setup", bus_last_move(decoder->address, lines), DELAY);
	if (bus_moved(decoder->address, lines)) {
		if (is_on(&decoder->write))
			violation(m, "the address moves during a write, and strobes another part");
		need_time(m, "address hold", last_off(&decoder->write), DELAY);
	}
	return bus_value(decoder->address, lines) - decoder->output;
}
