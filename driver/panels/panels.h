/* SPDX-License-Identifier: GPL-2.0-only */
/* Every kind of panel. module.c gives each its compatible string and its buses. */
#ifndef LEDMSG_PANELS_PANELS_H
#define LEDMSG_PANELS_PANELS_H

#include <linux/device.h>

/**
 * struct ledmsg_kind - a kind of panel
 * @name: the value of the panel attribute
 * @probe: sets it up with devm_*(), and ends by registering a scan or a hold
 * @variant: for a @probe that serves several kinds
 */
struct ledmsg_kind {
	const char *name;
	int (*probe)(struct device *dev, const struct ledmsg_kind *kind);
	unsigned int variant;
};

extern const struct ledmsg_kind ledmsg_sign, ledmsg_matrix, ledmsg_hub08, ledmsg_hub12;
extern const struct ledmsg_kind ledmsg_hub75, ledmsg_hub08_rg;
extern const struct ledmsg_kind ledmsg_7seg, ledmsg_7447, ledmsg_14seg, ledmsg_16seg;
extern const struct ledmsg_kind ledmsg_max7219, ledmsg_max7219_7seg;
extern const struct ledmsg_kind ledmsg_hd44780, ledmsg_hd44780_i2c;
extern const struct ledmsg_kind ledmsg_tm1637, ledmsg_ht16k33;
extern const struct ledmsg_kind ledmsg_vfd;
extern const struct ledmsg_kind ledmsg_hdsp_refresh, ledmsg_hdsp_decoded, ledmsg_hdsp_coded;
extern const struct ledmsg_kind ledmsg_i8279, ledmsg_hdsp87xx;
extern const struct ledmsg_kind ledmsg_nsm1416, ledmsg_dl1416b, ledmsg_dl1414, ledmsg_dl2416;
extern const struct ledmsg_kind ledmsg_virtual;

#define LEDMSG_VIRTUAL_NAME "ledmsg-virtual"

/* Add and remove the devices that the "virtual" module parameter asks for. */
int ledmsg_virtual_init(void);
void ledmsg_virtual_exit(void);

#endif
