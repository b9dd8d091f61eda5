// SPDX-License-Identifier: GPL-2.0-only
/* Reads JPEG files through libjpeg, and turns a camera's picture upright. */
#include <stdlib.h>
#include <string.h>

#include "base/exit.h"
#include "picture.h"

#ifdef HAVE_JPEG
#include <jpeglib.h>
#include <jerror.h>

#define EXIF_MARKER	(JPEG_APP0 + 1)
#define EXIF_MAGIC	"Exif\0"
#define ORIENTATION_TAG	0x112
#define TAG_SIZE	12

struct jpeg {
	struct jpeg_decompress_struct decoder;
	struct picture *picture;
	FILE *file;
};

static _Noreturn void jpeg_failed(j_common_ptr common)
{
	const struct jpeg *jpeg = common->client_data;
	char reason[JMSG_LENGTH_MAX];

	if (common->err->msg_code == JERR_IMAGE_TOO_BIG)
		picture_check_size(jpeg->picture, jpeg->decoder.image_width,
				   jpeg->decoder.image_height);
	common->err->format_message(common, reason);
	picture_fail(jpeg->picture, jpeg->file, "JPEG", reason);
}

/* After these warnings the library would make the rest of the picture up. */
static void jpeg_remarked(j_common_ptr common, int level)
{
	int code = common->err->msg_code;

	if (level < 0 && (code == JWRN_JPEG_EOF || code == JWRN_HIT_MARKER ||
			  code == JWRN_HUFF_BAD_CODE || code == JWRN_MUST_RESYNC))
		jpeg_failed(common);
}

/* Exif is a TIFF file, whose first byte gives the order of the others. 0 past its end. */
static unsigned int exif_number(const __u8 *tiff, size_t size, size_t at, size_t length)
{
	unsigned int number = 0;

	for (size_t i = 0; at < size && length <= size - at && i < length; i++)
		number = number << 8 | tiff[at + (tiff[0] == 'M' ? i : length - 1 - i)];
	return number;
}

/* From 1 to 4: as it is, mirrored, upside down, both. From 5 to 8 rows are columns. */
static unsigned int find_orientation(jpeg_saved_marker_ptr marker)
{
	for (; marker; marker = marker->next) {
		size_t size = marker->data_length - sizeof(EXIF_MAGIC), at;
		const __u8 *tiff = marker->data + sizeof(EXIF_MAGIC);

		if (marker->data_length < sizeof(EXIF_MAGIC) ||
		    memcmp(marker->data, EXIF_MAGIC, sizeof(EXIF_MAGIC)))
			continue;
		at = exif_number(tiff, size, 4, 4);
		for (size_t tags = exif_number(tiff, size, at, 2); tags--; at += TAG_SIZE)
			if (exif_number(tiff, size, at + 2, 2) == ORIENTATION_TAG)
				return exif_number(tiff, size, at + 10, 2);
	}
	return 1;
}

static struct pixel *upright(const struct picture *picture, unsigned int orientation,
			     unsigned int column, unsigned int row)
{
	unsigned int x = orientation > 4 ? row : column, y = orientation > 4 ? column : row;

	if (orientation == 2 || orientation == 3 || orientation == 6 || orientation == 7)
		x = picture->width - 1 - x;
	if (orientation == 3 || orientation == 4 || orientation == 7 || orientation == 8)
		y = picture->height - 1 - y;
	return pixel_at(picture, x, y);
}

/* Four samples are CMYK, which is stored as Photoshop does it: 0 is full ink. */
static struct pixel convert(const struct picture *picture, const JSAMPLE *samples, int count)
{
	unsigned int key = count == 4 ? samples[3] : WHITE;

	return pixel_of(picture, samples[0] * key / WHITE, samples[1] * key / WHITE,
			samples[2] * key / WHITE, OPAQUE);
}

void read_jpeg(struct picture *picture, FILE *file)
{
	struct jpeg jpeg = { .picture = picture, .file = file };
	j_decompress_ptr decoder = &jpeg.decoder;
	struct jpeg_error_mgr errors;
	unsigned int orientation;
	JSAMPLE *row;

	decoder->err = jpeg_std_error(&errors);
	decoder->client_data = &jpeg;
	errors.error_exit = jpeg_failed;
	errors.emit_message = jpeg_remarked;
	jpeg_create_decompress(decoder);
	jpeg_stdio_src(decoder, file);
	jpeg_save_markers(decoder, EXIF_MARKER, 0xffff);
	jpeg_read_header(decoder, TRUE);

	orientation = find_orientation(decoder->marker_list);
	if (orientation > 8)
		orientation = 1;
	if (orientation > 4)
		picture_allocate(picture, decoder->image_height, decoder->image_width);
	else
		picture_allocate(picture, decoder->image_width, decoder->image_height);

	decoder->out_color_space = decoder->num_components == 4 ? JCS_CMYK : JCS_RGB;
	jpeg_start_decompress(decoder);
	row = allocate(decoder->output_width, decoder->output_components);
	for (unsigned int y = 0; y < decoder->output_height; y++) {
		int count = decoder->output_components;

		jpeg_read_scanlines(decoder, &row, 1);
		for (unsigned int x = 0; x < decoder->output_width; x++)
			*upright(picture, orientation, x, y) =
				convert(picture, row + x * count, count);
	}
	free(row);
	jpeg_destroy_decompress(decoder);
}
#else
#pragma GCC diagnostic ignored "-Wunused-parameter"
void read_jpeg(struct picture *picture, FILE *file)
{
	die_without("libjpeg", "libjpeg-dev");
}
#endif
