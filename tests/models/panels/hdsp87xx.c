// SPDX-License-Identifier: GPL-2.0-only
/*
 * HP's HDSP-87xx in RAM entry. The rig's module answers on Ready, and repeats
 * that input on GPIO 28 for this model to see.
 *
 * The layout of the control word is unknown, so the model takes whichever word
 * the option "control_word" names. Its default is arbitrary, not HP's.
 */
#include "checks/sent.h"
#include "chips/ascii64.h"
#include "chips/write-bus.h"

#define COLUMNS_MAX	40
#define LONGEST_READ	(700 * US)
/* Unconfirmed. HP's 6800 program leaves a little more between two words. */
#define LEAST_GAP	(30 * US)

struct hdsp87xx {
	struct write_bus bus;
	struct signal select, ready;
	int control_word, first_address;
	bool from_right;	/* its addresses count that way */
	bool configured;
	bool taken;	/* since the select went on */
	u8 ram[COLUMNS_MAX];
};

static void hdsp_init(struct model *m)
{
	struct hdsp87xx *hdsp = m->chip;

	write_bus_init(m, &hdsp->bus, NULL, 8, 6);
	hdsp->select = opt_signal(m, "select", "6:low");
	hdsp->ready = opt_signal(m, "ready", "28");
	hdsp->control_word = opt_int(m, "control_word", 0xa5);
	hdsp->first_address = opt_int(m, "first_address", 0);
	hdsp->from_right = opt_int(m, "from_right", 0);
	hp_face_init(m, 16, COLUMNS_MAX);
}

static void hdsp_light(struct model *m)
{
	struct hdsp87xx *hdsp = m->chip;

	for (int x = 0; x < m->face.width; x++)
		ac5947_draw(m, x, hdsp->ram[x]);
	light_hold(m);
}

static void hdsp_power_on(struct model *m)
{
	struct hdsp87xx *hdsp = m->chip;

	hdsp->configured = false;
	memset(hdsp->ram, junk_at(0), sizeof(hdsp->ram));
	hdsp_light(m);
}

static void take_word(struct model *m, struct hdsp87xx *hdsp)
{
	int address = write_bus_address(&hdsp->bus), column = address - hdsp->first_address;
	u8 word = write_bus_data(&hdsp->bus);

	if (hdsp->taken)
		violation(m, "the select stays on for a second reading");
	hdsp->taken = true;
	if (word == hdsp->control_word) {
		note_sent(m, "control");
		hdsp->configured = true;
		return;
	}

	note_sent(m, "%d=%02X", address, word);
	need_ascii64(m, word);
	if (!hdsp->configured)
		violation(m, "a character comes before the control word");
	else if (column < 0 || column >= m->face.width)
		violation(m, "the address names no character, %d", address);
	else
		hdsp->ram[hdsp->from_right ? m->face.width - 1 - column : column] = word;
	hdsp_light(m);
}

static void hdsp_pins(struct model *m)
{
	struct hdsp87xx *hdsp = m->chip;

	need_pulse(m, &hdsp->select, hdsp->taken ? 0 : LONGEST_READ, LEAST_GAP);
	if (went_on(&hdsp->select)) {
		hdsp->taken = false;
		if (!is_on(&hdsp->ready))
			violation(m, "the select goes on while Ready is low");
	}
	if (is_on(&hdsp->select) && write_bus_moved(&hdsp->bus))
		violation(m, "the word changes while the controller reads it");
	if (is_on(&hdsp->select) && went_off(&hdsp->ready))
		take_word(m, hdsp);
}

static bool hdsp_tell(struct model *m, int argc, char **argv)
{
	if (argc != 1 || strcmp(argv[0], "power-cycle"))
		return false;
	hdsp_power_on(m);
	return true;
}

#define HOOKS .init = hdsp_init, .power_on = hdsp_power_on, .pins = hdsp_pins, .tell = hdsp_tell

MODEL(hdsp87xx, .name = "hdsp87xx", .size = sizeof(struct hdsp87xx), HOOKS);
