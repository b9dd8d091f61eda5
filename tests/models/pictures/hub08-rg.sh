# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# rig: after tests/models/save-picture hub08-rg
plug ledmsg-hub08-rg
printf '\033[32mOpen \033[31mShut\n\033[33mWait here\n' >/dev/ledmsg
msleep 60
