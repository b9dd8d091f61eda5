// SPDX-License-Identifier: GPL-2.0-only
/* Writes a font of the Linux console, PSF 1 or 2, as BDF, since FreeType does not know it. */
#include <iconv.h>
#include <stdlib.h>
#include <string.h>

#include "base/exit.h"
#include "display/display.h"
#include "text/utf8.h"
#include "font-file.h"

#define PSF1_MAGIC	"\x36\x04"
#define PSF1_HEADER	4
#define PSF1_HAS_512	0x1
#define PSF1_HAS_CODES	0x6
#define PSF2_MAGIC	"\x72\xb5\x4a\x86"
#define PSF2_HEADER	32
#define PSF2_HAS_CODES	0x1

/* In the list of a glyph's codes. PSF 2 has their low bytes. */
#define SEQUENCES	0xfffe
#define NEXT_GLYPH	0xffff

#define MOST_DOTS	256
#define MOST_CODES	0x20000

struct psf {
	const char *path;
	const __u8 *glyphs, *end;
	unsigned int count, width, height, glyph_size;
	bool is_version_1, has_codes;
	struct mapping {
		unsigned int code, glyph;
	} *map;
	size_t mapped;
};

static _Noreturn void psf_failed(const struct psf *psf, const char *reason)
{
	die("%s is a damaged PSF font: %s", psf->path, reason);
}

static void read_header(struct psf *psf, struct bytes file)
{
	const __u8 *header = file.data;
	size_t size = psf->is_version_1 ? PSF1_HEADER : PSF2_HEADER;

	if (file.size < size)
		psf_failed(psf, "it is cut short");
	if (psf->is_version_1) {
		psf->has_codes = header[2] & PSF1_HAS_CODES;
		psf->count = header[2] & PSF1_HAS_512 ? 512 : 256;
		psf->glyph_size = header[3];
		psf->height = header[3];
		psf->width = 8;
	} else {
		size = little32(header + 8);
		psf->has_codes = little32(header + 12) & PSF2_HAS_CODES;
		psf->count = little32(header + 16);
		psf->glyph_size = little32(header + 20);
		psf->height = little32(header + 24);
		psf->width = little32(header + 28);
	}
	if (!psf->width || !psf->height || MAX(psf->width, psf->height) > MOST_DOTS ||
	    psf->glyph_size < row_bytes(psf->width) * psf->height)
		psf_failed(psf, "its glyphs have no sensible size");
	if (size + (__u64)psf->count * psf->glyph_size > file.size)
		psf_failed(psf, "it is cut short");
	psf->glyphs = header + size;
	psf->end = header + file.size;
}

static void add_code(struct psf *psf, unsigned int code, unsigned int glyph)
{
	if (psf->mapped == MOST_CODES)
		psf_failed(psf, "it has too many characters");
	psf->map[psf->mapped++] = (struct mapping){ code, glyph };
}

static unsigned int next_code(const struct psf *psf, const __u8 **at)
{
	struct utf8 decoder = { };
	__u32 codes[UTF8_MAX];

	if (psf->is_version_1 && psf->end - *at >= 2) {
		*at += 2;
		return little16(*at - 2);
	}
	while (!psf->is_version_1 && *at < psf->end) {
		__u8 byte = *(*at)++;

		if (byte >= (SEQUENCES & 0xff))
			return 0xff00 | byte;
		if (utf8_decode(&decoder, byte, codes))
			return codes[0];
	}
	psf_failed(psf, "its list of characters is cut short");
}

/* After its own codes, a glyph lists the sequences of a letter and marks that it stands for. */
static void read_codes(struct psf *psf)
{
	const __u8 *at = psf->glyphs + (size_t)psf->count * psf->glyph_size;

	for (unsigned int glyph = 0, code; glyph < psf->count; glyph++) {
		bool in_sequences = false;

		while ((code = next_code(psf, &at)) != NEXT_GLYPH) {
			in_sequences |= code == SEQUENCES;
			if (!in_sequences)
				add_code(psf, code, glyph);
		}
	}
}

/* With no list, the console takes a font for the PC's own character set. */
static void assume_codes(struct psf *psf)
{
	iconv_t converter = iconv_open("WCHAR_T", "CP437");

	if (converter == (iconv_t)-1)
		die_errno("cannot read the character set of %s", psf->path);
	for (unsigned int glyph = 0; glyph < MIN(psf->count, 256); glyph++) {
		wchar_t code = 0;
		char byte = glyph, *in = &byte, *out = (char *)&code;
		size_t left = 1, room = sizeof(code);

		iconv(converter, &in, &left, &out, &room);
		add_code(psf, code, glyph);
	}
	iconv_close(converter);
}

static const __u8 *dots_of(const struct psf *psf, size_t which)
{
	return psf->glyphs + (size_t)psf->map[which].glyph * psf->glyph_size;
}

/* The file has no baseline, but an H stands on it. */
static int find_descent(const struct psf *psf)
{
	for (size_t i = 0; i < psf->mapped; i++)
		for (int y = psf->height - 1; psf->map[i].code == 'H' && y >= 0; y--)
			for (unsigned int x = 0; x < psf->width; x++)
				if (dot_is_lit(dots_of(psf, i), psf->width, x, y))
					return psf->height - 1 - y;
	return 0;
}

static void write_bdf(const struct psf *psf, FILE *to)
{
	size_t row = row_bytes(psf->width);
	int descent = find_descent(psf);
	char *box = format_string("%u %u 0 %d", psf->width, psf->height, -descent);

	fprintf(to, "STARTFONT 2.1\nFONT psf\nSIZE %u 72 72\nFONTBOUNDINGBOX %s\n", psf->height,
		box);
	fputs("STARTPROPERTIES 2\nCHARSET_REGISTRY \"ISO10646\"\nCHARSET_ENCODING \"1\"\n", to);
	fprintf(to, "ENDPROPERTIES\nCHARS %zu\n", psf->mapped);
	for (size_t i = 0; i < psf->mapped; i++) {
		fprintf(to, "STARTCHAR c\nENCODING %u\nSWIDTH 0 0\nDWIDTH %u 0\nBBX %s\nBITMAP",
			psf->map[i].code, psf->width, box);
		for (size_t at = 0; at < row * psf->height; at++)
			fprintf(to, at % row ? "%02X" : "\n%02X", dots_of(psf, i)[at]);
		fputs("\nENDCHAR\n", to);
	}
	fputs("ENDFONT\n", to);
	free(box);
}

bool convert_psf(struct bytes file, const char *path, FILE *to)
{
	struct psf psf = { .path = path, .is_version_1 = !memcmp(file.data, PSF1_MAGIC, 2) };

	if (!psf.is_version_1 && strncmp((char *)file.data, PSF2_MAGIC, 4))
		return false;
	read_header(&psf, file);
	psf.map = allocate(MOST_CODES, sizeof(*psf.map));
	if (psf.has_codes)
		read_codes(&psf);
	else
		assume_codes(&psf);
	write_bdf(&psf, to);
	free(psf.map);
	return true;
}
