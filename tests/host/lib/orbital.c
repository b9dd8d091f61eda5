// SPDX-License-Identifier: GPL-2.0-only
/*
 * orbital COLUMNS LINES cells|dots|state: gives standard input to the Matrix Orbital protocol,
 * and prints the result on one line. 0x1f stands for a silence, and 0x1e for a minute.
 *
 * orbital noise ROUNDS: fails unless a program can start afresh after any bytes at all.
 */
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "serial/orbital.h"

static struct orbital orbital;
static unsigned int answered;
static __u64 now = 1;

static void start(unsigned int columns, unsigned int lines)
{
	free(orbital.lcd.cells);
	orbital_init(&orbital, columns, lines, malloc(columns * lines));
}

static void send_byte(__u8 byte)
{
	const struct lcd *lcd = &orbital.lcd;
	unsigned int answer = orbital_byte(&orbital, byte, now);

	assert(answer <= ORBITAL_LONGEST_ANSWER);
	assert(lcd_cursor(lcd) < (int)(lcd->columns * lcd->lines));
	answered += answer;
}

static void noise(unsigned int round)
{
	static const char commands[] = "#=@BCDGHLMNQRVXhmnosv|\xc0\xc1\xc2";
	const struct lcd *lcd = &orbital.lcd;

	start(1 + rand() % 24, 1 + rand() % 5);
	orbital.plain_digits = !(rand() % 4);
	for (int left = rand() % 200; left; left--) {
		if (rand() % 3) {
			send_byte(rand() % (rand() % 2 ? 256 : 14));
			continue;
		}
		send_byte(0xfe);
		send_byte(rand() % 4 ? commands[rand() % strlen(commands)] : rand());
	}
	for (unsigned int cell = 0; cell < lcd->columns * lcd->lines; cell++)
		assert(lcd->cells[cell] < LCD_CUSTOM || lcd->cells[cell] >= ' ');

	/* With no pause, the first command may be taken for the last one's numbers. */
	if (round % 2)
		orbital_silence(&orbital);
	for (const char *byte = round % 2 ? "\376XA" : "\376X\376XA"; *byte; byte++)
		send_byte(*byte);
	for (unsigned int cell = 0; cell < lcd->columns * lcd->lines; cell++)
		assert(lcd->cells[cell] == (cell ? ' ' : 'A'));
}

static void print_cells(const struct lcd *lcd)
{
	for (unsigned int cell = 0; cell < lcd->columns * lcd->lines; cell++) {
		__u8 code = lcd->cells[cell];

		putchar(code == LCD_BLOCK ? '#' : code < LCD_CUSTOM ? '0' + code : code);
		if ((cell + 1) % lcd->columns == 0)
			putchar('|');
	}
}

/* Each cell as its rows in hexadecimal, or as its character. */
static void print_dots(const struct lcd *lcd)
{
	for (unsigned int cell = 0; cell < lcd->columns * lcd->lines; cell++) {
		__u8 code = lcd->cells[cell];

		for (unsigned int y = 0; code < LCD_CUSTOM && y < LCD_CELL_HEIGHT; y++)
			printf("%02x", lcd->custom[code].rows[y]);
		if (code >= LCD_CUSTOM)
			putchar(code == LCD_BLOCK ? '#' : code);
		putchar((cell + 1) % lcd->columns ? ',' : '|');
	}
}

int main(int argc, char **argv)
{
	const struct lcd *lcd = &orbital.lcd;

	if (argc == 3) {
		for (int round = atoi(argv[2]); round; round--)
			noise(round);
		return 0;
	}

	start(atoi(argv[1]), atoi(argv[2]));
	for (int byte = getchar(); byte != EOF; byte = getchar()) {
		if (byte == 0x1e) {
			now += 60000;
			orbital_tick(&orbital, now);
		} else if (byte == 0x1f) {
			orbital_silence(&orbital);
		} else {
			send_byte(byte);
		}
	}
	if (!strcmp(argv[3], "cells"))
		print_cells(lcd);
	else if (!strcmp(argv[3], "dots"))
		print_dots(lcd);
	else
		printf("cursor %d%s%s, light %d, answered %u", lcd_cursor(lcd),
		       lcd->underline ? " underline" : "", lcd->block ? " block" : "",
		       lcd->lit ? lcd->brightness : 0, answered);
	return 0;
}
