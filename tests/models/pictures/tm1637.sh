# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# rig: after tests/models/save-picture tm1637
plug ledmsg-tm1637
printf '12:34\n' >/dev/ledmsg
msleep 100
