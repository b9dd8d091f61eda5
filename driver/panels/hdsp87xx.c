// SPDX-License-Identifier: GPL-2.0-only
/*
 * HP's HDSP-8716, -8724, -8732 and -8740 display systems, in RAM entry.
 *
 * The layout of the control word that selects that entry mode and the length is
 * unknown, so the device tree has to supply it.
 */
#include <linux/completion.h>
#include <linux/delay.h>
#include <linux/interrupt.h>
#include <linux/iopoll.h>

#include "../bus/pins.h"
#include "../property.h"
#include "../refresh/hold.h"
#include "charsets.h"
#include "panels.h"

#define MAX_COLUMNS	40
#define ADDRESS_LINES	6
/* This one starts a read-back. */
#define READ_WORD	0xff

/* The controller takes 100 to 700 us to read a word. */
#define POLL_US		100
#define TIMEOUT_US	20000
/* Between two words. Unconfirmed, but more than HP's own programs leave. */
#define GAP_US		50

struct hdsp87xx {
	struct ledmsg_hold hold;
	struct ledmsg_pins data;
	struct ledmsg_pins address;
	struct ledmsg_pins select;
	struct gpio_desc *ready;
	bool has_irq;
	struct completion taken;
	u32 control_word;
	u32 first_address;
	u8 sent[MAX_COLUMNS];
};

/*
 * HP's interfaces release Chip Select in hardware as Ready falls. Were it still
 * low when the controller looks again, that would start on a word of its own.
 */
static irqreturn_t hdsp_ready_fell(int irq, void *data)
{
	struct hdsp87xx *hdsp = data;

	if (hdsp->select.access != LEDMSG_ACCESS_SLEEPS)
		ledmsg_pins_put(&hdsp->select, 0, false);
	complete(&hdsp->taken);
	return IRQ_HANDLED;
}

static int hdsp_poll_ready(struct hdsp87xx *hdsp, int level)
{
	int ready, err;

	err = read_poll_timeout(gpiod_get_value_cansleep, ready, ready < 0 || ready == level,
				POLL_US, TIMEOUT_US, false, hdsp->ready);
	return ready < 0 ? ready : err;
}

/* How long Ready stays low is unconfirmed, so polling is only for a line with no interrupt. */
static int hdsp_wait_until_taken(struct hdsp87xx *hdsp)
{
	if (!hdsp->has_irq)
		return hdsp_poll_ready(hdsp, 0);
	if (!wait_for_completion_timeout(&hdsp->taken, usecs_to_jiffies(TIMEOUT_US) + 1))
		return -ETIMEDOUT;
	return 0;
}

static int hdsp_write(struct hdsp87xx *hdsp, u32 address, u8 word)
{
	int err = hdsp_poll_ready(hdsp, 1);

	if (err)
		return err;

	ledmsg_pins_write(&hdsp->address, address);
	ledmsg_pins_write(&hdsp->data, word);
	fsleep(GAP_US);

	reinit_completion(&hdsp->taken);
	ledmsg_pins_put(&hdsp->select, 0, true);
	err = hdsp_wait_until_taken(hdsp);
	ledmsg_pins_put(&hdsp->select, 0, false);
	return err;
}

static int hdsp_show(struct ledmsg_hold *hold, const struct ledmsg_view *view, bool afresh)
{
	struct hdsp87xx *hdsp = container_of(hold, struct hdsp87xx, hold);
	int err = afresh ? hdsp_write(hdsp, 0, hdsp->control_word) : 0;
	unsigned int i;

	for (i = 0; !err && i < view->frame.width; i++) {
		u8 code = view->frame.cells[i];

		if (afresh || code != hdsp->sent[i])
			err = hdsp_write(hdsp, hdsp->first_address + i, code);
		hdsp->sent[i] = code;
	}
	return err;
}

static const struct ledmsg_hold_ops hdsp_ops = {
	.show = hdsp_show,
};

static int hdsp_get_ready(struct device *dev, struct hdsp87xx *hdsp)
{
	unsigned long edge;
	int irq;

	hdsp->ready = devm_ledmsg_require_gpio(dev, "ready", 0, 1, GPIOD_IN);
	if (IS_ERR(hdsp->ready))
		return PTR_ERR(hdsp->ready);

	init_completion(&hdsp->taken);
	irq = gpiod_to_irq(hdsp->ready);
	if (irq < 0)
		return irq == -EPROBE_DEFER ? irq : 0;

	hdsp->has_irq = true;
	edge = gpiod_is_active_low(hdsp->ready) ? IRQF_TRIGGER_RISING : IRQF_TRIGGER_FALLING;
	irq = devm_request_any_context_irq(dev, irq, hdsp_ready_fell, edge, dev_name(dev), hdsp);
	return irq < 0 ? dev_err_probe(dev, irq, "cannot get the interrupt of ready-gpios\n") : 0;
}

static int hdsp_probe(struct device *dev, const struct ledmsg_kind *kind)
{
	struct ledmsg_panel panel = { .name = kind->name, .charset = &ledmsg_ascii64, .height = 1 };
	struct hdsp87xx *hdsp;

	hdsp = devm_kzalloc(dev, sizeof(*hdsp), GFP_KERNEL);
	if (!hdsp)
		return -ENOMEM;

	return ledmsg_require_u32(dev, "ledmsg,columns", 1, MAX_COLUMNS, &panel.width) ?:
	       ledmsg_require_u32(dev, "ledmsg,control-word", 0, READ_WORD - 1,
				  &hdsp->control_word) ?:
	       ledmsg_read_u32(dev, "ledmsg,first-address", 0, BIT(ADDRESS_LINES) - panel.width,
			       &hdsp->first_address) ?:
	       devm_ledmsg_pins_get(dev, &hdsp->select, "select", 1, false) ?:
	       devm_ledmsg_pins_get(dev, &hdsp->address, "address", ADDRESS_LINES, false) ?:
	       devm_ledmsg_pins_get(dev, &hdsp->data, "data", 8, false) ?:
	       hdsp_get_ready(dev, hdsp) ?:
	       devm_ledmsg_hold_register(dev, &hdsp->hold, &panel, &hdsp_ops);
}

const struct ledmsg_kind ledmsg_hdsp87xx = { "hdsp87xx", hdsp_probe };
