// SPDX-License-Identifier: GPL-2.0-only
/* Reads PBM, PGM, PPM and PAM files, plain or raw, through libnetpbm, and writes raw ones. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/exit.h"
#include "display/display.h"
#include "picture.h"

#ifdef HAVE_NETPBM
#include <netpbm/pam.h>

/* The library's error handler is given no context. */
static struct {
	const struct picture *picture;
	struct pam pam;
	int row;
} reading;

static _Noreturn void netpbm_failed(const char *reason)
{
	const struct pam *pam = &reading.pam;

	if (!reading.picture->pixels) {
		/* The library has a limit of its own, which it checks first. */
		if (pam->width > 0 && pam->height > 0)
			picture_check_size(reading.picture, pam->width, pam->height);
		else
			reason = format_string("its header has no width and height (%s)", reason);
	} else if (feof(pam->file)) {
		reason = format_string("it ends in row %d of %d", reading.row + 1, pam->height);
	} else if (pam->format == PBM_FORMAT) {
		reason = format_string("row %d has a dot that is not 0 or 1", reading.row + 1);
	}
	picture_fail(reading.picture, pam->file, "netpbm", reason);
}

/* One or three samples are the colour, and one more is the opacity. */
static struct pixel convert(const struct pam *pam, const sample *samples)
{
	__u8 values[4] = { };

	for (unsigned int i = 0; i < pam->depth; i++)
		values[i] = (samples[i] * WHITE + pam->maxval / 2) / pam->maxval;
	if (pam->depth < 3)
		return pixel_of(reading.picture, values[0], values[0], values[0],
				pam->depth == 2 ? values[1] : OPAQUE);
	return pixel_of(reading.picture, values[0], values[1], values[2],
			pam->depth == 4 ? values[3] : OPAQUE);
}

/* The library wants white space after the last number, which an editor may not save. */
static ssize_t read_with_newline(void *cookie, char *to, size_t size)
{
	FILE **file = cookie;
	size_t count;

	if (!*file)
		return 0;
	count = fread(to, 1, size, *file);
	if (count || ferror(*file))
		return count ? (ssize_t)count : -1;
	*file = NULL;
	*to = '\n';
	return reading.pam.format == PGM_FORMAT || reading.pam.format == PPM_FORMAT;
}

void read_netpbm(struct picture *picture, FILE *file)
{
	const cookie_io_functions_t functions = { .read = read_with_newline };
	FILE *padded = fopencookie(&file, "r", functions);
	struct pam *pam = &reading.pam;
	tuple *row;

	if (!padded)
		die("out of memory");
	reading.picture = picture;
	pm_init("ledmsgctl", 0);
	pm_setusererrormsgfn(netpbm_failed);
	pnm_readpaminit(padded, pam, PAM_STRUCT_SIZE(tuple_type));
	if (pam->depth > 4)
		die("%s has %u samples a pixel; the most is 4", picture->name, pam->depth);
	picture_allocate(picture, pam->width, pam->height);

	row = pnm_allocpamrow(pam);
	for (reading.row = 0; reading.row < pam->height; reading.row++) {
		pnm_readpamrow(pam, row);
		for (int x = 0; x < pam->width; x++)
			*pixel_at(picture, x, reading.row) = convert(pam, row[x]);
	}
	pnm_freepamrow(row);
	fclose(padded);
}
#else
static void skip_blanks(FILE *file)
{
	bool in_comment = false;
	int byte;

	while ((byte = getc(file)) != EOF && (in_comment || isspace(byte) || byte == '#'))
		in_comment = byte == '#' || (in_comment && byte != '\n' && byte != '\r');
	ungetc(byte, file);
}

/* A build with no library at all still shows PBM, the format of its own screenshots. */
void read_netpbm(struct picture *picture, FILE *file)
{
	unsigned int size[2];
	int byte = 0;
	char kind;

	if (fscanf(file, "P%c", &kind) != 1 || (kind != '1' && kind != '4'))
		die_without("libnetpbm", "libnetpbm-dev");
	for (int i = 0; i < 2; i++) {
		skip_blanks(file);
		if (fscanf(file, "%9u", &size[i]) != 1)
			picture_fail(picture, file, "PBM", "its header has no width and height");
	}
	getc(file);
	picture_allocate(picture, size[0], size[1]);
	for (unsigned int i = 0; i < size[0] * size[1]; i++) {
		unsigned int bit = kind == '1' ? 7 : i % size[0] % 8;

		if (kind == '1')
			skip_blanks(file);
		if (kind == '1' || !bit)
			byte = getc(file);
		if (byte == EOF || (kind == '1' && byte != '0' && byte != '1'))
			picture_fail(picture, file, "PBM", "a dot is missing, or is not 0 or 1");
		picture->pixels[i].grey = byte & 0x80 >> bit ? BLACK : WHITE;
		picture->pixels[i].alpha = OPAQUE;
	}
}
#endif

void write_pbm(FILE *file, const __u8 *dots, unsigned int width, unsigned int height)
{
	fprintf(file, "P4\n%u %u\n", width, height);
	fwrite(dots, row_bytes(width), height, file);
}

void write_ppm(FILE *file, const __u8 *rgb, unsigned int width, unsigned int height)
{
	fprintf(file, "P6\n%u %u\n%d\n", width, height, WHITE);
	fwrite(rgb, CHANNELS * width, height, file);
}
