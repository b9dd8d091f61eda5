// SPDX-License-Identifier: GPL-2.0-only
/* Reads text as it arrives, in constant memory, and converts it for the driver. */
#include <errno.h>
#include <fcntl.h>
#include <iconv.h>
#include <langinfo.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/exit.h"
#include "input.h"

#define BLOCK		32768
#define NO_CONVERTER	((iconv_t)-1)

struct reader {
	const char *name;
	const char *encoding;
	iconv_t converter;
	int fd;
	unsigned long line;
	size_t length;
	char bytes[BLOCK];
};

/* UTF-32's mark starts like UTF-16's, so it comes first. */
static const struct {
	const char *bytes;
	size_t length;
	const char *encoding;
} marks[] = {
	{ "\xff\xfe\0\0", 4, "UTF-32LE" },
	{ "\0\0\xfe\xff", 4, "UTF-32BE" },
	{ "\xff\xfe", 2, "UTF-16LE" },
	{ "\xfe\xff", 2, "UTF-16BE" },
};

static int open_copy(void)
{
	int fd = memfd_create("text", MFD_CLOEXEC);

	if (fd < 0)
		die_errno("cannot keep the text");
	return fd;
}

void input_from_words(struct input *input, char *const *words, int count, char between)
{
	const char *charset = nl_langinfo(CODESET);

	if (!input->encoding && strcmp(charset, "UTF-8") && strcmp(charset, "ANSI_X3.4-1968"))
		input->encoding = charset;
	input->copy = open_copy();
	for (int i = 0; i < count; i++)
		if (dprintf(input->copy, "%.*s%s", i > 0, &between, words[i]) < 0)
			die_errno("cannot keep the text");
}

static bool is_regular(int fd)
{
	struct stat status;

	return !fstat(fd, &status) && S_ISREG(status.st_mode);
}

static void open_reader(struct reader *reader, const struct input *input)
{
	bool is_stdin = input->file && !strcmp(input->file, "-");

	reader->name = is_stdin ? "standard input" : input->file ?: "the text";
	reader->encoding = input->encoding;
	reader->converter = NO_CONVERTER;
	reader->line = 1;
	reader->length = 0;
	if (input->copy)
		reader->fd = lseek(input->copy, 0, SEEK_SET) ? -1 : dup(input->copy);
	else if (is_stdin)
		reader->fd = dup(STDIN_FILENO);
	else
		reader->fd = open(input->file, O_RDONLY | O_NOCTTY);
	if (reader->fd < 0)
		die_errno("cannot open %s", reader->name);
}

/* Adds whatever has arrived. Returns false at the end. */
static bool fill(struct reader *reader)
{
	ssize_t count;

	do {
		count = read(reader->fd, reader->bytes + reader->length, BLOCK - reader->length);
	} while (count < 0 && errno == EAGAIN && wait_for_input(reader->fd, -1));
	if (count < 0)
		die_errno("cannot read %s", reader->name);
	reader->length += count;
	return count;
}

void input_make_repeatable(struct input *input)
{
	static struct reader reader;
	struct stat status;

	if (input->copy ||
	    (strcmp(input->file, "-") && !stat(input->file, &status) && S_ISREG(status.st_mode)))
		return;
	open_reader(&reader, input);
	input->copy = open_copy();
	for (; fill(&reader); reader.length = 0) {
		if (write(input->copy, reader.bytes, reader.length) != (ssize_t)reader.length)
			die_errno("cannot keep %s", reader.name);
		if (lseek(input->copy, 0, SEEK_CUR) > 16 << 20)
			die("%s is over 16 MiB; save it, and use --file", reader.name);
	}
	close(reader.fd);
}

/* Takes the mark off. Waits for more bytes only while those so far could become one. */
static const char *marked_encoding(struct reader *reader)
{
	for (size_t i = 0; i < ARRAY_SIZE(marks); i++) {
		size_t length = marks[i].length;

		while (!memcmp(reader->bytes, marks[i].bytes, MIN(reader->length, length))) {
			if (reader->length >= length) {
				reader->length -= length;
				memmove(reader->bytes, reader->bytes + length, reader->length);
				return marks[i].encoding;
			}
			if (!fill(reader))
				break;
		}
	}
	return NULL;
}

static void start_converter(struct reader *reader)
{
	reader->converter = iconv_open("UTF-8", reader->encoding);
	if (reader->converter == NO_CONVERTER)
		die("unknown encoding '%s'; 'iconv -l' lists them", reader->encoding);
}

static void count_lines(struct reader *reader, const char *text, const char *end)
{
	for (; text < end; text++)
		reader->line += *text == '\n';
}

/* Leaves an incomplete character in the reader. Returns the length of @out. */
static size_t convert(struct reader *reader, char *out, size_t size)
{
	char *from = reader->bytes, *to = out;
	bool invalid;

	invalid = iconv(reader->converter, &from, &reader->length, &to, &size) == (size_t)-1 &&
		  errno == EILSEQ;
	count_lines(reader, out, to);
	if (invalid)
		die("%s, line %lu: byte 0x%02X is not valid %s; name the right --encoding",
		    reader->name, reader->line, (unsigned char)*from, reader->encoding);
	memmove(reader->bytes, from, reader->length);
	return to - out;
}

static bool is_utf8(struct reader *reader)
{
	iconv_t checker = iconv_open("UTF-8", "UTF-8");
	size_t left = reader->length, room = BLOCK;
	char out[BLOCK], *from = reader->bytes, *to = out;
	bool valid;

	if (checker == NO_CONVERTER)
		return true;
	valid = iconv(checker, &from, &left, &to, &room) != (size_t)-1 || errno != EILSEQ;
	iconv_close(checker);
	return valid;
}

/* The driver takes any bytes, so here is the last chance to notice the wrong ones. */
static void check_unmarked(struct reader *reader)
{
	unsigned int gaps = 0;

	/* One run of zeroes is a stray byte, padding, or the hole in a rotated log. */
	for (size_t i = 0; i < reader->length; i++)
		gaps += !reader->bytes[i] && (!i || reader->bytes[i - 1]);
	if (gaps > 1)
		die("%s is not text, or is UTF-16 with no byte-order mark: %s", reader->name,
		    "try --encoding UTF-16LE or UTF-16BE");
	if (!is_utf8(reader))
		warnx("%s is not UTF-8: reading it as Windows-1252; --encoding names another",
		      reader->name);
}

/*
 * To the driver a lone CR starts the line again, as in a progress report. A
 * saved file that has no LF at all is from an old Macintosh instead.
 */
static bool ends_lines_with_cr(const struct reader *reader, const char *text, size_t length)
{
	return is_regular(reader->fd) && memchr(text, '\r', length) && !memchr(text, '\n', length);
}

static void pass_on(struct reader *reader, bool is_file, void (*sink)(const char *, size_t))
{
	static char converted[4 * BLOCK];
	bool first = true, cr_lines = false;

	if (reader->encoding)
		start_converter(reader);

	do {
		char *text = reader->encoding ? converted : reader->bytes;
		size_t length = reader->length;

		if (reader->encoding)
			length = convert(reader, converted, sizeof(converted));
		else
			reader->length = 0;
		if (!length)
			continue;
		if (first)
			cr_lines = is_file && ends_lines_with_cr(reader, text, length);
		first = false;
		for (size_t i = 0; cr_lines && i < length; i++)
			text[i] = text[i] == '\r' ? '\n' : text[i];
		sink(text, length);
	} while (fill(reader));

	if (reader->length)
		die("%s ends in the middle of a %s character", reader->name, reader->encoding);
	if (reader->encoding) {
		char *end = converted;
		size_t room = sizeof(converted);

		/* Some converters hold a letter back in case an accent follows. */
		iconv(reader->converter, NULL, NULL, &end, &room);
		if (end > converted)
			sink(converted, end - converted);
		iconv_close(reader->converter);
	}
}

static void discard(const char *text, size_t length)
{
	(void)text;
	(void)length;
}

/* A saved file that is wrong further down is refused before any of it is shown. */
static void check_conversion(const struct reader *reader)
{
	static struct reader trial;
	off_t offset = lseek(reader->fd, 0, SEEK_CUR);

	trial = *reader;
	pass_on(&trial, false, discard);
	if (lseek(reader->fd, offset, SEEK_SET) < 0)
		die_errno("cannot read %s", reader->name);
}

void input_read(struct input *input, void (*sink)(const char *text, size_t length))
{
	static struct reader reader;

	open_reader(&reader, input);
	if (!reader.encoding)
		reader.encoding = marked_encoding(&reader);
	if (reader.encoding && is_regular(reader.fd))
		check_conversion(&reader);
	if (!reader.encoding && !input->was_read)
		check_unmarked(&reader);
	input->was_read = true;
	pass_on(&reader, input->file, sink);
	close(reader.fd);
}
