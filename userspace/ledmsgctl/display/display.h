/* SPDX-License-Identifier: GPL-2.0-only */
/* The chosen display's device node. Every function exits, with the cause, on failure. */
#ifndef LEDMSGCTL_DISPLAY_H
#define LEDMSGCTL_DISPLAY_H

#include <stdbool.h>
#include <stddef.h>

#include <linux/ledmsg.h>

/* @name is a number, a name such as ledmsg1, a zone such as 1.clock or clock, or a path. */
void display_choose(const char *name);
bool display_is_zone(void);
/* If a zone is chosen, chooses the display that it is on. */
void display_choose_whole(void);
const char *display_path(void);
/* The directory of its attributes. */
const char *display_sysfs(void);

int display_open(int flags);
/* Explains errno after a failed call on @path, the node or an attribute. */
_Noreturn void display_fail(const char *path);

void display_write(int fd, const char *text, size_t length);
/* Writes through a file of its own, so that the text joins no earlier text. */
void display_print(const char *text);
/* Returns the standing message, or the cells. The caller frees it. */
char *display_read(void);
/* Returns the loaded glyph table as the driver takes it, or NULL. The caller frees it. */
void *display_read_glyphs(size_t *size);

struct ledmsg_info display_info(int fd);
/* Makes an ioctl that takes a struct ledmsg_buffer; the caller handles failure. */
int display_transfer(int fd, unsigned long request, const void *data, size_t size);
void display_get_frame(int fd, void *frame, size_t size);
void display_set_frame(int fd, const void *frame, size_t size);
/* The same for frames in colour, which have a __u32 a dot: 0x00rrggbb. */
void display_get_colors(int fd, void *frame, size_t size);
void display_set_colors(int fd, const void *frame, size_t size);

static inline bool has_colors(const struct ledmsg_info *info)
{
	return info->flags & LEDMSG_INFO_COLOR;
}

static inline size_t colors_size(const struct ledmsg_info *info)
{
	return sizeof(__u32) * info->width * info->height;
}

/* A frame of dots, like a glyph and a raw PBM file, has its leftmost dot in the high bit. */
static inline size_t row_bytes(unsigned int width)
{
	return (width + 7) / 8;
}

static inline bool dot_is_lit(const __u8 *dots, unsigned int width, unsigned int x, unsigned int y)
{
	return dots[y * row_bytes(width) + x / 8] & (0x80 >> x % 8);
}

static inline void light_dot(__u8 *dots, unsigned int width, unsigned int x, unsigned int y)
{
	dots[y * row_bytes(width) + x / 8] |= 0x80 >> x % 8;
}

#endif
