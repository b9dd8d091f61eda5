# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Holds what the manual says of the attributes, and so what ledmsgctl says, to the driver.
# shellcheck disable=SC2016 # the backquotes are Markdown

SYS=/sys/class/ledmsg/ledmsg0

takes() {
	{ echo "$2" >"$SYS/$1"; } 2>/dev/null
}

# wrong_in NAME VALUES DEFAULT: prints what the driver or ledmsg(4) contradicts.
wrong_in() {
	read -r now <"$SYS/$1"
	entry=$(sed -n "s/\\\\-/-/g; /^\\.BR* $1\\( \\|\$\\)/,/^\\.[TS][PS]/p" ledmsg.4 | tr '\n' ' ')
	case $3 in
	*' '* | "$now") ;;
	*) echo "the default is $now" ;;
	esac
	case $2 in
	[0-9]*)
		# shellcheck disable=SC2086 # a least value, "to" or "or", and a greatest
		set -- "$1" $2
		takes "$1" "$2" && takes "$1" "$4" && ! takes "$1" $(($2 - 1)) &&
			! takes "$1" $(($4 + 1)) || echo 'another range'
		echo "$entry" | grep -q "$2 $3 $4" || echo 'ledmsg(4) lacks the range'
		;;
	'`'*)
		for word in $(echo "$2" | grep -o '`[a-z0-9-]*`' | tr -d '`'); do
			echo "$entry" | grep -qw -e "$word" || echo "ledmsg(4) lacks $word"
			# A panel lists those that it has, and a font may not fit it.
			[ -f "$SYS/available_$1s" ] || [ "$1" = font ] || takes "$1" "$word" ||
				echo "$word is refused"
		done
		for word in $(cat "$SYS/available_$1s" 2>/dev/null || :); do
			echo "$2" | grep -q "\`$word\`" || echo "$word is missing"
		done
		;;
	esac
	takes "$1" "$now"
}

sed -n '/^| setting | values/,/^$/ { s/ *| */|/g; s/^|`\([a-z_]*\)`/\1/p }' interface.md >settings
: >judged
# Between them, these have every attribute.
for panel in virtual sign 7seg 14seg; do
	if [ $panel = virtual ]; then
		load ledmsg virtual=64x32:color
	else
		plug ledmsg-$panel
	fi
	for file in "$SYS"/*; do
		name=${file##*/}
		case $name in dev | uevent) continue ;; esac
		if [ ! -f "$file" ] || grep -qx "$name" judged; then
			continue
		fi
		echo "$name" >>judged
		wrong=$(
			grep -q "\`$name\`" interface.md || echo 'interface.md lacks it'
			grep -A 1 '^\.TP' ledmsg.4 | grep -qw "$name" || echo 'ledmsg(4) lacks it'
			grep -q "^What:.*/$name\$" sysfs-class-ledmsg || echo 'the ABI lacks it'
			if IFS='|' read -r _ values default _ <<-END && [ -n "$values" ]; then
				$(grep "^$name|" settings)
			END
				wrong_in "$name" "$values" "$(echo "$default" | tr -d '`')"
			elif ctl set --list | grep -q "^$name "; then
				echo 'the table of settings lacks it'
			fi
		)
		is "the manual is right about $name" "$wrong" ''
	done
	[ $panel != 7seg ] ||
		is 'status leaves the binary map out' "$(ctl status | grep -c map_seg)" 0
	unplug
	[ $panel != virtual ] || rmmod ledmsg
done
is 'each setting in the manual exists' "$(cut -d '|' -f 1 settings | grep -vxF -f judged)" ''
