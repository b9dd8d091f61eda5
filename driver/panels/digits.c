// SPDX-License-Identifier: GPL-2.0-only
/* Multiplexed digits of 7, 14 or 16 segments, and 7-segment digits behind a 7447. */
#include <linux/bitops.h>

#include "../property.h"
#include "mux.h"
#include "panels.h"
#include "segments.h"

#define PULSE_NS	100
#define MAX_OUTPUTS	32
#define MAX_SEGMENTS	18

/* A 7447 takes four lines, and the point, which it lacks, is a fifth. */
#define BCD_LINES	4
#define BCD_ODD_SHAPE	13	/* top, middle, bottom and upper left: no digit */
#define BCD_BLANK	15
#define BCD_POINT	BIT(BCD_LINES)

struct digits {
	struct ledmsg_mux mux;
	struct ledmsg_segments font;
	struct ledmsg_charset bcd;
	unsigned int segments;		/* without the extras */
	u32 lines;			/* with them */
	u32 outputs[MAX_SEGMENTS];	/* the output that each is wired to */
};

static bool bcd_has(const struct ledmsg_charset *charset, const struct ledmsg_font *font, u32 c)
{
	if (c == '.' || c == ':')
		return charset->marks & LEDMSG_CELL_POINT;
	return (c >= '0' && c <= '9') || c == LEDMSG_FULL_BLOCK || c == LEDMSG_PLACEHOLDER;
}

/* There is no underline among its shapes, so either cursor is an 8 with its point. */
static u32 bcd_pattern(u32 cell)
{
	u32 c = cell & LEDMSG_CELL_CHAR;
	bool point = c == '.' || c == ':' || (cell & (LEDMSG_CELL_POINT | LEDMSG_CELL_COLON));
	u32 code = c == LEDMSG_PLACEHOLDER ? BCD_ODD_SHAPE : BCD_BLANK;

	if (c == LEDMSG_FULL_BLOCK || (cell & (LEDMSG_CELL_UNDERLINE | LEDMSG_CELL_BLOCK)))
		return 8 | BCD_POINT;
	if (c >= '0' && c <= '9')
		code = c - '0';
	return code | (point ? BCD_POINT : 0);
}

static u32 digits_pattern(const struct digits *digits, u32 cell)
{
	return digits->segments == BCD_LINES ? bcd_pattern(cell) :
					       ledmsg_segments_pattern(&digits->font, cell);
}

/* Output 0 is QA of the nearest register, so its bit goes last. */
static bool digits_fill(struct ledmsg_mux *mux, const struct ledmsg_frame *frame,
			unsigned int phase, u8 *bits)
{
	const struct digits *digits = container_of(mux, struct digits, mux);
	unsigned long pattern = digits_pattern(digits, frame->cells[phase]);
	unsigned int line;

	for_each_set_bit(line, &pattern, digits->lines) {
		unsigned int at = mux->columns - 1 - digits->outputs[line];

		bits[at / 8] |= 0x80 >> at % 8;
	}
	return pattern != digits_pattern(digits, ' ');
}

static int digits_read_outputs(struct device *dev, struct digits *digits)
{
	u32 i, used = 0;
	int err;

	for (i = 0; i < digits->lines; i++)
		digits->outputs[i] = i;
	err = ledmsg_read_list(dev, "ledmsg,segment-outputs", MAX_OUTPUTS - 1, digits->outputs,
			       digits->lines);
	if (err)
		return err;

	for (i = 0; i < digits->lines; i++)
		used |= BIT(digits->outputs[i]);
	if (hweight32(used) != digits->lines)
		return dev_err_probe(dev, -EINVAL, "ledmsg,segment-outputs has an output twice\n");

	digits->mux.columns = fls(used);
	return 0;
}

static int digits_init_font(struct device *dev, struct digits *digits, struct ledmsg_panel *panel)
{
	unsigned int extras = digits->lines - digits->segments;

	if (digits->segments != BCD_LINES)
		return devm_ledmsg_segments_init(dev, &digits->font, panel, digits->segments,
						 extras, true);

	digits->bcd.has = bcd_has;
	digits->bcd.placeholder = LEDMSG_PLACEHOLDER;
	digits->bcd.marks = LEDMSG_CELL_UNDERLINE | LEDMSG_CELL_BLOCK;
	if (extras)
		digits->bcd.marks |= LEDMSG_CELL_POINT | LEDMSG_CELL_COLON;
	panel->charset = &digits->bcd;
	return 0;
}

static int digits_probe(struct device *dev, const struct ledmsg_kind *kind)
{
	struct ledmsg_panel panel = {
		.name = kind->name,
		.height = 1,
		.dimming = LEDMSG_DIMMING_FULL,
	};
	unsigned int segments = kind->variant;
	struct digits *digits;
	int err;

	digits = devm_kzalloc(dev, sizeof(*digits), GFP_KERNEL);
	if (!digits)
		return -ENOMEM;

	digits->segments = segments;
	digits->lines = segments + 1;
	err = ledmsg_require_u32(dev, "ledmsg,columns", 1, LEDMSG_MAX_PHASES, &panel.width) ?:
	      ledmsg_read_u32(dev, "ledmsg,segments", segments,
			      segments + (segments == BCD_LINES ? 1 : 2), &digits->lines) ?:
	      ledmsg_port_init(dev, &digits->mux.port, 1) ?:
	      digits_read_outputs(dev, digits) ?:
	      digits_init_font(dev, digits, &panel);
	if (err)
		return err;

	panel.phases = panel.width;
	digits->mux.fill = digits_fill;
	digits->mux.direct = !ledmsg_is_spi(dev) && !ledmsg_pins_present(dev, "data");
	if (digits->mux.direct && !digits->mux.port.decoder && !ledmsg_pins_present(dev, "segment"))
		return dev_err_probe(dev, -EINVAL, "segment-gpios or data-gpios is missing\n");

	digits->mux.pulse_ns = PULSE_NS;
	digits->mux.row_select = LEDMSG_ROWS_DIRECT;
	return devm_ledmsg_mux_register(dev, &digits->mux, &panel);
}

const struct ledmsg_kind ledmsg_7seg = { "7seg", digits_probe, 7 };
const struct ledmsg_kind ledmsg_7447 = { "7447", digits_probe, BCD_LINES };
const struct ledmsg_kind ledmsg_14seg = { "14seg", digits_probe, 14 };
const struct ledmsg_kind ledmsg_16seg = { "16seg", digits_probe, 16 };
