# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# rig: after tests/models/save-picture ht16k33 board=14seg boards=2
plug ledmsg-ht16k33 board=14seg boards=2
printf 'Wind 7.5k\n' >/dev/ledmsg
msleep 60
