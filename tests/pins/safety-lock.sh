# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# A panic that leaves the lock of a Pi 5's GPIO chip taken: the rig fails whoever waits for it.
# rig: file tests/models/pins.sh
# rig: file tests/pins/safety/faults.sh
# rig: expect panic
# shellcheck source=tests/pins/safety/faults.sh
. ./faults.sh

model sign-spi
crowd=sign-spi
check 'the sign binds' plug ledmsg-sign-spi --pi5
fault gpio_held_at_panic 1
ends_dark panic 1 'a panic on its core'
