# SPDX-License-Identifier: GPL-2.0-only
# Turns the Unicode database and look-alikes.txt into C; see unicode-table.sh.

function hex(digits,    i, n) {
	for (i = 1; i <= length(digits); i++)
		n = n * 16 + index("0123456789ABCDEF", substr(digits, i, 1)) - 1
	return n
}

# Splits UTF-8 text into code points, and returns their number.
function decode(text, codes,    i, n, b) {
	for (i = 1; i <= length(text); i++) {
		b = byte[substr(text, i, 1)]
		if (b >= 128 && b < 192)
			codes[n] = codes[n] * 64 + b % 64
		else
			codes[++n] = b < 128 ? b : b < 224 ? b % 32 : b < 240 ? b % 16 : b % 8
	}
	return n
}

function set_class(range, name,    ends, n, c, last) {
	n = split(range, ends, /\.\./)
	last = hex(ends[n])
	for (c = hex(ends[1]); c <= last; c++)
		class[c] = name
}

# The first spelling stands, and those of look-alikes.txt come first.
function set_spelling(c, codes, n,    i) {
	if (c in alike || c in spelling)
		return
	if (n == 1) {
		alike[c] = codes[1]
	} else if (n <= FOLD_MAX && c < BMP) {
		spelling[c] = sprintf("0x%04x", codes[1])
		for (i = 2; i <= n; i++)
			spelling[c] = spelling[c] sprintf(", 0x%04x", codes[i])
	}
}

# Latin, Greek, Cyrillic, punctuation and symbols: what small fonts have.
function is_common(c) {
	return c < hex("0530") || (c >= hex("1E00") && c < hex("2C00")) ||
	       (c >= hex("3001") && c <= hex("3002"))
}

function is_katakana(c) {
	return c >= hex("30A1") && c <= hex("30FC")
}

# Character LCDs have half-width katakana, and the two voicing marks as characters.
function add_kana(    c, codes) {
	for (c = hex("3041"); c <= hex("3096"); c++)
		alike[c] = c + hex("60")
	for (c in base) {
		codes[1] = base[c]
		codes[2] = accent[c] - hex("3099") + hex("FF9E")
		if (is_katakana(c + 0))
			set_spelling(c + 0, codes, 2)
	}
}

function add_decomposition(c, text,    narrow, canonical, parts, n, i) {
	narrow = text ~ /^<narrow>/
	canonical = !sub(/^<.*> /, "", text)
	n = split(text, parts, " ")
	for (i = 1; i <= n; i++)
		parts[i] = hex(parts[i])
	if (canonical && n == 2) {
		if (c < BMP && class[parts[2]] == "ACCENT") {
			base[c] = parts[1]
			accent[c] = parts[2]
		}
		return
	}
	if (narrow && is_katakana(parts[1]) && !(parts[1] in alike))
		alike[parts[1]] = c
	for (i = 1; i <= n; i++)
		if (!is_common(parts[i]) || class[parts[i]] == "ACCENT")
			return
	set_spelling(c, parts, n)
}

function open_table(type, name) {
	printf "\nstatic const %s %s[] = {\n", type, name
}

function item(text) {
	if (row != "" && length(row " " text) > 88) {
		print "\t" row
		row = ""
	}
	row = row (row == "" ? "" : " ") text ","
}

function close_table() {
	print "\t" row "\n};"
	row = ""
}

function print_classes(    c, name, last) {
	open_table("u32", "classes")
	for (c = 0; c < CODES; c++) {
		name = (c in class) && class[c] != "" ? class[c] : "PLAIN"
		if (name != last)
			item(sprintf("FROM(0x%04x, %s)", c, name))
		last = name
	}
	close_table()
}

function print_compositions(    c, n, i, count, place, key, keys, order) {
	open_table("struct composition", "compositions")
	for (c = n = 0; c < BMP; c++) {
		if (!(c in base) || class[c] == "ACCENT")
			continue
		item(sprintf("{ 0x%04x, 0x%04x, 0x%04x }", c, base[c], accent[c]))
		place = count++
		if (c in excluded)
			continue
		key = base[c] * BMP + accent[c]
		for (i = n++; i > 0 && keys[i - 1] > key; i--) {
			keys[i] = keys[i - 1]
			order[i] = order[i - 1]
		}
		keys[i] = key
		order[i] = place
	}
	close_table()
	open_table("u16", "compositions_by_parts")
	for (i = 0; i < n; i++)
		item(order[i])
	close_table()
}

function run_length(map, c, step,    n) {
	for (n = 1; n < 255 && (c + n * step) in map; n++) {
		if (map[c + n * step] != map[c] + n * step)
			break
		if (step == 2 && (c + n * step - 1) in map)
			break
	}
	return n
}

function print_runs(name, map,    c, step, n) {
	open_table("struct run", name)
	for (c = 0; c < 2 * BMP; c++) {
		if (!(c in map))
			continue
		step = run_length(map, c, 2) > 1 ? 2 : 1
		n = run_length(map, c, step)
		item(sprintf("{ 0x%04x, 0x%04x, %d, %d }", c, map[c], n, step))
		c += (n - 1) * step
	}
	close_table()
}

function print_spellings(    c) {
	open_table("struct spelling", "spellings")
	for (c = 0; c < BMP; c++)
		if (c in spelling)
			item(sprintf("{ 0x%04x, { %s } }", c, spelling[c]))
	close_table()
}

BEGIN {
	FS = " *[;#] *"
	FOLD_MAX = 4
	BMP = 65536
	CODES = 17 * BMP
	for (i = 1; i < 256; i++)
		byte[sprintf("%c", i)] = i
	property["Default_Ignorable_Code_Point"] = "INVISIBLE"
	property["Noncharacter_Code_Point"] = "INVISIBLE"
	property["Extended_Pictographic"] = "PICTURE"
	property["Emoji_Modifier"] = "SKIN_TONE"
	property["Regional_Indicator"] = "FLAG_LETTER"
}

/^# DerivedCoreProperties-/ {
	version = $0
	gsub(/^.*-|\.txt$/, "", version)
}

/^#/ || /^$/ {
	next
}

FILENAME ~ /UnicodeData/ {
	c = hex($1)
	if ($3 == "Zs" || c == 9)
		class[c] = "SPACE"
	else if ($3 ~ /^C[cf]/)
		class[c] = "INVISIBLE"
	else if ($3 ~ /^M[ne]/)
		class[c] = "ACCENT"
	if ($6 != "")
		decomposition[c] = $6
	# The capital of the micro sign looks like M, which would make it mega.
	if ($13 != "" && c < BMP && $2 != "MICRO SIGN")
		capital[c] = hex($13)
	next
}

# Unicode keeps these apart, as a letter and its mark.
FILENAME ~ /CompositionExclusions/ {
	excluded[hex($1)]
	next
}

FILENAME ~ /look-alikes/ {
	split($0, fields, "\t")
	text = fields[2] == "SPACE" ? " " : fields[2]
	for (i = decode(fields[1], from); i > 0; i--) {
		count = decode(from[i] in capital ? tolower(text) : text, to)
		if (fields[3] == "twin")
			twin[from[i]] = to[1]
		else
			set_spelling(from[i], to, count)
	}
	next
}

$2 in property {
	set_class($1, property[$2])
}

END {
	for (c in decomposition)
		add_decomposition(c + 0, decomposition[c])
	add_kana()

	print "/* SPDX-License-Identifier: GPL-2.0-only */"
	print "/* Made by scripts/unicode-table.sh from Unicode " version ". Do not edit. */"
	print_classes()
	print_compositions()
	print_runs("capitals", capital)
	print_runs("twins", twin)
	print_runs("look_alikes", alike)
	print_spellings()
}
