// SPDX-License-Identifier: GPL-2.0-only
/* ledmsgctl screenshot: saves what the display shows as a picture. */
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>

#include "display/display.h"
#include "graphics/picture.h"
#include "command.h"

static bool wants_png(const char *path)
{
	const char *extension = strrchr(basename(path), '.');

	if (extension && strcasecmp(extension, ".png") && strcasecmp(extension, ".pbm"))
		usage_error("cannot write %s files; end the name with .png or .pbm", extension);
	return extension && !strcasecmp(extension, ".png");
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
	FILE *memory;
	__u8 *frame;
	char *bytes;
	size_t size;
	bool png;
	int fd;

	no_options(argc, argv);
	expect_arguments(argc, 1, 1);
	png = wants_png(argv[optind]);

	fd = display_open(O_RDONLY);
	info = display_info(fd);
	if (info.format != LEDMSG_FORMAT_DOTS)
		die("this panel shows characters, not dots; to save them: ledmsgctl watch --once");
	frame = allocate(info.frame_size, 1);
	display_get_frame(fd, frame, info.frame_size);

	/* An existing file is replaced only once there is a picture to put in it. */
	memory = open_memstream(&bytes, &size);
	if (!memory)
		die_errno("cannot make the picture");
	(png ? write_png : write_pbm)(memory, frame, info.width, info.height);
	if (fclose(memory))
		die_errno("cannot make the picture");
	save(argv[optind], bytes, size);
	free(bytes);
	free(frame);
}

const struct command screenshot_command = {
	.name = "screenshot",
	.arguments = "FILE",
	.summary = "save what is shown as a PBM or PNG picture",
	.help = "Saves what is shown, a pixel a dot, with the lit ones black: as PNG if FILE\n"
		"ends in .png, else as PBM (- is standard output). 'image' shows it again.\n",
	.run = screenshot,
};
