# SPDX-License-Identifier: GPL-2.0-only
# Reads a panel's "setup --list", and prints "cases" lines of random parameters for "seed".
# Values come from both sides of each listed limit, and from sizes and words that the list does
# not give: "strangers" has every word in the driver's source.

# Every awk has the same numbers this way.
function random(below) {
	seed = (seed * 16807) % 2147483647
	return int(seed / 256) % below
}

function one_of(list,	items) {
	return items[1 + random(split(list, items, /[ |]/))]
}

function any_size() {
	return one_of("0 1 2 3 4 5 7 8 9 12 16 17 20 24 32 33 40 48 64 65 90 128 255 256 360")
}

function number_for(name,	part, step, choice) {
	split(VALUES[name], part, " ")
	step = part[7] ? part[7] : 1
	choice = random(10)
	if (choice < 3)
		return one_of(part[1] " " part[3] " " part[3] + step " " (part[1] ? part[1] - step : 0))
	if (choice < 5)
		return any_size()
	if (choice < 6)
		return part[1] + step * random((part[3] - part[1]) / step + 1)
	return part[1] + step * random(part[3] < 24 * step ? (part[3] - part[1]) / step + 1 : 10)
}

function value_for(name) {
	# A slow bus would take the test's time, and few addresses answer.
	if (name == "speed")
		return one_of("1000000 10000000 10000001 16000000")
	if (name == "addr")
		return "boards" in VALUES ? one_of("0x70 0x73 0x77") : "0x27"
	if (VALUES[name] == "no value")
		return 1
	if (VALUES[name] == "GPIO")
		return random(28)
	if (VALUES[name] == "on|off")
		return random(4) ? "on" : "off"
	if (VALUES[name] ~ / to /)
		return number_for(name)
	if (VALUES[name] !~ /\|/)
		return "word"
	if (random(4))
		return one_of(VALUES[name])
	return VALUES[name] ~ /^[0-9]/ ? any_size() : one_of(strangers)
}

# Codes mostly come all together, and in an order that has a chance.
function all_codes(	i, turn, gap) {
	turn = random(codes)
	gap = one_of("1 1 1 2 5")
	for (i = 0; i < codes; i++)
		CHOSEN[CODE[i]] = (i + turn) % codes * gap
}

function print_case(	i, name, line) {
	split("", CHOSEN)
	if ("control_word" in VALUES && random(8))
		CHOSEN["control_word"] = 1
	if (codes && !random(4))
		all_codes()
	for (i = 1 + random(4); i; i--) {
		name = TICKET[random(tickets)]
		CHOSEN[name] = value_for(name)
	}
	for (i = 1; i <= count; i++)
		if (NAME[i] in CHOSEN)
			line = line " " NAME[i] "=" CHOSEN[NAME[i]]
	print line
}

/^[a-z]/ {
	name = NAME[++count] = $1
	sub(/^[^ ]* +/, "")
	sub(/, .*/, "")
	VALUES[name] = $0
	if (name ~ /_code$/)
		CODE[codes++] = name
	for (i = name ~ /_(pin|low|code|output)$|^(node|message)$/ ? 1 : 8; i; i--)
		TICKET[tickets++] = name
}

END {
	while (cases--)
		print_case()
}
