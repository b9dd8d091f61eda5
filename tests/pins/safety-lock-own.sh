# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The scan itself crashes, with the lock of a Pi 5's GPIO chip in its hands. The panic must end.
# rig: file tests/models/pins.sh
# rig: file tests/pins/safety/faults.sh
# rig: expect panic
# shellcheck source=tests/pins/safety/faults.sh
. ./faults.sh

start sign-spi --pi5
unwire
done_testing
fault gpio_held_at_panic 2
msleep 500
