// SPDX-License-Identifier: GPL-2.0-only
/* ledmsgctl save: writes the display's settings, font and message to a restore file. */
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/file.h"
#include "display/attribute.h"
#include "display/display.h"
#include "saved/keys.h"
#include "saved/merge.h"
#include "command.h"

static struct restore_file old;
static struct state state;

static void write_file(const char *path, const char *bytes, size_t size, const struct stat *like)
{
	int error = file_replace(path, bytes, size, like);

	if (error == EACCES || error == EPERM)
		die("no permission to write %s; use sudo", path);
	if (error)
		die("cannot write %s: %s", path, strerror(error));
}

/* A mistyped name must not cost a font, or a letter, its content. */
static void expect_restore_file(void)
{
	bool foreign = false;

	for (size_t i = 0; i < old.count; i++) {
		if (old.assignments[i].key && key_is_known(old.assignments[i].key))
			return;
		foreign |= !old.assignments[i].key;
	}
	if (foreign)
		die("%s is not a restore file; choose another name, or remove it first", old.name);
}

static void save_in(const char *path)
{
	struct stat like = { .st_mode = 0644, .st_uid = -1, .st_gid = -1 };
	char *real = realpath(path, NULL), *bytes = NULL, *text, *changes;
	char *backup = format_string("%s" BACKUP_SUFFIX, path);
	size_t size = 0, length, changes_length;
	FILE *to = open_memstream(&text, &length);
	FILE *report = open_memstream(&changes, &changes_length);

	if (!to || !report || (real && stat(real, &like)))
		die_errno("%s", path);
	if (real && !S_ISREG(like.st_mode))
		die("%s is not a plain file; - is standard output", path);
	if (real && access(real, R_OK | W_OK) && errno == EACCES)
		die("no permission to write %s; use sudo", path);
	if (real)
		bytes = file_read(real, &size);
	restore_file_parse(&old, path, bytes ?: "", size);
	expect_restore_file();
	merge_state(&old, &state, to, report);
	fclose(to);
	fclose(report);

	if (size && !strcmp(text, old.text)) {
		printf("%s is up to date.\n", path);
	} else {
		if (size)
			write_file(backup, bytes, size, &like);
		write_file(real ?: path, text, length, &like);
		printf("Saved %s.\n%s", path, changes);
		if (size)
			printf("The file as it was is %s.\n", backup);
	}
	free(changes);
	free(text);
	free(backup);
	free(bytes);
	free(real);
}

static void save(int argc, char **argv)
{
	static char *path;

	no_options(argc, argv);
	expect_arguments(argc, 0, 1);

	state_read(&state);
	if (display_info(display_open(O_RDONLY)).flags & LEDMSG_INFO_FRAME_SET)
		warnx("the picture is not saved, only the text behind it");
	warn_if_dark();

	path = argv[optind] ?: saved_path();
	if (optind == argc && mkdir(SAVED_DIRECTORY, 0755) && errno == EACCES)
		die("no permission to write %s; use sudo", path);
	if (strcmp(path, "-")) {
		save_in(path);
		return;
	}
	restore_file_parse(&old, path, "", 0);
	merge_state(&old, &state, stdout, stderr);
}

const struct command save_command = {
	.name = "save",
	.arguments = "[FILE]",
	.summary = "keep the settings, font, zones and messages for the next boot",
	.help = "Writes the settings, font, zones and messages to FILE; - is standard output.\n"
		"The default is the display's own file, such as /etc/ledmsg/ledmsg0.conf, which\n"
		"needs sudo and is restored at every boot.\n\n"
		"Your comments in the file stay. Each line that changes is named, and the old\n"
		"file is kept as FILE" BACKUP_SUFFIX ".\n",
	.run = save,
};
