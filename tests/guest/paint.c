// SPDX-License-Identifier: GPL-2.0-only
/*
 * paint RRGGBB...: sets a frame in colour whose rows have these colours, over and over.
 * paint --ramp RRGGBB: its first 256 dots have the values 0 to 255 in those channels.
 */
#include <err.h>
#include <fcntl.h>
#include <linux/ledmsg.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>

int main(int argc, char **argv)
{
	struct ledmsg_buffer buffer = { };
	struct ledmsg_info info;
	int fd = open("/dev/ledmsg", O_WRONLY);
	__u32 *dots;

	if (argc < 2)
		errx(2, "give a colour");
	if (fd < 0 || ioctl(fd, LEDMSG_GET_INFO, &info))
		err(1, "/dev/ledmsg");
	buffer.size = info.width * info.height * sizeof(*dots);
	dots = calloc(1, buffer.size);
	if (!dots)
		err(1, "calloc");
	for (__u32 i = 0; i < info.width * info.height; i++) {
		if (strcmp(argv[1], "--ramp"))
			dots[i] = strtoul(argv[1 + i / info.width % (argc - 1)], NULL, 16);
		else if (i < 256)
			dots[i] = i * 0x010101 & strtoul(argv[argc - 1], NULL, 16);
	}

	buffer.data = (uintptr_t)dots;
	if (ioctl(fd, LEDMSG_SET_COLOR_FRAME, &buffer))
		err(1, "LEDMSG_SET_COLOR_FRAME");
	return 0;
}
