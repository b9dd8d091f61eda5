# SPDX-License-Identifier: GPL-2.0-only
# Reads "dtc -O dts", and prints each cell of the ledmsg node as "PROPERTY OFFSET VALUE".
# A string or a flag has offset 0, and the node's name counts as the property "name".
# The offsets of each further node, as on a shared bus, start 1200 higher.

function decimal(hex,	i, n) {
	for (i = 3; i <= length(hex); i++)
		n = 16 * n + index("0123456789abcdef", substr(hex, i, 1)) - 1
	return n
}

/[{}];?$/ && ours { print lines; base += 1200; ours = 0 }
/\{$/ { lines = "name " base + 0 " " $(NF - 1) }
/[{}];?$/ { next }
/compatible = "ledmsg,/ { ours = 1 }

/;$/ {
	gsub(/[<>;"]/, "")
	if (NF == 1)
		lines = lines "\n" $1 " " base + 0 " set"
	for (i = 3; i <= NF; i++)
		lines = lines "\n" $1 " " base + 4 * (i - 3) " " ($i ~ /^0x/ ? decimal($i) : $i)
}
