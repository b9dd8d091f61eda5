# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The rig tests itself: plugging, the faulty hardware, and the trace's clock.
# rig: modules spidev i2c-dev
# rig: after tests/rig/tests/dtapply
# rig: after tests/rig/tests/trace

load plain-scan
mark start
msleep 25
mark end

check "a display plugs in" plug plain-scan width=120
first=$PLUGGED
like "its device is known" "$(readlink "$first/driver")" plain-scan
refuses "its pins are then taken" "no driver took" plug plain-scan
check "it unplugs" unplug "$first"
check "its device is gone" test ! -e "$first"
refuses "a refused probe is reported" "no driver took" plug plain-scan --delete ledmsg,width
refuses "an unknown parameter is reported" "no parameter 'height'" plug plain-scan height=7

send() {
	printf %s "$1" | dd of=/dev/spidev0.0 status=none
}

check "a display plugs into SPI0" plug spi-sample
check "SPI0 sends" send A
unplug
check "SPI0 goes with its last display" test ! -e /sys/class/spi_master/spi0
refuses "a chip select in use is noticed" busy plug spi-sample --set reg=1

check "a display plugs into the faulty controller" plug spi-sample --faulty-spi
check "it sends" send BC
fault spi_fail 1
refuses "it fails on demand" "I/O error|Input/output error" send D
fault spi_time_percent 200
fault spi_stall 1
send EF &
msleep 50
check "it stalls" kill -0 $!
fault spi_stall 0
check "it goes on after the stall" wait $!
unplug

if [ "$BOARD" = raspi4b ]; then
	skip I2C "QEMU's Pi 4 has no I2C interrupt"
else
	check "a display plugs into I2C1" plug i2c-sample
	# The alias keeps number 1 for an adapter that is there at boot.
	check "0x27 acknowledges" i2ctransfer -y 2 w3@0x27 8 12 8
	refuses "0x28 does not" "I/O error" i2ctransfer -y 2 w1@0x28 0
	fault i2c_unplugged 1
	refuses "nor does 0x27 once it is unplugged" "I/O error" i2ctransfer -y 2 w1@0x27 8
	fault i2c_unplugged 0
	check "it is back" i2ctransfer -y 2 w1@0x27 8
	unplug
fi
