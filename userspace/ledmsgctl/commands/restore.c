// SPDX-License-Identifier: GPL-2.0-only
/* ledmsgctl restore: applies what it can of a restore file, and names the other lines. */
#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/file.h"
#include "display/display.h"
#include "display/settings.h"
#include "display/zone-owner.h"
#include "saved/keys.h"
#include "saved/state.h"
#include "saved/syntax.h"
#include "command.h"

static struct restore_file file;
static bool incomplete;
/* The zone whose keys are being applied, from 1; 0 is the display. */
static unsigned int zone_number;
static struct zone zone;

/*
 * Like fork(). Whatever applies a line exits if it fails, so each line gets a process
 * of its own, whose messages name it. Here that ends, and @applied says how.
 */
static bool in_child(unsigned int line, bool *applied)
{
	pid_t child = fork();
	int status;

	if (!child) {
		program_invocation_short_name = format_string("ledmsgctl: %s, line %u", file.name,
							      line);
		return true;
	}
	if (child < 0 || waitpid(child, &status, 0) < 0)
		die_errno("cannot apply line %u", line);
	if (WIFSIGNALED(status))
		warnx("%s, line %u: %s", file.name, line, strsignal(WTERMSIG(status)));
	incomplete |= status != 0;
	*applied = !status;
	return false;
}

/* An empty value is as none. */
static const struct assignment *find(const char *key)
{
	char *in_zone = zone_number ? key_for_zone(zone_number, key) : NULL;
	const struct assignment *found = restore_file_find(&file, in_zone ?: key);

	free(in_zone);
	return found && *found->value ? found : NULL;
}

static bool apply(const struct assignment *assignment, void (*put)(const char *value))
{
	bool applied = false;

	if (assignment && in_child(assignment->line, &applied)) {
		put(assignment->value);
		quit(EXIT_SUCCESS);
	}
	return applied;
}

/* At boot a relative path has always started at the root. Else it is beside the file. */
static char *font_path(const char *value)
{
	const char *beside = dirname(strdupa(file.name));

	for (size_t i = 0; *value != '/' && i < 2; i++) {
		char *path = format_string("%s/%s", i ? beside : "", value);

		if (!access(path, F_OK))
			return path;
		free(path);
	}
	return (char *)value;
}

static void put_font(const char *value)
{
	const struct assignment *size = find("FONT_SIZE");
	char *path = font_path(value);

	if (size)
		call_command(&font_command,
			     (char *[]){ "font", "--size", size->value, "--", path, NULL });
	else
		call_command(&font_command, (char *[]){ "font", "--", path, NULL });
}

static void put_message(const char *value)
{
	call_command(&show_command, (char *[]){ "show", "--lines", "--", (char *)value, NULL });
}

/* Splits at white space, and notes each word's line. A word that starts with # ends its line. */
static int split_words(const struct assignment *settings, char **words, unsigned int *lines)
{
	char *rest = settings->value;
	int count = 0;

	for (unsigned int line = settings->line; rest; line++) {
		char *word = strtok(strsep(&rest, "\n"), " \t");

		for (; word && *word != '#'; word = strtok(NULL, " \t")) {
			words[count] = word;
			lines[count++] = line;
		}
	}
	return count;
}

/* Each line of the value is one "set": all of its settings apply, or none. */
static void apply_settings(const struct assignment *settings)
{
	size_t most = strlen(settings->value) + 2;
	char **argv = allocate(most, sizeof(*argv)), **words = argv + 1;
	unsigned int *lines = allocate(most, sizeof(*lines));
	int count = split_words(settings, words, lines);

	for (int first = 0, end = 0; first < count; first = end) {
		int names = 0;
		bool applied;

		for (; end < count && lines[end] == lines[first]; names++) {
			struct setting setting;

			end += setting_parse(&setting, words + end);
			free(setting.name);
		}
		if (in_child(lines[first], &applied)) {
			words[end] = NULL;
			argv[first] = "set";
			call_command(&set_command, argv + first);
			quit(EXIT_SUCCESS);
		}
		if (!applied && names > 1)
			warnx("%s, line %u: so none of this line's settings was applied", file.name,
			      lines[first]);
	}
	free(lines);
	free(argv);
}

static bool has_glyphs(void)
{
	size_t size;

	free(display_read_glyphs(&size));
	return size;
}

/* What a person wrote comes after what save wrote, and so prevails. */
static void restore_display(void)
{
	bool has_font;

	apply(find("SAVED_SEGMENTS"), state_put_segments);
	apply(find("SAVED_GLYPHS"), state_put_glyphs);
	has_font = apply(find("FONT"), put_font);
	if (find("SETTINGS"))
		apply_settings(find("SETTINGS"));
	/* The saved name of a built-in font has unloaded it. */
	if (has_font && !has_glyphs())
		apply(find("FONT"), put_font);
	apply(find("SAVED_MESSAGE"), state_put_message);
	apply(find("MESSAGE"), put_message);
	apply(find("SAVED_CURSOR"), state_put_cursor);
}

static void put_owner(const char *value)
{
	char *owner = zone_owner(&zone);

	if (!owner || strcmp(owner, value))
		zone_give(&zone, value);
	free(owner);
}

static void expect_zone(const char *value)
{
	zone_find(state_zone(value).name);
}

static void restore_zone(bool content, bool owner)
{
	const struct assignment *place = find(NULL);
	char *whole = strdupa(display_path()), *node;

	if (!content && !find("OWNER"))
		return;
	if (!apply(place, content ? state_put_zone : expect_zone))
		return;

	zone = state_zone(place->value);
	node = zone_node(&zone);
	display_choose(node);
	if (content)
		restore_display();
	display_choose(whole);
	if (owner)
		apply(find("OWNER"), put_owner);
	free(node);
}

/* Whether it is for a zone that the file does not have. */
static bool is_orphan(const char *key)
{
	const char *end = strchr(key, '_');

	return end && !strncmp(key, ZONE_PREFIX, strlen(ZONE_PREFIX)) &&
	       !find(strndupa(key, end - key));
}

static void name_unusable_lines(void)
{
	for (size_t i = 0; i < file.count; i++) {
		const struct assignment *one = &file.assignments[i];
		bool unknown = one->key && !key_is_known(one->key);
		bool orphan = one->key && !unknown && is_orphan(one->key);

		if (one->flaw)
			warnx("%s, line %u: %s", file.name, one->line, one->flaw);
		if (unknown)
			warnx("%s, line %u: unknown key '%.40s'%s", file.name, one->line, one->key,
			      key_advice(one->key));
		else if (orphan)
			warnx("%s, line %u: not used, as no line sets %.*s", file.name, one->line,
			      (int)strcspn(one->key, "_"), one->key);
		else if (one->key && restore_file_find(&file, one->key) != one)
			warnx("%s, line %u: not used, as line %u sets %s too", file.name, one->line,
			      restore_file_find(&file, one->key)->line, one->key);
		incomplete |= one->flaw || unknown || orphan;
	}
}

/* The unit passes its file as standard input, since only root may be able to open it. */
static const char *name_of(const char *path)
{
	static char target[PATH_MAX];

	if (strcmp(path, "-"))
		return path;
	return readlink("/proc/self/fd/0", target, sizeof(target) - 1) > 0 && *target == '/' ?
	       target : "standard input";
}

static void restore(int argc, char **argv)
{
	static const struct option options[] = {
		{ "no-owners", no_argument, NULL, 'n' },
		{ "only-owners", no_argument, NULL, 'o' },
		{ }
	};
	bool content = true, owners = true;
	const struct assignment *device;
	static char *path;
	char *bytes;
	size_t size;

	for (int option; (option = next_option(argc, argv, options)) != -1;) {
		content = option == 'n';
		owners = option == 'o';
	}
	expect_arguments(argc, 0, 1);
	path = argv[optind] ?: saved_path();
	if (optind == argc && access(path, F_OK) && errno == ENOENT)
		die("there is no %s; 'sudo ledmsgctl save' writes it", path);
	bytes = file_read(path, &size);
	restore_file_parse(&file, name_of(path), bytes, size);
	free(bytes);

	device = restore_file_find(&file, "LEDMSG_DEVICE");
	if (device && !device_was_given())
		display_choose(*device->value ? device->value : "0");
	close(display_open(O_WRONLY));
	/* The values are UTF-8 now, whatever the locale. */
	setlocale(LC_CTYPE, "C");

	if (content) {
		name_unusable_lines();
		restore_display();
	}
	for (zone_number = 1; zone_number <= ZONES_MAX; zone_number++)
		restore_zone(content, owners);
	if (incomplete)
		quit(EXIT_FAILURE);
}

const struct command restore_command = {
	.name = "restore",
	.arguments = "[-n | -o] [FILE]",
	.summary = "apply saved settings, font, zones and messages",
	.help = "Applies FILE, by default the display's own, such as /etc/ledmsg/ledmsg0.conf;\n"
		"- is standard input. 'ledmsgctl save' writes such a file, and so can you:\n\n"
		"  FONT=/usr/share/fonts/X11/misc/5x7.pcf.gz\n"
		"  SETTINGS=\"brightness=120 mode=bounce\"\n"
		"  MESSAGE=\"Welcome\"  # each line is optional\n\n"
		"A line that cannot be used is named, the rest is applied, and the status is 1.\n\n"
		"  -n, --no-owners    leave out giving zones to their owners, which needs root\n"
		"  -o, --only-owners  do nothing else\n",
	.run = restore,
};
