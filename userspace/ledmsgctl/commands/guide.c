// SPDX-License-Identifier: GPL-2.0-only
/* ledmsgctl guide: finds how a chain of MAX7219 matrices is wired, from what its user sees. */
#include <ctype.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "boot/config-entry.h"
#include "display/attribute.h"
#include "display/display.h"
#include "display/max7219-chain.h"
#include "display/saved-frame.h"
#include "command.h"

#define OVERLAY		"ledmsg-max7219"
#define MOST_MODULES	512

static struct chain loaded, found;
static int fd;

/* Byte by byte, so that Ctrl-C finds us waiting, and puts the display back. */
static const char *read_answer(void)
{
	static char answer[32];
	size_t length = 0;
	char c = 0;

	flush_output();
	while (c != '\n') {
		wait_for_input(STDIN_FILENO, -1);
		if (read(STDIN_FILENO, &c, 1) != 1) {
			if (length)
				break;
			die("no answer; nothing was changed");
		}
		if (!isspace((unsigned char)c) && length < sizeof(answer) - 1)
			answer[length++] = tolower((unsigned char)c);
	}
	answer[length] = '\0';
	return answer;
}

/* Returns which of @choices, with slashes between, the answer is the start of. */
static unsigned int ask(bool (*pattern)(struct output), const char *question, const char *choices)
{
	chain_light(fd, &loaded, pattern);
	for (printf("\n%s [%s] ", question, choices);; printf("Type one of %s: ", choices)) {
		const char *answer = read_answer(), *choice = choices;

		for (unsigned int i = 0; *answer && choice; i++) {
			if (!strncmp(choice, answer, strlen(answer)))
				return i;
			choice = strchr(choice, '/');
			choice = choice ? choice + 1 : NULL;
		}
		if (!strcmp(answer, "q") || !strcmp(answer, "quit"))
			quit(EXIT_FAILURE);
	}
}

static unsigned int count_modules(const struct chain *chain)
{
	return chain->across * chain->down;
}

static void ask_size(void)
{
	struct ledmsg_info info = display_info(fd);

	found = (struct chain){ .across = info.width / 8, .down = info.height / 8 };
	printf("\nHow many 8x8 modules are there? For two rows of four, type 4x2. [%u",
	       found.across);
	printf(found.down > 1 ? "x%u] " : "] ", found.down);
	for (;; printf("Type a number such as 4, or 4x2: ")) {
		const char *answer = read_answer();
		char *end;
		unsigned long across = strtoul(answer, &end, 10);
		unsigned long down = *end == 'x' ? strtoul(end + 1, &end, 10) : 1;

		if (!*answer)
			return;
		if (*answer == 'q')
			quit(EXIT_FAILURE);
		if (!*end && across && down && across <= MOST_MODULES / down) {
			found = (struct chain){ .across = across, .down = down };
			return;
		}
	}
}

static bool first_module(struct output output)
{
	return !output.chip;
}

static bool first_of_second_row(struct output output)
{
	return output.chip == found.across;
}

static bool first_lines(struct output output)
{
	return !output.digit;
}

static bool first_line(struct output output)
{
	return first_module(output) && first_lines(output);
}

static bool start_of_first_line(struct output output)
{
	return first_line(output) && output.bit >= 6;
}

/* An F has no symmetry, and the bar beneath it counts the modules. */
static bool proof(struct output output)
{
	static const __u8 letter[] = { 0x78, 0x40, 0x70, 0x40, 0x40, 0x00, 0x00 };
	struct dot dot;

	if (output.chip >= count_modules(&found))
		return false;
	dot = chain_dot(&found, output);
	if (dot.y % 8 == 7)
		return dot.x % 8 <= (dot.y / 8 * found.across + dot.x / 8) % 7;
	return letter[dot.y % 8] & 0x80 >> dot.x % 8;
}

static void ask_wiring(void)
{
	static const unsigned int edges[] = {
		0, REVERSE_DIGITS, DIGITS_ARE_COLUMNS, DIGITS_ARE_COLUMNS | REVERSE_DIGITS
	};

	if (found.across > 1)
		found.cable_at_left = !ask(first_module,
					   "The module nearest the Pi's wires is lit. At which end?",
					   "left/right");
	if (found.down > 1)
		found.cable_at_bottom = ask(first_module, "In which row is the lit module?",
					    "top/bottom");
	found.wiring = edges[ask(first_line, "One edge of that module is lit. Which?",
				 "top/bottom/left/right")];
	if (ask(start_of_first_line, "Only two dots of that line remain. At which end of it?",
		found.wiring & DIGITS_ARE_COLUMNS ? "top/bottom" : "left/right"))
		found.wiring |= REVERSE_BITS;
}

static void ask_layout(void)
{
	if (ask(first_lines, "Is the same edge lit on every module?", "yes/no"))
		found.layout = LAYOUT_SNAKE;
	else if (found.across > 1 &&
		 ask(first_of_second_row, "A module of the next row is lit. At which end?",
		     "left/right") == found.cable_at_left)
		found.layout = LAYOUT_SNAKE_UPRIGHT;
}

static bool find_wiring(void)
{
	ask_size();
	if (count_modules(&found) > count_modules(&loaded))
		printf("Only the first %u can be driven until the reboot; ignore the others.\n",
		       count_modules(&loaded));
	ask_wiring();
	if (found.down > 1 && found.across < count_modules(&loaded))
		ask_layout();
	return !ask(proof, "Does each module show an upright F, above a bar that grows from left\n"
			   "to right?", "yes/no");
}

static bool is_geometry(const char *setting)
{
	static const char *const names[] = {
		"width", "height", "module", "layout", "cable_at_left", "cable_at_bottom", "rotate",
		"mirror",
	};
	size_t length = strcspn(setting, "=");

	for (size_t i = 0; i < ARRAY_SIZE(names); i++)
		if (length == strlen(names[i]) && !strncmp(setting, names[i], length))
			return true;
	return false;
}

static void print_quoted(const char *word)
{
	bool plain = true;

	for (const char *c = word; *c; c++)
		plain &= isalnum((unsigned char)*c) || strchr("=_-", *c);
	fputs(plain ? " " : " '", stdout);
	for (; *word; word++)
		printf(*word == '\'' ? "'\\''" : "%c", *word);
	fputs(plain ? "" : "'", stdout);
}

/* setup replaces the panel's lines, so the line keeps their pins, speed and message. */
static void print_result(void)
{
	static struct config config;
	struct entry entry = { };
	unsigned int chains = 0;

	if (!boot_objection())
		config_read(&config, boot_directory());
	while (next_entry(&config, &entry))
		chains += !strcmp(entry.name, OVERLAY);

	if (chains > 1)
		printf("\n%s has several chains, and setup would replace them all.\n%s\n\n   ",
		       config.path, "Give this one these parameters, and no rotate or mirror:");
	else
		printf("\nRun this, and reboot:\n\n    sudo ledmsgctl setup max7219");
	printf(" width=%u height=%u module=%u%s%s", 8 * found.across, 8 * found.down, found.wiring,
	       found.cable_at_left ? " cable_at_left" : "",
	       found.cable_at_bottom ? " cable_at_bottom" : "");
	if (found.layout != LAYOUT_ROWS)
		printf(" layout=%s", chain_layouts[found.layout]);
	if (!chains && chain_property("reg"))
		printf(" cs=%u", chain_property("reg"));
	while (chains == 1 && next_entry(&config, &entry))
		for (size_t i = 0; !strcmp(entry.name, OVERLAY) && i < entry.setting_count; i++)
			if (!is_geometry(entry.settings[i]))
				print_quoted(entry.settings[i]);
	puts("");
	if (found.down > 1 && found.across >= count_modules(&loaded))
		puts("\nThe other rows could not be tried: run the guide again after the reboot.");
}

static void put_back(void)
{
	restore_picture(fd);
}

static void guide(int argc, char **argv)
{
	no_options(argc, argv);
	expect_arguments(argc, 0, 0);

	fd = display_open(O_RDWR);
	loaded = chain_loaded();
	if (attribute_number("queued", 0))
		die("queued lines would hide the patterns; wait, or: ledmsgctl clear");
	save_picture(fd);
	undo_at_exit(put_back);

	puts("Hold the display as it will hang, and look at it from the front. A first letter\n"
	     "is answer enough, and q gives up. If it stays dark: ledmsgctl doctor");
	while (!find_wiring())
		puts("\nThen once more. Should it fail again, look for a loose wire, and for\n"
		     "modules of two makes in one chain.");
	print_result();
}

const struct command guide_command = {
	.name = "guide",
	.arguments = "",
	.summary = "find the setup line for a MAX7219 strip whose text is jumbled",
	.help = "Shows patterns on a chain of MAX7219 matrices, asks what you see, and prints\n"
		"the 'ledmsgctl setup' line that makes its text upright. It changes nothing, and\n"
		"needs no reboot between tries.\n\n"
		"Start from any 'sudo ledmsgctl setup max7219', and a reboot.\n",
	.run = guide,
};
