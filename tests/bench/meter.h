/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * How the guest opens and closes a window of the instruction counter: with two
 * hints that the processor ignores. At the opening, the first three registers point
 * to the window's name, the kernel's tick handler and, on arm64, its exception vectors.
 */
#ifndef BENCH_METER_H
#define BENCH_METER_H

#define METER_OPEN	0x7e
#define METER_CLOSE	0x7f
#define METER_NAME_MAX	64

#endif
