# SPDX-License-Identifier: GPL-2.0-only
# Turns the counter's windows, the guests' figures and the pins' pulses into tables.

$1 == "window" { seconds[$2] = $3 / 1000; total[$2] = $4; masked[$2] = $6; kernel_masked[$2] = $7 }
$1 == "figure" { figure[$2] = $3 }
$1 == "pulses" { rows[$2] = $3; spread[$2] = $4; most[$2] = $5; last[$2] = $6 }

# What was not measured comes to 0, and its line is left out.
function over(a, b) {
	return b ? a / b : 0
}

function per_second(name, idle) {
	return seconds[name] ? total[name] / seconds[name] - total[idle] / seconds[idle] : 0
}

# The baselines run at 100 frames a second.
function per_frame(name) {
	return per_second(name, "idle") / (figure[name "-rate"] ? figure[name "-rate"] : 100)
}

function per_page(name) {
	return over(total[name] - total["lcd-idle"], figure["lcd-pages"])
}

# Beside a fixed loop no core idles, so a window lasts as long as its instructions.
function per_step(name) {
	return over(total[name] - total["max-idle-loop"], 35 * total[name] * instruction_ns / 1e9)
}

function larger(a, b) {
	return a > b ? a : b
}

function target(work, ours, theirs, beside, limit) {
	if (!ours || !theirs)
		return
	printf "| %s | %d | %s | %d | %.3f | %s%s |\n", work, ours, beside, theirs, ours / theirs,
		limit, (ours / theirs > limit ? " **missed**" : "")
}

# Instructions a second.
function zones(panel, what) {
	target(what ", with no zones", per_second("ledmsg-" panel, "zones-idle"),
	       per_second("before-" panel, "zones-idle"), "the older driver", 1.03)
	target(what ", a zone scrolls and 15 stand", per_second("beside-" panel, "zones-idle"),
	       per_second("alone-" panel, "zones-idle"), "that zone alone", 1.2)
}

function hub(work, name, limit,    ours, ratio) {
	if (!(ours = per_second("hub-" name, "hub-idle")))
		return
	ratio = over(ours, per_second("hub-plain", "hub-idle"))
	printf "| %s | %d | %d | %d | %.2f | %s%s |\n", work, figure["hub-" name "-rate"],
		figure["hub-" name "-bits"], ours, ratio, limit, (limit && ratio > limit ? " **missed**" : "")
	hub_masked = larger(hub_masked, masked["hub-" name])
}

function hubs() {
	print "\n| HUB75, 64x32 | frame_rate | color_bits | instructions a second | over the plain scan | at most |"
	print "|---|--:|--:|--:|--:|--:|"
	hub("one line in red", "line", 2)
	hub("one line in white", "white", 2)
	hub("four lines in pure colours", "four", 4)
	hub("a full picture", "picture", "")
	hub("one line, ten times the width", "wide", "")
	printf "\nLongest with interrupts off: %d; for the sign, %d.\n", hub_masked, masked["hub-sign"]
	printf "A blank panel: %d wake-ups in %d s.\n", figure["hub-blank-wake-ups"], seconds["hub-blank"]
	printf "The longest chain at 100 Hz: %d panels with one line, %d with four.\n",
		figure["hub-longest-line"], figure["hub-longest-four"]
}

function growth(work, ours, base) {
	if (!seconds[ours])
		return
	printf "| %s | %d | %.2f |\n", work, per_second(ours, "idle"),
		per_second(ours, "idle") / per_second(base, "idle")
}

function load(work, name) {
	if (!rows[name] || !slot)
		return
	printf "| %s | %d | %.3f | %.3f | %d |\n", work, rows[name], most[name] / slot,
		spread[name] / slot, kernel_masked[name]
}

END {
	print "\n| work | ledmsg | beside | theirs | ratio | at most |\n|---|--:|---|--:|--:|--:|"
	plain = per_second("plain-60", "idle")
	target("60x7 on SPI, a second", per_second("spi-60", "idle"), plain, "the plain scan", 0.4)
	target("60x7 bit-banged, a second", per_second("gpio-60", "idle"), plain, "the plain scan", 0.9)
	target("600x7 on SPI, a frame", per_frame("spi-600"), per_frame("plain-600"), "the plain scan at 600x7", 0.1)
	target("longest with interrupts off, 60 and 600 wide",
	       larger(larger(masked["gpio-60"], masked["gpio-600"]), larger(masked["spi-60"], masked["spi-600"])),
	       masked["plain-60"], "the plain scan at 60x7", 0.15)
	slot = over(1e9 / 7, figure["spi-60-rate"])
	target("spread of on-times under load, SPI, ns", spread["spi"], slot, "the slot", 0.02)
	target("the same, bit-banged", spread["gpio"], slot, "the slot", 0.02)
	target("20x4 HD44780, a page", per_page("lcd"), per_page("lcd-mainline"), "mainline's hd44780", 0.1)
	target("its time to appear, ns", last["lcd"], last["lcd-mainline"], "mainline's hd44780", 0.5)
	target("four MAX7219s, a step", per_second("max", "max-idle") / 35,
	       per_second("max-luma", "max-idle") / 35, "luma.led_matrix", 0.05)
	target("the same, on a core that is awake", per_step("max-loop"), per_step("max-luma-loop"),
	       "luma.led_matrix", 0.05)
	zones("virtual", "a second of a virtual display")
	zones("sign-spi", "a second of the sign on SPI")
	zones("max7219", "a second of MAX7219s")

	print ""
	if (seconds["blank"])
		printf "A blank sign: %d wake-ups in %d s.\n", figure["blank-wake-ups"], seconds["blank"]
	if (seconds["tm1637"])
		printf "A TM1637 clock that shows seconds: %d a second, of which healing is %d.\n",
			per_second("tm1637", "tm1637-idle"), per_second("tm1637-still", "controllers-idle")
	if (seconds["ht16k33"])
		printf "Scrolling on two 16x8 HT16K33s: %d a step.\n",
			per_second("ht16k33", "controllers-idle") / 35
	if (figure["widest-spi"])
		printf "The widest sign at 100 Hz: %d dots bit-banged, %d on SPI at 3.3 MHz.\n",
			figure["widest-gpio"], figure["widest-spi"]
	if (seconds["user"])
		printf "The scanner in userspace: %d a frame, %.2f of the plain scan.\n", per_frame("user"),
			per_frame("user") / per_frame("plain-60")

	print "\n| under load | rows | spread of 99%, in slots | of all | longest with interrupts off |"
	print "|---|--:|--:|--:|--:|"
	load("SPI", "spi")
	load("bit-banged", "gpio")
	load("SPI, all four cores loaded", "spi-all-cores")
	slot = 1e9 / 700
	load("the scanner in userspace", "user")

	print "\n| work | instructions a second | ratio |\n|---|--:|--:|"
	growth("ten times the width, SPI", "spi-600", "spi-60")
	growth("ten times the width, bit-banged", "gpio-600", "gpio-60")
	growth("ten times the message, SPI", "spi-60-long", "spi-60")
	growth("ten displays, bit-banged", "gpio-60-ten", "gpio-60")
	if (seconds["hub-idle"])
		hubs()
}
