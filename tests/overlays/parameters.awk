# SPDX-License-Identifier: GPL-2.0-only
# Judges the parameters of one overlay, whose name is in "overlay". It reads the overlays'
# README, the overlay's source, and what applying each parameter did, as lines of
#
#	PARAMETER PROPERTY OFFSET OLD_VALUE
#
# and prints what is wrong.

FNR == 1 { part++ }

part == 1 && $1 == "Name:" { ours = $2 == overlay }
part == 1 && ours && /^(Params:|       ) [a-z]/ && $1 != "Info:" { key = substr($0, 9, 24); sub(/ +$/, "", key) }
part == 1 && ours && key { text[key] = text[key] " " substr($0, 33) }

part == 2 && /__overrides__/ { overrides = 1 }
part == 2 && /^}/ { overrides = name = "" }
part == 2 && overrides && /^\t\t[a-z0-9_]+ =/ { name = $1 }
part == 2 && name { source[name] = source[name] $0 }

part == 3 { judge($1, $2, $3, $4) }

function complain(what) {
	print what
	wrong = 1
}

function documented_default(name,	value) {
	value = text[name]
	if (!sub(/.*\(default +/, "", value))
		return ""
	sub(/\).*/, "", value)
	if (value !~ /^0x..$/)
		return value
	return 16 * substr(value, 3, 1) + index("123456789abcdef", substr(value, 4, 1))
}

function judge(name, property, offset, old,	cell) {
	cell = property ":" offset
	offset %= 1200
	landed[name] = 1
	if (source[name] !~ /<0>/ && !(property == "name" && index(source[name], "\"reg:")) &&
	    source[name] !~ "\"" property (offset ? ":" offset : "(:0|[?])?") "[\"{]" &&
	    name !~ /_code$/)
		complain(name " changes " cell ", which it does not name")

	if (name ~ /_pin$/ && (property !~ /-gpios$/ || offset % 12 != 4) && old != "none")
		complain(name " changes " cell ", which is no pin")
	if (name ~ /_low$/ && (property ~ /-gpios$/ ? offset % 12 != 8 : property !~ /active-low|cpol/))
		complain(name " changes " cell ", which is no polarity")

	if (source[name] ~ /^[^<]*<0>, "[^"]*";/ || property == "name" || old !~ /^[0-9]+$/ ||
	    name == "wiring")
		return
	if (cell in owner && owner[cell] != name)
		complain(name " and " owner[cell] " both change " cell)
	owner[cell] = name
	if (documented_default(name) != old)
		complain(name " replaces " old " in " cell ", but the README's default is " documented_default(name))
}

END {
	for (name in source) {
		if (!(name in text))
			complain(name " is not in the README")
		if (!(name in landed))
			complain(name " changes nothing")
	}
	for (key in text)
		if (!(key in source))
			complain("the README has " key ", which is no parameter")
	exit wrong
}
