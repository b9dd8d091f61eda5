// SPDX-License-Identifier: GPL-2.0-only
/* Carries bytes from the port to the Matrix Orbital protocol, and its screen to the display. */
#include <time.h>

#include "base/exit.h"
#include "orbital.h"
#include "orbital-server.h"
#include "port.h"

/* A screen comes in many writes. It shows after a pause, or at the latest after the longer time. */
#define PAUSE_MS	5
#define LATEST_MS	100

static __u64 now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000ULL + now.tv_nsec / 1000000;
}

/* Of two times, where 0 is never. */
static __u64 sooner(__u64 a, __u64 b)
{
	return a && b ? MIN(a, b) : a | b;
}

static int time_until(__u64 when)
{
	__u64 now = now_ms();

	return when ? (int)(MAX(when, now) - now) : -1;
}

/* Returns whether anything came in that time. */
static bool receive(struct orbital *orbital, int timeout_ms)
{
	static const __u8 answer[ORBITAL_LONGEST_ANSWER];
	__u8 bytes[4096];
	size_t count = port_read(bytes, sizeof(bytes), timeout_ms);
	__u64 now = now_ms();

	for (size_t i = 0; i < count; i++) {
		unsigned int length = orbital_byte(orbital, bytes[i], now);

		if (length)
			port_answer(answer, length);
	}
	return count;
}

void orbital_serve(const struct lcd_view *view)
{
	__u64 blink_at = 0, silent_at = 0;
	struct orbital orbital;

	orbital_init(&orbital, view->columns, view->lines, allocate(view->columns, view->lines));
	orbital.plain_digits = !view->has_dots;
	orbital.lcd.lit = view->brightness;
	orbital.lcd.brightness = view->brightness ?: orbital.lcd.brightness;

	for (;;) {
		__u64 show_at = sooner(blink_at, orbital.dark_at), now;

		if (receive(&orbital, time_until(sooner(show_at, silent_at)))) {
			show_at = now_ms() + LATEST_MS;
			while (receive(&orbital, PAUSE_MS) && time_until(show_at))
				;
			show_at = now_ms();
			silent_at = show_at + ORBITAL_PATIENCE_MS;
		} else if (!time_until(silent_at)) {
			orbital_silence(&orbital);
			port_share();
			silent_at = 0;
		}
		if (!time_until(show_at)) {
			now = now_ms();
			orbital_tick(&orbital, now);
			blink_at = lcd_view_show(&orbital.lcd, now);
		}
	}
}
