# SPDX-License-Identifier: GPL-2.0-only
# Reads the bindings and the overlays' sources, and prints them as the table of facts that
# ledmsgctl's boot/binding.c includes. dts-overlays/bindings/README.md says what it takes.

BEGIN {
	split("description default minimum maximum multipleOf enum const let takes distinct " \
	      "pins wire warn", keywords, " ")
	split("DESCRIPTION DEFAULT MINIMUM MAXIMUM MULTIPLE ENUM ENUM DEFAULT TAKES DISTINCT " \
	      "PINS WIRE WARNING", kinds, " ")
	for (i in keywords)
		KIND[keywords[i]] = kinds[i]
}

function fail(place, why) {
	print place ": " why >"/dev/stderr"
	failed = 1
	exit 1
}

function quoted(text) {
	gsub(/\\/, "&&", text)
	gsub(/"/, "\\042", text)
	return "\"" text "\""
}

function trimmed(text) {
	gsub(/^[ \t]+|[ \t]+$/, "", text)
	return text
}

function add(kind, subject, value, text, when, derived) {
	facts++
	FILE[facts] = file
	PLACE[facts] = place
	WHAT[facts] = kind
	SUBJECT[facts] = subject
	VALUE[facts] = value
	TEXT[facts] = text
	WHEN[facts] = when
	DERIVED[facts] = derived
}

# The schema: "path" leads to a key, and "value" is its text, or its list with | between.

function add_keyword(property, keyword, when) {
	if (keyword ~ /^(\$ref|type|minItems|maxItems|items)$/)
		return
	if (!(keyword in KIND))
		fail(place, "setup cannot check " keyword)
	if (keyword == "description" && when)
		reason = value
	else if (property == "compatible" && keyword != "description")
		OWNERS[file] = value
	else if (keyword ~ /^(description|enum|const)$/ || value !~ /^[0-9]+$/)
		add(KIND[keyword], property, "", value, when)
	else
		add(KIND[keyword], property, value, reason, when)
}

function end_key(	when, count, part) {
	if (path == "/allOf/$ref")
		REFERS[file, substr(value, 1, length(value) - 1)] = 1
	if (path == "/allOf/if")
		test = ""
	if (path == "/allOf/if/required")
		test = test (test ? " && " : "") "has(" value ")"
	count = split(path, part, "/")
	if (path ~ /^\/allOf\/if\/properties\/.*\/(enum|const)$/)
		test = test (test ? " && " : "") part[5] "=" value
	if (sub(/^\/allOf\/then/, "", path))
		when = test
	if (sub(/^\/allOf\/else/, "", path))
		when = "!(" test ")"

	count = split(path, part, "/")
	if (path == "/required")
		for (count = split(value, part, "|"); count; count--)
			add("REQUIRED", part[count], "", "", when)
	if (part[2] != "properties" || count < 3)
		return
	KNOWN[part[3]] = 1
	if (count == 3)
		reason = ""
	else
		add_keyword(part[3], part[count], when)
}

function read_schema(	text, indent, i) {
	text = trimmed($0)
	match($0, /^ *(- )?/)
	indent = RLENGTH
	if (path ~ /\/description$/ && indent > INDENT[depth]) {
		value = trimmed(value " " text)
		return
	}
	if (sub(/^- /, "", text) && text !~ /:( |$)/) {
		value = value (value == "" ? "" : "|") text
		return
	}
	finish()
	while (depth && INDENT[depth] >= indent)
		depth--
	INDENT[++depth] = indent
	KEY[depth] = substr(text, 1, index(text, ":") - 1)
	for (i = 1; i <= depth; i++)
		path = path "/" KEY[i]
	value = trimmed(substr(text, index(text, ":") + 1))
	sub(/^[|>]$/, "", value)
	if (gsub(/^\[|\]$/, "", value))
		gsub(/, /, "|", value)
}

# A rule is "VERB SUBJECT = VALUE: REMARK", or as much of that as its verb needs.
function end_rule(	verb, subject, remark, at) {
	verb = substr(rule, 1, index(rule, " ") - 1)
	rule = substr(rule, length(verb) + 2)
	if (verb == "when") {
		condition = rule
		return
	}
	if (verb !~ /^(let|minimum|maximum|multipleOf|takes|distinct|pins|wire|warn)$/)
		fail(place, "there is no rule '" verb "'")
	if (verb != "warn") {
		at = index(rule " = ", " = ")
		subject = substr(rule, 1, at - 1)
		rule = substr(rule, at + 3)
	}
	if (verb ~ /^(distinct|pins|wire|warn)$/) {
		add(KIND[verb], subject, "", rule, condition, 1)
		return
	}
	if (match(rule, /[^ ]: /)) {
		remark = substr(rule, RSTART + 3)
		rule = substr(rule, 1, RSTART)
	}
	if (verb == "let")
		KNOWN[subject] = 1
	add(KIND[verb], subject, rule, remark, condition, 1)
}

function finish() {
	if (path)
		end_key()
	if (rule)
		end_rule()
	path = rule = ""
	place = FILENAME ":" FNR
}

FNR == 1 {
	finish()
	file = FILENAME
	sub(/.*\//, "", file)
	FILES[++files] = file
	depth = 0
	if (sub(/-overlay\.dts$/, "", file))
		OWNERS[file] = file
	# What overlays include has no title, and no owner: it holds for them all.
	titled = file ~ /\.dtsi$/
}

FILENAME ~ /\.dtsi?$/ {
	if (/^\t\t[a-z0-9_]+ =/ && comment)
		add("DESCRIPTION", $1, "", comment)
	comment = match($0, /\/\* .* \*\/$/) ? substr($0, RSTART + 3, RLENGTH - 6) : ""
	if (comment && !titled++)
		add("DESCRIPTION", "", "", comment)
	next
}

/^#:   / { rule = rule " " trimmed(substr($0, 3)); next }
/^#: / { finish(); rule = substr($0, 4); next }
/^$/ && rule { finish(); condition = "" }
/^# / { finish(); condition = "" }
/^(#|%|---|$)/ { next }
{ read_schema() }

# The output.

function property(name, at) {
	if (("ledmsg," name) in KNOWN)
		return "ledmsg," name
	if (!(name in KNOWN) && name != "cs-gpios")
		fail(at, "no binding has '" name "'")
	return name
}

# Formulas are C already, but for their names.
function in_c(formula, at,	c, name, words) {
	while (match(formula, /0x[0-9a-f]+|(ledmsg,)?[a-z][a-z0-9-]*(\(|=[a-z0-9,|-]+)?/)) {
		c = c substr(formula, 1, RSTART - 1)
		name = substr(formula, RSTART, RLENGTH)
		formula = substr(formula, RSTART + RLENGTH)
		if (name ~ /^(0x|bits\(|max\()/) {
			c = c name
		} else if (name ~ /\($/) {
			match(formula, /^(ledmsg,)?[a-z0-9-]+/)
			c = c name "panel, " quoted(property(substr(formula, 1, RLENGTH), at))
			formula = substr(formula, RLENGTH + 1)
		} else if (name ~ /=/) {
			words = substr(name, index(name, "=") + 1)
			sub(/=.*/, "", name)
			if (name == "compatible" && words !~ /,/)
				gsub(/[^|]+/, "ledmsg,&", words)
			c = c "is(panel, " quoted(property(name, at)) ", " quoted(words) ")"
		} else {
			c = c "panel_value(panel, " quoted(property(name, at)) ")"
		}
	}
	return c formula
}

function function_for(formula, at) {
	if (formula == "")
		return "NULL"
	if (!(formula in FUNCTION)) {
		FUNCTION[formula] = "formula_" ++formulas
		printf "static int64_t %s(const struct panel *panel) { (void)panel; return %s; }\n",
		       FUNCTION[formula], in_c(formula, at)
	}
	return FUNCTION[formula]
}

function row(i,	subject) {
	subject = SUBJECT[i]
	if (FILE[i] ~ /\.yaml$/ && WHAT[i] !~ /WIRE|WARNING/)
		subject = property(subject, PLACE[i])
	return sprintf("\t{ FACT_%s, %s, %s, %s, %s, %s, %s },\n", WHAT[i],
		       DERIVED[i] ? "true" : "false", quoted(OWNERS[FILE[i]]), quoted(subject),
		       quoted(TEXT[i]), function_for(WHEN[i], PLACE[i]),
		       function_for(VALUE[i], PLACE[i]))
}

# A shared binding holds for the compatibles of all that refer to it, and comes after them.
function share(from, owners,	i, to) {
	for (i = 1; i <= files; i++) {
		to = FILES[i]
		if (!((from, to) in REFERS))
			continue
		OWNERS[to] = OWNERS[to] (OWNERS[to] ? "|" : "") owners
		USERS[to]++
		share(to, owners)
	}
}

END {
	if (failed)
		exit 1
	finish()
	for (i = 1; i <= files; i++)
		if (!USERS[FILES[i]])
			share(FILES[i], OWNERS[FILES[i]])
	print "/* Made by scripts/panel-facts.awk from dts-overlays. */"
	for (users = 0; users <= files; users++)
		for (i = 1; i <= facts; i++)
			if (USERS[FILE[i]] == users)
				ROWS[++rows] = row(i)
	print "\nstatic const struct fact facts[] = {"
	for (i = 1; i <= rows; i++)
		printf "%s", ROWS[i]
	print "};"
}
