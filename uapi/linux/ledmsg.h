/* SPDX-License-Identifier: GPL-2.0-only WITH Linux-syscall-note */
/*
 * The ioctls of /dev/ledmsg. Text needs none of them: write() it.
 *
 * Every structure has one layout for 32- and 64-bit callers. Padding must be
 * zero on the way in, and is zero on the way out.
 */
#ifndef _UAPI_LINUX_LEDMSG_H
#define _UAPI_LINUX_LEDMSG_H

#include <linux/ioctl.h>
#include <linux/types.h>

/* The release of this header. /sys/module/ledmsg/version has that of the loaded module. */
#define LEDMSG_VERSION		"0.1.0"

/* The most characters in a line, and the most lines in the queue. */
#define LEDMSG_LINE_MAX		4096
#define LEDMSG_QUEUE_MAX	256

/**
 * enum ledmsg_format - how a frame is laid out
 * @LEDMSG_FORMAT_DOTS: height rows from the top, each of (width + 7) / 8 bytes.
 *	The high bit is the leftmost dot and 1 is lit, as in a raw PBM file.
 * @LEDMSG_FORMAT_CELLS: one __u32 a cell, line by line: a Unicode code point,
 *	and any of the LEDMSG_CELL_* marks.
 * @LEDMSG_FORMAT_COLOR: one __u32 a dot, row by row: 0x00rrggbb, as on a screen.
 *	The high byte is ignored. Only the ioctls for colour use it.
 */
enum ledmsg_format {
	LEDMSG_FORMAT_DOTS	= 1,
	LEDMSG_FORMAT_CELLS	= 2,
	LEDMSG_FORMAT_COLOR	= 3,
};

#define LEDMSG_CELL_CHAR	0x001fffffU	/* mask of the code point */
#define LEDMSG_CELL_UNDERLINED	0x00200000U	/* the character is underlined */
#define LEDMSG_CELL_INVERSE	0x00400000U	/* it is dark on a lit cell */
#define LEDMSG_CELL_POINT	0x01000000U	/* the cell's decimal point */
#define LEDMSG_CELL_COLON	0x02000000U	/* the cell's colon */
#define LEDMSG_CELL_UNDERLINE	0x04000000U	/* an underline cursor */
#define LEDMSG_CELL_BLOCK	0x08000000U	/* a block cursor: all of the cell lit */

/**
 * struct ledmsg_info - the shape of a display
 * @format: LEDMSG_FORMAT_DOTS or LEDMSG_FORMAT_CELLS
 * @frame_size: bytes in a frame
 * @width: dots across; a character cell counts as 6
 * @height: dots down; a character cell counts as 8
 * @columns: cells in a line, in the current font
 * @lines: lines of text, in the current font
 * @flags: any of LEDMSG_INFO_*
 * @padding: reserved
 */
struct ledmsg_info {
	__u32 format;
	__u32 frame_size;
	__u32 width;
	__u32 height;
	__u32 columns;
	__u32 lines;
	__u32 flags;
	__u32 padding[9];
};

#define LEDMSG_INFO_FRAME_SET	0x1U	/* a raw frame stands in place of the text */
#define LEDMSG_INFO_COLOR	0x2U	/* the display also takes frames in colour */
#define LEDMSG_INFO_COLOR_SET	0x4U	/* the raw frame that stands is one of those */

/**
 * struct ledmsg_buffer - the caller's memory, for a frame or a font
 * @data: its address
 * @size: its length in bytes
 * @padding: reserved
 */
struct ledmsg_buffer {
	__aligned_u64 data;
	__u32 size;
	__u32 padding[5];
};

#define LEDMSG_FONT_MAX_SIZE	(4 * 1024 * 1024)	/* bytes in a whole table */
#define LEDMSG_GLYPH_MAX	64			/* dots, across and down */

/**
 * struct ledmsg_font_header - the start of a glyph table
 * @count: the number of glyphs, at least 1
 * @height: rows in every glyph, 1 to LEDMSG_GLYPH_MAX
 * @leading: blank rows between two lines, at most LEDMSG_GLYPH_MAX
 * @pitch: the width of a cell in the entry modes, 1 to LEDMSG_GLYPH_MAX
 * @padding: reserved
 *
 * The header is followed by @count of &struct ledmsg_font_entry, in rising
 * order of code, and then by the bitmaps. The built-in font has a height of 7,
 * a leading of 1 and a pitch of 6.
 */
struct ledmsg_font_header {
	__u32 count;
	__u8 height;
	__u8 leading;
	__u8 pitch;
	__u8 padding[9];
};

/**
 * struct ledmsg_font_entry - one glyph of a table
 * @code: its Unicode code point, from U+0020 to U+10FFFF
 * @offset: where its bitmap starts, in bytes from the start of the table. The
 *	bitmap is laid out like a frame of dots, @width by the table's height;
 *	the bits that pad a row to whole bytes are ignored.
 * @width: columns in the bitmap, 0 to LEDMSG_GLYPH_MAX
 * @advance: dots from this glyph to the next, 1 to LEDMSG_GLYPH_MAX. A combining
 *	mark takes no room: its advance is centred on that of its letter.
 * @padding: reserved
 */
struct ledmsg_font_entry {
	__u32 code;
	__u32 offset;
	__u8 width;
	__u8 advance;
	__u8 padding[2];
};

/**
 * enum ledmsg_shown - how a display shows a character, in its current font
 * @LEDMSG_SHOWN_ITSELF: in its own shape; or it has none, like a space
 * @LEDMSG_SHOWN_ALIKE: as one or more look-alikes
 * @LEDMSG_SHOWN_NOT: as the placeholder; a combining mark, not at all
 */
enum ledmsg_shown {
	LEDMSG_SHOWN_ITSELF	= 0,
	LEDMSG_SHOWN_ALIKE	= 1,
	LEDMSG_SHOWN_NOT	= 2,
};

/**
 * struct ledmsg_lookup - a question about one character
 * @code: its code point. If it is a mark that makes one character with
 *	@letter, it comes back as that, and the answer is about that.
 * @letter: the character before it, or 0
 * @shown: returns a value of &enum ledmsg_shown
 * @builtin: returns its 7 rows in the fixed font, whichever font is in use,
 *	laid out like a frame of dots; all 0 if that font lacks it
 * @padding: reserved
 */
struct ledmsg_lookup {
	__u32 code;
	__u32 letter;
	__u8 shown;
	__u8 builtin[7];
	__u32 padding[4];
};

#define LEDMSG_IOC_MAGIC	0xBC

#define LEDMSG_GET_INFO		_IOR(LEDMSG_IOC_MAGIC, 0x00, struct ledmsg_info)

/* What is shown now, upright. The size must be frame_size. */
#define LEDMSG_GET_FRAME	_IOW(LEDMSG_IOC_MAGIC, 0x01, struct ledmsg_buffer)

/*
 * Shows a frame in place of the standing text, until text is written again.
 * The size must be frame_size, or 0 to bring the text back.
 */
#define LEDMSG_SET_FRAME	_IOW(LEDMSG_IOC_MAGIC, 0x02, struct ledmsg_buffer)

/*
 * Returns the size of the loaded glyph table, which is 0 if there is none, and
 * copies the table if the buffer can hold it.
 */
#define LEDMSG_GET_FONT		_IOW(LEDMSG_IOC_MAGIC, 0x03, struct ledmsg_buffer)

/* Loads a glyph table; a size of 0 goes back to the built-in font. */
#define LEDMSG_SET_FONT		_IOW(LEDMSG_IOC_MAGIC, 0x04, struct ledmsg_buffer)

/* Drops every queued line, also the one on show. */
#define LEDMSG_CLEAR_QUEUE	_IO(LEDMSG_IOC_MAGIC, 0x05)

/* Says how a character would be shown. */
#define LEDMSG_LOOK_UP		_IOWR(LEDMSG_IOC_MAGIC, 0x06, struct ledmsg_lookup)

/*
 * Like LEDMSG_GET_FRAME and LEDMSG_SET_FRAME, in LEDMSG_FORMAT_COLOR. Without
 * LEDMSG_INFO_COLOR they give EOPNOTSUPP. With it, a frame of dots is shown in the
 * colour of plain text, and reads 1 for every dot that is not black.
 */
#define LEDMSG_GET_COLOR_FRAME	_IOW(LEDMSG_IOC_MAGIC, 0x07, struct ledmsg_buffer)
#define LEDMSG_SET_COLOR_FRAME	_IOW(LEDMSG_IOC_MAGIC, 0x08, struct ledmsg_buffer)

#endif /* _UAPI_LINUX_LEDMSG_H */
