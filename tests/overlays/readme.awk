# SPDX-License-Identifier: GPL-2.0-only
# Lays "ledmsgctl setup --list" of the overlay "name" out as Raspberry Pi's README does.

function paragraph(lead, text,	count, words, line, i) {
	count = split(text, words, " ")
	line = lead words[1]
	for (i = 2; i <= count; i++) {
		if (length(line words[i]) < 80) {
			line = line " " words[i]
		} else {
			print line
			line = sprintf("%" length(lead) "s", "") words[i]
		}
	}
	print line
}

function end_parameter(	usual) {
	if (match(values, /, (default )?/)) {
		usual = substr(values, RSTART + RLENGTH)
		usual = " (default " (usual == "on" ? 1 : usual == "off" ? 0 : usual) ")"
		values = substr(values, 1, RSTART - 1)
	}
	gsub(/\|/, ", ", values)
	if (values !~ /^(GPIO|on, off|number|name|text)$/)
		text = text " Takes " values "."
	if (usual)
		sub(/\.$/, "", text)
	paragraph(sprintf("%-8s%-24s", count++ ? "" : "Params:", parameter), text usual)
}

/^$/ {
	print "\n\nName:   " name
	gsub(/ +/, " ", text)
	sub(/\.( .*)?$/, "", text)
	print "Info:  " text
	print "Load:   dtoverlay=" name ",<param>=<val>"
}

/^ / { text = text " " $0 }

/^[a-z]/ {
	if (parameter)
		end_parameter()
	parameter = $1
	values = $0
	sub(/^[^ ]* +/, "", values)
	text = ""
}

END { end_parameter() }
