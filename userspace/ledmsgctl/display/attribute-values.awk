# SPDX-License-Identifier: GPL-2.0-only
# Turns the table of settings in docs/interface.md into rows of C: a name and its values.
BEGIN { FS = " *[|] *" }
!/^[|]/ { inside = 0 }
inside && /^[|] `/ {
	gsub(/`/, "")
	gsub(/["\\]/, "\\\\&")
	printf "{ \"%s\", \"%s\" },\n", $2, $3
	rows++
}
$2 == "setting" && $3 == "values" { inside = 1 }
END { exit !rows }
