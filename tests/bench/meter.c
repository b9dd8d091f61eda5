// SPDX-License-Identifier: GPL-2.0-only
/*
 * meter NAME MILLISECONDS TICK VECTORS sleep|loop: has QEMU's plugin count what
 * all cores do while this program sleeps, or runs a fixed loop that takes that
 * long by itself. TICK and VECTORS are kernel addresses, in hex.
 */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "meter.h"

/* The barrier or the branch after a hint ends QEMU's block of code. */
#ifdef __aarch64__
#define HINT		"hint %0; isb"
#define REGISTER(n)	"x" #n
#else
#define HINT		".inst 0xe320f000 | %c0; b 1f; 1:"
#define REGISTER(n)	"r" #n
#endif

/* Two instructions a turn. */
static void loop(unsigned long turns)
{
	asm volatile("1: subs %0, %0, #1; bne 1b" : "+r" (turns) : : "cc");
}

static void open_window(const char *name, unsigned long tick, unsigned long vectors)
{
	register const char *first asm(REGISTER(0)) = name;
	register unsigned long second asm(REGISTER(1)) = tick;
	register unsigned long third asm(REGISTER(2)) = vectors;

	asm volatile(HINT : : "i" (METER_OPEN), "r" (first), "r" (second), "r" (third) : "memory");
}

int main(int argc, char **argv)
{
	static char name[METER_NAME_MAX];
	unsigned long tick, vectors, turns;
	struct timespec length;

	if (argc != 6)
		errx(2, "usage: meter NAME MILLISECONDS TICK VECTORS sleep|loop");
	snprintf(name, sizeof(name), "%s %s", argv[1], argv[2]);
	length.tv_sec = atol(argv[2]) / 1000;
	length.tv_nsec = atol(argv[2]) % 1000 * 1000000;
	turns = strcmp(argv[5], "loop") ? 0 : atol(argv[2]) * 500000;
	turns /= atol(getenv("INSTRUCTION_NS") ?: "1");
	tick = strtoul(argv[3], NULL, 16);
	vectors = strtoul(argv[4], NULL, 16);

	open_window(name, tick, vectors);
	if (turns)
		loop(turns);
	else
		nanosleep(&length, NULL);
	asm volatile(HINT : : "i" (METER_CLOSE) : "memory");
	return 0;
}
