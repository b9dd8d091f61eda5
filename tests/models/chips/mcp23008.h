/* SPDX-License-Identifier: GPL-2.0-only */
/* The MCP23008, an I2C expander, as far as its outputs go. */
#ifndef MODELS_MCP23008_H
#define MODELS_MCP23008_H

#include "core/model.h"

#define MCP23008_MAX_HZ		1700000
#define MCP23008_REGISTERS	11

struct mcp23008 {
	u8 registers[MCP23008_REGISTERS];
	u8 pointer;
};

void mcp23008_reset(struct mcp23008 *chip);
/* Takes byte number @index of a write. */
void mcp23008_write(struct model *m, struct mcp23008 *chip, int index, u8 byte);
/* The pins that it drives high. */
u8 mcp23008_outputs(const struct mcp23008 *chip);

#endif
