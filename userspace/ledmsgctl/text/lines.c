// SPDX-License-Identifier: GPL-2.0-only
/*
 * The current line is kept as characters, each with its style. While it has no
 * right-to-left text, what arrives is simply added on the display. Otherwise
 * each addition may move all of it, so it is sent again, after a CR.
 */
#include <stdlib.h>
#include <string.h>

#include <linux/ledmsg.h>

#include "base/exit.h"
#include "bidi.h"
#include "escapes.h"
#include "lines.h"
#include "style.h"
#include "utf8.h"

#define ALEF		0x05d0
#define TAV		0x05ea
#define BYTE_ORDER_MARK	0xfeff

static struct {
	struct destination to;
	struct utf8 decoder;
	struct scanner scanner;
	enum token last_token;
	unsigned int ended;	/* how many lines */
	struct style style;
	struct style sent_style;
	bool has_styles;
	FILE *out;
	char *bytes;
	size_t size;
} stream;

static struct {
	size_t length;
	size_t sent;
	enum direction direction;
	bool needs_order;
	bool is_spelt;
	bool needs_space;
	bool is_cut;
} line;

static __u32 codes[LEDMSG_LINE_MAX];
static struct style styles[LEDMSG_LINE_MAX];

static void send_style(const struct style *style, bool always)
{
	if (always || memcmp(style, &stream.sent_style, sizeof(*style)))
		style_put(style, stream.out);
	stream.sent_style = *style;
}

/* Each line states its style, since a queue's lines may go through different files. */
static void send_character(size_t position, __u32 c, const struct style *style)
{
	send_style(style, !position && stream.has_styles);
	/* FriBidi leaves this in the place of the first half of a ligature. */
	if (c != BYTE_ORDER_MARK)
		utf8_put(c, stream.out);
}

static void send_in_order(void)
{
	static __u32 visual[LEDMSG_LINE_MAX];
	static int from[LEDMSG_LINE_MAX];

	if (line.sent)
		putc('\r', stream.out);
	memcpy(visual, codes, line.length * sizeof(*codes));
	if (bidi_order(visual, from, line.length, line.direction) == FROM_RIGHT && !stream.to.cells)
		fprintf(stream.out, "\033[%d k", FROM_RIGHT);
	for (size_t i = 0; i < line.length; i++)
		send_character(i, visual[i], &styles[from[i]]);
}

static void send_line(void)
{
	if (line.needs_order && !line.is_spelt && line.sent < line.length)
		send_in_order();
	else
		for (size_t i = line.sent; i < line.length; i++)
			send_character(i, codes[i], &styles[i]);
	line.sent = line.length;
}

static void end_line(const char *end)
{
	send_line();
	fputs(end, stream.out);
	memset(&line, 0, sizeof(line));
}

static void cut_line(void)
{
	static bool warned;

	if (!warned)
		warnx("a line has more than %d characters; it is cut, and so are any others",
		      LEDMSG_LINE_MAX);
	warned = true;
	/* Its own end may never come. If it does, it is a blank line, which a queue skips. */
	if (stream.to.queue && !line.is_cut) {
		send_line();
		putc('\n', stream.out);
	}
	line.is_cut = true;
}

static void add_character(__u32 c)
{
	if (line.length == LEDMSG_LINE_MAX && stream.to.cells && !stream.to.most_lines)
		end_line("");
	if (line.length == LEDMSG_LINE_MAX) {
		cut_line();
		return;
	}
	line.needs_order |= bidi_matters(c);
	line.is_spelt |= stream.to.spells_hebrew && c >= ALEF && c <= TAV;
	styles[line.length] = stream.style;
	codes[line.length++] = c;
}

static void break_line(enum token token)
{
	if (!stream.to.most_lines)
		end_line(token == TOKEN_LF ? "\n" : token == TOKEN_CR ? "\r" : "\f");
	else if (token == TOKEN_LF && stream.last_token == TOKEN_CR)
		return;
	else if (++stream.ended < stream.to.most_lines)
		end_line("\n");
	else
		line.needs_space = line.length;
	stream.ended = MIN(stream.ended, stream.to.most_lines);
}

static void set_direction(const char *sequence)
{
	unsigned long direction = strtoul(strchr(sequence, '[') + 1, NULL, 10);

	if (direction > FROM_RIGHT || line.is_cut)
		return;
	line.direction = direction;
	line.needs_order |= direction == FROM_RIGHT;
}

/* In line entry the driver would ignore it. */
static void pass_control(const char *sequence)
{
	if (stream.to.cells && !stream.to.most_lines) {
		send_line();
		send_style(&stream.style, false);
		end_line(sequence);
	}
	if (!strcmp(sequence, "\033c"))
		stream.style = (struct style){ };
}

static void take_character(__u32 c)
{
	enum token token = scan_character(&stream.scanner, c);

	switch (token) {
	case TOKEN_NONE:
		return;
	case TOKEN_TEXT:
		if (line.needs_space)
			add_character(' ');
		line.needs_space = false;
		if (c != BYTE_ORDER_MARK)
			add_character(c);
		break;
	case TOKEN_LF:
	case TOKEN_CR:
	case TOKEN_FF:
		break_line(token);
		break;
	case TOKEN_STYLE:
		style_apply(&stream.style, stream.scanner.sequence);
		stream.has_styles = true;
		break;
	case TOKEN_DIRECTION:
		set_direction(stream.scanner.sequence);
		break;
	case TOKEN_CONTROL:
		pass_control(stream.scanner.sequence);
		break;
	}
	stream.last_token = token;
}

static void flush(void)
{
	/* Cells cannot be sent again. */
	if (stream.to.cells)
		end_line("");
	send_line();
	if (fflush(stream.out) || ferror(stream.out))
		die("out of memory");
	if (stream.size)
		stream.to.write(stream.bytes, stream.size);
	rewind(stream.out);
}

void lines_start(struct destination destination)
{
	/* A queue that loops goes on through the same files, which keep their last style. */
	bool has_styles = stream.has_styles && destination.queue;

	memset(&stream, 0, sizeof(stream));
	memset(&line, 0, sizeof(line));
	stream.to = destination;
	stream.has_styles = has_styles;
	stream.out = open_memstream(&stream.bytes, &stream.size);
	if (!stream.out)
		die("out of memory");
}

void lines_add(const char *text, size_t length)
{
	__u32 decoded[UTF8_MAX];

	while (length--) {
		unsigned int count = utf8_decode(&stream.decoder, *text++, decoded);

		for (unsigned int i = 0; i < count; i++)
			take_character(decoded[i]);
	}
	if (!stream.to.most_lines)
		flush();
}

void lines_end(void)
{
	__u32 decoded[UTF8_MAX];

	for (unsigned int i = 0, n = utf8_decode_end(&stream.decoder, decoded); i < n; i++)
		take_character(decoded[i]);
	flush();
	fclose(stream.out);
	free(stream.bytes);
}
