# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# HP's HDSP-87xx, with the rig answering on Ready. The control words here are arbitrary.
# rig: file tests/models/pins.sh
# rig: file tests/models/one-line.sh
# shellcheck source=tests/models/pins.sh
. ./pins.sh
# shellcheck source=tests/models/one-line.sh
. ./one-line.sh

# 40 characters at the controller's slowest.
SETTLE=60ms

errors() {
	cat "$SYS/bus_errors"
}

# Until the rig first answers, Ready is low, as with no board.
wire_up hdsp87xx control_word=0xa5
show 'LATE\n'
expect 300ms 'nothing is sent while Ready is low' quiet
check 'that counts as a bus error' test "$(errors)" -gt 0
begin
fault ready_delay_us 100
pause 300ms
verify 'the control word comes first' has-sent 'control 0=4C 1=41 2=54 3=45 4=20'
expect 10ms 'a board that is switched on late gets the text' text LATE

wire_up hdsp87xx control_word=0xa5
behaves underline text 'AB#'
holds
keeps_to_64_characters
is 'no word timed out' "$(errors)" 0

fault ready_delay_us 0
check 'a writer does not wait for a board that hangs' timeout 1 sh -c "echo AGAIN >$DEV"
pause 600ms
check 'it times out, and is tried a few times a second' test "$(errors)" -ge 2 -a "$(errors)" -le 4
like 'the log says so' "$(dmesg)" 'transfer failed: -(ETIMEDOUT|110)'
tell power-cycle
fault ready_delay_us 500
pause 300ms
expect 10ms 'it is set up again when it answers' text AGAIN

fault ready_pulse_us 1
fault ready_delay_us 10
fills_every_cell
fault ready_pulse_us 200
fault ready_delay_us 700
goes_dark_when_unbound

for columns in 24 32 40; do
	wire_up hdsp87xx columns=$columns control_word=$((0x80 + columns)) \
		first_address=$((64 - columns))
	pause "$SETTLE"
	fills_every_cell
done

next_panel 'hdsp87xx with address 0 at the right'
model hdsp87xx columns=24 from_right
plug ledmsg-hdsp87xx columns=24 control_word=0xa5 address_low first_address=40
pause "$SETTLE"
fills_every_cell

next_panel 'hdsp87xx with no interrupt for Ready'
model hdsp87xx
plug ledmsg-hdsp87xx control_word=0xa5 --sleeping ready-gpios
fills_every_cell

fault ready_delay_us 0
check 'a board that hangs can be unbound' unplug

rejected ledmsg,control-word hdsp87xx
rejected ledmsg,control-word hdsp87xx control_word=0xff
rejected ledmsg,first-address hdsp87xx control_word=0xa5 first_address=49
rejected ledmsg,columns hdsp87xx control_word=0xa5 columns=41
rejected ready-gpios hdsp87xx control_word=0xa5 --delete ready-gpios
