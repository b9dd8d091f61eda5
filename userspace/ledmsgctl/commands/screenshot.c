// SPDX-License-Identifier: GPL-2.0-only
/* ledmsgctl screenshot: saves what the display shows as a picture. */
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>

#include "display/display.h"
#include "graphics/picture.h"
#include "command.h"

enum format { PBM, PPM, PNG };

static enum format format_for(const char *path, bool in_color)
{
	const char *extension = strrchr(basename(path), '.');

	if (!extension)
		return in_color ? PPM : PBM;
	if (!strcasecmp(extension, ".pbm"))
		return PBM;
	if (!strcasecmp(extension, ".png"))
		return PNG;
	if (in_color && !strcasecmp(extension, ".ppm"))
		return PPM;
	usage_error("cannot write %s files; end the name with .png%s or .pbm", extension,
		    in_color ? ", .ppm" : "");
}

static void write_dots(FILE *file, enum format format, int fd, const struct ledmsg_info *info)
{
	__u8 *dots = allocate(info->frame_size, 1);

	display_get_frame(fd, dots, info->frame_size);
	(format == PNG ? write_png : write_pbm)(file, dots, info->width, info->height);
	free(dots);
}

static void write_colors(FILE *file, enum format format, int fd, const struct ledmsg_info *info)
{
	size_t count = info->width * info->height;
	__u32 *colors = allocate(colors_size(info), 1);
	__u8 *rgb = allocate(count, CHANNELS);

	display_get_colors(fd, colors, colors_size(info));
	for (size_t i = 0; i < count * CHANNELS; i++)
		rgb[i] = colors[i / CHANNELS] >> 8 * (BLUE - i % CHANNELS);
	(format == PNG ? write_color_png : write_ppm)(file, rgb, info->width, info->height);
	free(rgb);
	free(colors);
}

static void save(const char *path, const char *bytes, size_t size)
{
	FILE *file = strcmp(path, "-") ? fopen(path, "wb") : stdout;

	if (!file || fwrite(bytes, 1, size, file) != size || (file != stdout && fclose(file)))
		die_errno("cannot write %s", path);
}

static void screenshot(int argc, char **argv)
{
	struct ledmsg_info info;
	enum format format;
	FILE *memory;
	char *bytes;
	size_t size;
	int fd;

	no_options(argc, argv);
	expect_arguments(argc, 1, 1);

	fd = display_open(O_RDONLY);
	info = display_info(fd);
	format = format_for(argv[optind], has_colors(&info));
	if (info.format != LEDMSG_FORMAT_DOTS)
		die("this panel shows characters, not dots; to save them: ledmsgctl watch --once");

	/* An existing file is replaced only once there is a picture to put in it. */
	memory = open_memstream(&bytes, &size);
	if (!memory)
		die_errno("cannot make the picture");
	(has_colors(&info) && format != PBM ? write_colors : write_dots)(memory, format, fd, &info);
	if (fclose(memory))
		die_errno("cannot make the picture");
	save(argv[optind], bytes, size);
	free(bytes);
}

const struct command screenshot_command = {
	.name = "screenshot",
	.arguments = "FILE",
	.summary = "save what is shown as a PBM or PNG picture",
	.help = "Saves what is shown, a pixel a dot, with the lit ones black: as PNG if FILE\n"
		"ends in .png, else as PBM (- is standard output). 'image' shows it again.\n\n"
		"A colour display is saved in its colours, as PNG or else PPM; only a name that\n"
		"ends in .pbm gives its dots.\n",
	.run = screenshot,
};
