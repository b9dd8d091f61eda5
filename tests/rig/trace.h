/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The pin trace: a stream of native-endian records, one for each write by the
 * guest to a register that moves a pin, in order and stamped with guest time.
 */
#ifndef RIG_TRACE_H
#define RIG_TRACE_H

#ifdef __KERNEL__
#include <linux/types.h>
#else
#include <stdint.h>
#endif

struct trace_record {
	uint64_t ns;
	uint32_t addr;	/* from the peripheral base, so the same on every board */
	uint32_t value;
};

/* Every register of these three blocks is recorded. */
#define TRACE_GPIO		0x200000
#define TRACE_SPI0		0x204000
#define TRACE_I2C1		0x804000
#define TRACE_BLOCK_SIZE	0x100

/* The rig's own registers, in the place of the unused SPI and I2C target. */
#define TRACE_RIG		0x214000
/* Up to four bytes of a line of text, lowest first. NULs don't count. */
#define TRACE_MARK		(TRACE_RIG + 0)
/* A byte whose last bit has just left the rig's SPI controller. */
#define TRACE_RIG_SPI_BYTE	(TRACE_RIG + 4)
/* That controller's clock in Hz, for the bytes that follow. */
#define TRACE_RIG_SPI_HZ	(TRACE_RIG + 8)
/* A test's output, packed like a mark. It goes to a file of its own. */
#define TRACE_RIG_OUTPUT	(TRACE_RIG + 12)
/* The most nanoseconds in which all busy cores have a turn, or 0. Not recorded. */
#define TRACE_RIG_TURN_NS	(TRACE_RIG + 16)
/* The mode of the rig's SPI controller, from 0 to 3, for the bytes that follow. */
#define TRACE_RIG_SPI_MODE	(TRACE_RIG + 20)
/* Added to one of TRACE_RIG_SPI_*, this makes it SPI1's. */
#define TRACE_RIG_SPI1		0x80

/* The clock that SPI0 and I2C1 divide, on every board. */
#define TRACE_CORE_HZ		250000000

#endif
