// SPDX-License-Identifier: GPL-2.0-only
/* The MCP23008, an I2C expander, as far as its outputs go. */
#include "mcp23008.h"

enum { IODIR, IPOL, GPINTEN, DEFVAL, INTCON, IOCON, GPPU, INTF, INTCAP, GPIO, OLAT };

/* In IOCON: the pointer stays where it is. */
#define SEQOP 0x20

void mcp23008_reset(struct mcp23008 *chip)
{
	*chip = (struct mcp23008){ .registers[IODIR] = 0xff };
}

void mcp23008_write(struct model *m, struct mcp23008 *chip, int index, u8 byte)
{
	if (!index) {
		chip->pointer = byte;
	} else if (chip->pointer > OLAT) {
		violation(m, "a write to no register of the MCP23008, 0x%x", chip->pointer);
	} else {
		chip->registers[chip->pointer == GPIO ? OLAT : chip->pointer] = byte;
		if (!(chip->registers[IOCON] & SEQOP))
			chip->pointer = (chip->pointer + 1) % MCP23008_REGISTERS;
	}
}

u8 mcp23008_outputs(const struct mcp23008 *chip)
{
	return chip->registers[OLAT] & ~chip->registers[IODIR];
}
