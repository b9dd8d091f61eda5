// SPDX-License-Identifier: GPL-2.0-only
/* Finds config.txt, reads it as lines, and replaces it in one step. */
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/exit.h"
#include "base/file.h"
#include "config-file.h"

#define FIRMWARE	"/boot/firmware"
#define BLANKS		" \t"
#define BYTE_ORDER_MARK	"\xef\xbb\xbf"
#define MOST_NESTED	4

static char *read_text(const char *path)
{
	size_t size;
	char *text = file_read(path, &size);

	if (strlen(text) != size)
		die("%s is not plain text; was it saved as UTF-16?", path);
	return text;
}

static const char *named_directory(void)
{
	const char *directory = getenv("LEDMSG_BOOT");

	return directory && *directory ? directory : NULL;
}

/* Since Bookworm, /boot/config.txt is only a note that names the real one. */
const char *boot_objection(void)
{
	bool placeholder;
	char *text;

	if (named_directory() || !access(FIRMWARE "/config.txt", F_OK))
		return NULL;
	if (access("/boot/config.txt", F_OK))
		return "found no " FIRMWARE "/config.txt or /boot/config.txt\n"
		       "On a Raspberry Pi, mount the boot partition. Elsewhere, try a display\n"
		       "with no hardware: sudo modprobe ledmsg virtual=60x7";
	text = read_text("/boot/config.txt");
	placeholder = strstr(text, FIRMWARE "/config.txt");
	free(text);
	return placeholder ? "/boot/config.txt is a placeholder, and the real one is not there\n"
			     "Mount the boot partition: sudo mount " FIRMWARE : NULL;
}

const char *boot_directory(void)
{
	const char *objection = boot_objection();

	if (objection)
		die("%s", objection);
	return named_directory() ?: access(FIRMWARE "/config.txt", F_OK) ? "/boot" : FIRMWARE;
}

void config_insert(struct config *config, size_t at, const char *text)
{
	struct config_line *lines = resize(config->lines, config->count + 1, sizeof(*lines));

	memmove(lines + at + 1, lines + at, (config->count++ - at) * sizeof(*lines));
	lines[at] = (struct config_line) {
		.text = format_string("%s", text),
		.ending = config->ending,
	};
	config->lines = lines;
}

static size_t mark_length(const char *text)
{
	size_t length = strlen(BYTE_ORDER_MARK);

	return strncmp(text, BYTE_ORDER_MARK, length) ? 0 : length;
}

static const char *line_start(const struct config *config, size_t at)
{
	const struct config_line *line = &config->lines[at];

	return line->removed ? "" : line->text + strspn(line->text, BLANKS);
}

static const char *included_name(const struct config *config, size_t at)
{
	const char *text = line_start(config, at);
	size_t length = strcspn(text, BLANKS);

	if (length != strlen("include") || strncmp(text, "include", length) || !text[length])
		return NULL;
	return text + length + strspn(text + length, BLANKS);
}

/* Takes @text apart, and frees it. */
static void add_lines(struct config *config, const char *directory, char *text,
		      const char *included, int depth)
{
	char *rest = text + mark_length(text), *path;

	for (size_t number = 1; rest && *rest; number++) {
		char *line = strsep(&rest, "\n");
		size_t length = strlen(line), at = config->count;
		bool cr = length && line[length - 1] == '\r';
		const char *name;

		line[length - cr] = '\0';
		config_insert(config, at, line);
		config->lines[at].ending = rest ? &"\r\n"[!cr] : &"\r"[!cr];
		config->lines[at].included = included;
		config->lines[at].number = number;

		name = included_name(config, at);
		if (!name || depth == MOST_NESTED)
			continue;
		path = format_string("%s/%.*s", directory, (int)strcspn(name, BLANKS), name);
		if (*name && !access(path, R_OK))
			add_lines(config, directory, read_text(path), path, depth + 1);
		else
			free(path);
	}
	free(text);
}

void config_read(struct config *config, const char *directory)
{
	*config = (struct config) { .path = format_string("%s/config.txt", directory) };
	config->original = read_text(config->path);
	if (!strchr(config->original, '\n') && (strchr(config->original, '\r') ?: "\r")[1])
		die("the lines of %s end in a bare CR; save it with LF or CRLF", config->path);
	config->ending = strstr(config->original, "\r\n") ? "\r\n" : "\n";
	add_lines(config, directory, format_string("%s", config->original), NULL, 0);
}

void config_lock(void)
{
	int fd = open(boot_directory(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);

	if (fd < 0 || flock(fd, LOCK_EX))
		die_errno("cannot lock %s", boot_directory());
}

static _Noreturn void explain_write_failure(const char *path, int error)
{
	if (error == EACCES || error == EPERM)
		die("no permission to write %s; use sudo", path);
	if (error == EROFS)
		die("%s is read-only; first: sudo mount -o remount,rw %s", path, boot_directory());
	die("cannot write %s: %s", path, strerror(error));
}

/* A Pi with half a config.txt may not boot, so the file appears whole or not at all. */
static void replace_file(const char *path, const char *text, const struct stat *like)
{
	int error = file_replace(path, text, strlen(text), like);

	if (error)
		explain_write_failure(path, error);
}

/* The firmware may miss a line behind a byte-order mark, so no other line takes that place. */
static char *join_lines(const struct config *config)
{
	size_t size, mark = mark_length(config->original);
	bool unended = mark;
	char *text;
	FILE *out = open_memstream(&text, &size);

	if (!out)
		die("out of memory");
	fwrite(config->original, 1, mark, out);
	for (size_t i = 0; i < config->count; i++) {
		const struct config_line *line = &config->lines[i];

		if (line->removed || line->included)
			continue;
		fprintf(out, "%s%s%s", unended && (i || !line->number) ? config->ending : "",
			line->text, line->ending);
		unended = !strchr(line->ending, '\n');
	}
	if (ferror(out) || fclose(out))
		die("out of memory");
	return text;
}

bool config_changed(const struct config *config)
{
	char *text = join_lines(config);
	bool changed = strcmp(text, config->original);

	free(text);
	return changed;
}

void config_write(const struct config *config)
{
	char *backup = format_string("%s" BACKUP_SUFFIX, config->path);
	char *text = join_lines(config), *real = realpath(config->path, NULL);
	struct stat status;

	if (!real || stat(real, &status))
		die_errno("%s", config->path);
	/* Otherwise the backup would be the file that the error names. */
	if (access(boot_directory(), W_OK))
		explain_write_failure(config->path, errno);
	replace_file(backup, config->original, &status);
	replace_file(real, text, &status);
	free(real);
	free(text);
	free(backup);
}

const char *config_place(const struct config *config, size_t at)
{
	const struct config_line *line = &config->lines[at];
	static char place[PATH_MAX];

	snprintf(place, sizeof(place), "line %zu of %s", line->number,
		 line->included ?: config->path);
	return place;
}

bool config_is_behind_mark(const struct config *config, size_t at)
{
	return !at && mark_length(config->original);
}

bool config_needs_all(const struct config *config)
{
	for (size_t at = config->count; at--;) {
		if (config->lines[at].included || included_name(config, at))
			return true;
		if (config_is_section(config, at))
			break;
	}
	return config_condition(config, config->count);
}

const char *config_value(const struct config *config, size_t at, const char *key)
{
	const char *text = line_start(config, at);
	size_t length = strlen(key);

	return !strncmp(text, key, length) && text[length] == '=' ? text + length + 1 : NULL;
}

bool config_is_section(const struct config *config, size_t at)
{
	return *line_start(config, at) == '[';
}

const char *config_condition(const struct config *config, size_t at)
{
	while (at--) {
		const char *header = line_start(config, at);

		if (*header == '[')
			return strncasecmp(header, "[all]", strlen("[all]")) ? header : NULL;
	}
	return NULL;
}
