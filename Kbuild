# SPDX-License-Identifier: GPL-2.0-only
obj-m := ledmsg.o
ccflags-y := -I$(src)/uapi

ledmsg-y := $(addprefix driver/, module.o display.o property.o chardev.o read.o write.o ioctl.o \
	file.o sysfs.o layout.o node.o compose.o zone.o waiters.o)
ledmsg-y += $(addprefix driver/text/, decode.o escape.o sgr.o unicode.o message.o draft.o \
	queue.o editor.o)
ledmsg-y += $(addprefix driver/render/, font.o font-5x7.o font-family.o frame.o marks.o face.o \
	style.o ticker.o pager.o flow.o scene.o paste.o lookup.o)
ledmsg-y += $(addprefix driver/render/, credits.o ribbon.o stencil.o effects.o transition.o)
ledmsg-y += $(addprefix driver/refresh/, refresh.o hold.o scan.o timer.o pace.o shades.o crash.o)
ledmsg-y += $(addprefix driver/bus/, pins.o shift.o parallel.o decoder.o)
ledmsg-y += $(addprefix driver/panels/, virtual.o charsets.o segments.o mux.o mux-wiring.o \
	stack.o matrix.o digits.o max7219.o hd44780.o hd44780-chars.o hd44780-gpio.o vfd.o \
	hdsp-refresh.o hdsp-ram.o hdsp87xx.o i8279.o nsm1416.o hub75.o tm1637.o)

ifneq ($(CONFIG_I2C),)
ledmsg-y += driver/panels/hd44780-i2c.o driver/panels/ht16k33.o
endif
