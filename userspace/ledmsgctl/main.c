// SPDX-License-Identifier: GPL-2.0-only
/* ledmsgctl: the table of commands. */
#include <locale.h>

#include "commands/command.h"

static const struct command *const commands[] = {
	&show_command,
	&queue_command,
	&clear_command,
	&get_command,
	&set_command,
	&zone_command,
	&status_command,
	&save_command,
	&restore_command,
	&watch_command,
	&test_command,
	&transitions_command,
	&edit_command,
	&font_command,
	&glyph_command,
	&image_command,
	&screenshot_command,
	&serial_command,
	&mqtt_command,
	&setup_command,
	&guide_command,
	&doctor_command,
	NULL
};

int main(int argc, char **argv)
{
	setlocale(LC_CTYPE, "");
	run_command(commands, argc, argv);
}
