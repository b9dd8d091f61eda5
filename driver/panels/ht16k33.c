// SPDX-License-Identifier: GPL-2.0-only
/*
 * HT16K33 boards of digits or dots, side by side at consecutive I2C addresses.
 * A chip's memory is a little-endian word for each of its eight commons, with a
 * bit for each of its sixteen rows. Which LED that is depends on the board.
 */
#include <linux/i2c.h>
#include <linux/string.h>

#include "../property.h"
#include "../refresh/hold.h"
#include "burst.h"
#include "panels.h"
#include "segments.h"

#define CMD_OSCILLATOR_ON	0x21
#define CMD_DISPLAY		0x80
#define   DISPLAY_ON		0x01
#define CMD_ROW15_IS_OUTPUT	0xa0
#define CMD_DIMMING		0xe0
#define   MAX_DIMMING		15

#define COMMONS		8
#define RAM_SIZE	(COMMONS * sizeof(__le16))
#define MAX_BOARDS	8
#define LAST_ADDRESS	0x77

#define DIGITS		4
#define SEG7_POINT	BIT(7)
#define SEG7_COLON	BIT(8)
/* On the 7-segment board the colon has a common of its own, between those of the digits. */
#define COLON_COMMON	2
#define COLON_ROW	BIT(1)

enum board { BOARD_7SEG, BOARD_14SEG, BOARD_8X8, BOARD_16X8, BOARD_16X8_WING };

static const char *const board_words[] = {
	[BOARD_7SEG] = "7seg",
	[BOARD_14SEG] = "14seg",
	[BOARD_8X8] = "8x8",
	[BOARD_16X8] = "16x8",
	[BOARD_16X8_WING] = "16x8-wing",
	NULL
};

struct ht16k33_chip {
	struct i2c_client *client;
	u8 sent[RAM_SIZE];
	u8 dimming;	/* the last such command */
	u8 display;	/* likewise */
};

struct ht16k33 {
	struct ledmsg_hold hold;
	struct ledmsg_segments font;
	u32 board;
	u32 rotation;		/* of the picture on each board */
	u32 count;
	unsigned int width;	/* of a board */
	struct ht16k33_chip chips[MAX_BOARDS];
};

static void ht16k33_encode_7seg(const struct ht16k33 *ht, const u32 *cells, __le16 *words)
{
	unsigned int x;

	for (x = 0; x < DIGITS; x++) {
		u32 pattern = ledmsg_segments_pattern(&ht->font, cells[x]);

		/* Elsewhere the point stands in for it. */
		if ((pattern & SEG7_COLON) && x + 1 == COLON_COMMON)
			words[COLON_COMMON] = cpu_to_le16(COLON_ROW);
		else if (pattern & SEG7_COLON)
			pattern |= SEG7_POINT;
		words[x + (x >= COLON_COMMON)] = cpu_to_le16(pattern & ~SEG7_COLON);
	}
}

static void ht16k33_encode_14seg(const struct ht16k33 *ht, const u32 *cells, __le16 *words)
{
	unsigned int x;

	for (x = 0; x < DIGITS; x++)
		words[x] = cpu_to_le16(ledmsg_segments_pattern(&ht->font, cells[x]));
}

static void ht16k33_light(const struct ht16k33 *ht, unsigned int x, unsigned int y, __le16 *words)
{
	if (ht->rotation >= 180) {
		x = ht->width - 1 - x;
		y = 7 - y;
	}
	if (ht->rotation % 180) {
		swap(x, y);
		x = 7 - x;
	}

	if (ht->board == BOARD_8X8)
		words[y] |= cpu_to_le16(BIT((x + 7) % 8));
	else if (ht->board == BOARD_16X8)
		words[y] |= cpu_to_le16(BIT(x));
	else
		words[x % 8] |= cpu_to_le16(BIT(x / 8 * 8 + 7 - y));
}

static void ht16k33_encode(const struct ht16k33 *ht, const struct ledmsg_frame *frame,
			   unsigned int left, __le16 *words)
{
	unsigned int x, y;

	if (ht->board == BOARD_7SEG)
		return ht16k33_encode_7seg(ht, frame->cells + left, words);
	if (ht->board == BOARD_14SEG)
		return ht16k33_encode_14seg(ht, frame->cells + left, words);

	for (y = 0; y < frame->height; y++)
		for (x = 0; x < ht->width; x++)
			if (ledmsg_frame_dot(frame, left + x, y))
				ht16k33_light(ht, x, y, words);
}

/* Sends @command unless it is the one in @last. */
static int ht16k33_set(const struct ht16k33_chip *chip, u8 *last, u8 command)
{
	if (*last == command)
		return 0;
	*last = command;
	return i2c_smbus_write_byte(chip->client, command);
}

/* A chip powers up dark, with junk in its memory. So the display goes on last. */
static int ht16k33_update(struct ht16k33_chip *chip, const u8 *wanted,
			  const struct ledmsg_view *view, bool afresh)
{
	struct ledmsg_burst burst = ledmsg_burst_for(chip->sent, wanted, RAM_SIZE, afresh);
	u8 dimming = ledmsg_luminance(view->output.brightness, MAX_DIMMING);
	int err = 0;

	if (afresh) {
		chip->dimming = 0;
		chip->display = 0;
		err = i2c_smbus_write_byte(chip->client, CMD_OSCILLATOR_ON) ?:
		      i2c_smbus_write_byte(chip->client, CMD_ROW15_IS_OUTPUT);
	}
	if (!err && burst.count)
		err = i2c_smbus_write_i2c_block_data(chip->client, burst.first, burst.count,
						     wanted + burst.first);
	memcpy(chip->sent, wanted, RAM_SIZE);

	return err ?: ht16k33_set(chip, &chip->dimming, CMD_DIMMING | dimming) ?:
	       ht16k33_set(chip, &chip->display, CMD_DISPLAY | (view->visible ? DISPLAY_ON : 0));
}

static int ht16k33_show(struct ledmsg_hold *hold, const struct ledmsg_view *view, bool afresh)
{
	struct ht16k33 *ht = container_of(hold, struct ht16k33, hold);
	unsigned int i;
	int err = 0;

	/* A board that fails does not keep the text from the others. */
	for (i = 0; i < ht->count; i++) {
		__le16 words[COMMONS] = { };

		ht16k33_encode(ht, &view->frame, i * ht->width, words);
		err = ht16k33_update(&ht->chips[i], (const u8 *)words, view, afresh) ?: err;
	}
	return err;
}

static const struct ledmsg_hold_ops ht16k33_ops = {
	.show = ht16k33_show,
	.heal_ms = 1500,
};

static int ht16k33_read_board(struct device *dev, struct ht16k33 *ht, struct ledmsg_panel *panel)
{
	int err;

	err = ledmsg_read_word(dev, "ledmsg,board", board_words, &ht->board) ?:
	      ledmsg_read_u32(dev, "ledmsg,board-rotation", 0, ht->board >= BOARD_8X8 ? 270 : 0,
			      &ht->rotation);
	if (err)
		return err;
	if (ht->rotation % (ht->board == BOARD_8X8 ? 90 : 180))
		return dev_err_probe(dev, -EINVAL,
				     "ledmsg,board-rotation must be 0 or 180, or on an 8x8 also 90 or 270\n");

	if (ht->board >= BOARD_8X8) {
		ht->width = ht->board == BOARD_8X8 ? 8 : 16;
		panel->height = 8;
		return 0;
	}
	ht->width = DIGITS;
	panel->height = 1;
	if (ht->board == BOARD_7SEG)
		return devm_ledmsg_segments_init(dev, &ht->font, panel, 7, 2, true);
	return devm_ledmsg_segments_init(dev, &ht->font, panel, 14, 1, true);
}

/* Claims the address of board @index, and hides whatever that was left showing. */
static int ht16k33_find_chip(struct i2c_client *first, struct ht16k33 *ht, unsigned int index)
{
	const char *source = index ? "ledmsg,boards" : "reg";
	unsigned int address = first->addr + index;
	struct device *dev = &first->dev;
	struct i2c_client *client = first;
	int err;

	if (address > LAST_ADDRESS)
		return dev_err_probe(dev, -EINVAL, "%s goes past address 0x%02x\n", source,
				     LAST_ADDRESS);
	if (index)
		client = devm_i2c_new_dummy_device(dev, first->adapter, address);
	if (IS_ERR(client))
		return dev_err_probe(dev, PTR_ERR(client), "cannot claim 0x%02x, which %s needs\n",
				     address, source);

	ht->chips[index].client = client;
	err = i2c_smbus_write_byte(client, CMD_OSCILLATOR_ON) ?:
	      i2c_smbus_write_byte(client, CMD_DISPLAY);
	if (err)
		return dev_err_probe(dev, err, "nothing answers at 0x%02x, which %s needs\n",
				     address, source);
	return 0;
}

static int ht16k33_probe(struct device *dev, const struct ledmsg_kind *kind)
{
	struct ledmsg_panel panel = { .name = kind->name, .dimming = LEDMSG_DIMMING_FULL };
	struct i2c_client *client = to_i2c_client(dev);
	struct ht16k33 *ht;
	unsigned int i;
	int err;

	if (!i2c_check_functionality(client->adapter,
				     I2C_FUNC_SMBUS_WRITE_BYTE | I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		return dev_err_probe(dev, -EOPNOTSUPP, "the adapter has no I2C block writes\n");

	ht = devm_kzalloc(dev, sizeof(*ht), GFP_KERNEL);
	if (!ht)
		return -ENOMEM;

	ht->count = 1;
	err = ledmsg_read_u32(dev, "ledmsg,boards", 1, MAX_BOARDS, &ht->count) ?:
	      ht16k33_read_board(dev, ht, &panel);
	for (i = 0; !err && i < ht->count; i++)
		err = ht16k33_find_chip(client, ht, i);
	if (err)
		return err;

	panel.width = ht->count * ht->width;
	return devm_ledmsg_hold_register(dev, &ht->hold, &panel, &ht16k33_ops);
}

const struct ledmsg_kind ledmsg_ht16k33 = { "ht16k33", ht16k33_probe };
