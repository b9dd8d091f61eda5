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
#include "config-file.h"

#define FIRMWARE	"/boot/firmware"
#define BLANKS		" \t"

static char *read_text(const char *path)
{
	FILE *file = open_input(path);
	char *text = NULL;
	size_t size = 0;
	ssize_t length = getdelim(&text, &size, '\0', file);

	if (ferror(file))
		die_errno("cannot read %s", path);
	if (length > 0 && !text[length - 1])
		die("%s is not plain text; was it saved as UTF-16?", path);
	fclose(file);
	if (length > 0)
		return text;
	free(text);
	return allocate(1, 1);
}

/* Since Bookworm, /boot/config.txt is only a note that names the real one. */
const char *boot_objection(void)
{
	bool placeholder;
	char *text;

	if (!access(FIRMWARE "/config.txt", F_OK))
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
	return access(FIRMWARE "/config.txt", F_OK) ? "/boot" : FIRMWARE;
}

void config_insert(struct config *config, size_t at, const char *text)
{
	struct config_line *lines = resize(config->lines, config->count + 1, sizeof(*lines));

	if (at && !strchr(lines[at - 1].ending, '\n'))
		lines[at - 1].ending = config->ending;
	memmove(lines + at + 1, lines + at, (config->count++ - at) * sizeof(*lines));
	lines[at] = (struct config_line) { format_string("%s", text), config->ending, false };
	config->lines = lines;
}

void config_read(struct config *config, const char *directory)
{
	char *copy, *rest;

	*config = (struct config) { .path = format_string("%s/config.txt", directory) };
	config->original = read_text(config->path);
	config->ending = strstr(config->original, "\r\n") ? "\r\n" : "\n";
	copy = format_string("%s", config->original);
	for (rest = copy; rest && *rest;) {
		char *text = strsep(&rest, "\n");
		size_t length = strlen(text);
		bool cr = length && text[length - 1] == '\r';

		text[length - cr] = '\0';
		config_insert(config, config->count, text);
		config->lines[config->count - 1].ending = rest ? &"\r\n"[!cr] : &"\r"[!cr];
	}
	free(copy);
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
	char *draft = format_string("%s.XXXXXX", path);
	int fd = mkostemp(draft, O_CLOEXEC), error;

	if (fd < 0)
		explain_write_failure(path, errno);
	/* FAT has neither modes nor owners, and may refuse both. */
	if (!fchmod(fd, like->st_mode & 0777))
		(void)!fchown(fd, like->st_uid, like->st_gid);
	if (dprintf(fd, "%s", text) < 0 || fsync(fd) || rename(draft, path) || syncfs(fd)) {
		error = errno;
		unlink(draft);
		explain_write_failure(path, error);
	}
	close(fd);
	free(draft);
}

static char *join_lines(const struct config *config)
{
	size_t size = 1;
	char *text, *end;

	for (size_t i = 0; i < config->count; i++)
		size += strlen(config->lines[i].text) + strlen(config->lines[i].ending);
	text = allocate(size, 1);
	end = text;
	for (size_t i = 0; i < config->count; i++)
		if (!config->lines[i].removed)
			end = stpcpy(stpcpy(end, config->lines[i].text), config->lines[i].ending);
	return text;
}

bool config_write(const struct config *config)
{
	char *backup = format_string("%s" CONFIG_BACKUP, config->path);
	char *text = join_lines(config), *real = realpath(config->path, NULL);
	bool changed = strcmp(text, config->original);
	struct stat status;

	if (!real || stat(real, &status))
		die_errno("%s", config->path);
	if (changed) {
		replace_file(backup, config->original, &status);
		replace_file(real, text, &status);
	}
	free(real);
	free(text);
	free(backup);
	return changed;
}

static const char *line_start(const struct config *config, size_t at)
{
	const struct config_line *line = &config->lines[at];

	return line->removed ? "" : line->text + strspn(line->text, BLANKS);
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
