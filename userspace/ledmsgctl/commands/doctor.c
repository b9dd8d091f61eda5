// SPDX-License-Identifier: GPL-2.0-only
/* ledmsgctl doctor: goes from the module to the lit display, and reports what is in the way. */
#include <glob.h>
#include <stdlib.h>

#include "doctor/config.h"
#include "doctor/module.h"
#include "doctor/pins.h"
#include "doctor/report.h"
#include "doctor/settings.h"
#include "command.h"

static void doctor(int argc, char **argv)
{
	bool described, present;
	glob_t found;

	no_options(argc, argv);
	expect_arguments(argc, 0, 0);
	/* Keeps the order, should a part fail with an error of its own. */
	setlinebuf(stdout);

	present = !glob("/sys/class/ledmsg/ledmsg*", 0, NULL, &found);
	globfree(&found);
	described = read_live_tree();
	examine_live_tree(examine_module(described));
	examine_config(described || present);
	if (present)
		examine_display();
	if (has_problems())
		quit(EXIT_FAILURE);
	puts("\nThe software is in order. If the display is dark, check its supply and wiring;\n"
	     "'ledmsgctl test' reveals a wrong polarity.");
}

const struct command doctor_command = {
	.name = "doctor",
	.arguments = "",
	.summary = "say why the display is dark, and what mends it",
	.help = "Checks the kernel headers, the DKMS build, the module, config.txt, who else\n"
		"holds the pins, your permissions and the settings. It changes nothing. The\n"
		"status is 1 if it found a problem.\n",
	.run = doctor,
};
