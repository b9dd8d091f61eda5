# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034 # the lists are for the tests
# What the safety tests share: the scanned panels, and the bound on a row's light.
# shellcheck source=tests/models/pins.sh
. ./pins.sh

ON_SPI='sign-spi matrix hub12 hub08 14seg 16seg'
ON_GPIO='sign 7seg 7447 vfd hdsp-refresh hub75'

# A busy core freezes the others for at most this long: a twentieth of the
# shortest slot for a limit, and less where on-times are compared.
COARSE_TURN=20000
FINE_TURN=2000

stretch=1

# holds NAME COMMAND...: a check in the guest, named like those on the pins.
holds() {
	holds_name=$1
	shift
	check "$panel: $holds_name" "$@"
}

turn_to() {
	NUMBER=$1
	SYS=/sys/class/ledmsg/ledmsg$1
	DEV=/dev/ledmsg${1#0}
}

# move_to CORE TASK: on a Pi Zero, every core is core 0.
move_to() {
	taskset -p $((1 << $1 % $(grep -c ^processor /proc/cpuinfo))) "$2" >/dev/null
}

# Keeps the scan on one core. Its timer follows when it next starts.
scan_on() {
	move_to "$1" "$(pidof "ledmsg$NUMBER")"
}

light_all() {
	read -r width <"$SYS/width"
	read -r height <"$SYS/height"
	read -r columns <"$SYS/columns"
	read -r kind <"$SYS/panel"
	case $kind in
	sign | matrix | hub*)
		{ echo "P1 $width $height" && printf "%0$((width * height))d\n" 0 | tr 0 1; } |
			ledmsgctl -d "$NUMBER" image -
		;;
	*) printf "%0${columns}d\n" 0 | tr 0 8 >"$DEV" ;;
	esac
}

# Sets $rate and $limit, which is twice the slot, from what the driver reports.
read_pace() {
	read -r rate <"$SYS/frame_rate"
	read -r phases <"$SYS/columns"
	[ ! -f "$SYS/scan_order" ] || phases=$(wc -w <"$SYS/scan_order")
	limit=$((2000000 / (rate > 0 ? rate * phases : 2000000)))us
}

# Lets a panel find its rate. If that is low, $stretch times a window holds as many frames.
find_pace() {
	stretch=1
	slow_gpios || return 0
	pause 50ms
	read_pace
	[ "$rate" -lt 100 ] || return 0
	pause 500ms
	read_pace
	stretch=$((100 / rate + 1))
}

# start PANEL [PLUG_ARGUMENT...]: with its default wiring, and every row lit.
start() {
	panel=$1 grids=
	shift
	# Where writes cost more, 20 grids need so much of the VFD's share that a fault moves its rate.
	if [ "$panel" = vfd ] && { slow_gpios || [ "$KERNEL" = newest ]; }; then grids=columns=8; fi
	group "$panel"
	model "$panel" $grids
	holds "binds${1:+ with $*}" plug "ledmsg-$panel" $grids "$@"
	turn_to 0
	light_all
	find_pace
	expect $((25 * stretch))ms 'it is lit to begin with' lit
	verify 'it stands still' remember
	read_pace
}

# during TURN COMMAND...: makes the command's time the window. The rows that are
# lit at its edges must have short turns too.
during() {
	fault turn_ns "$1"
	shift
	pause 3ms
	begin
	"$@" >/dev/null || fail "$panel: $*"
	end
	pause 3ms
	fault turn_ns 0
}

# endures FAULT COMMAND...: no row is lit for too long while the command runs.
endures() {
	endured=$1
	shift
	during $COARSE_TURN "$@"
	verify "no row is lit for twice its slot during $endured" longest-on "$limit"
}

# soon COMMAND...: once a row has been lit, which a colour panel's dark gap can delay.
soon() {
	pause 3ms "$stretch"
	"$@"
}

is_near_its_share() {
	case $panel in vfd | hub75) slow_gpios ;; *) false ;; esac
}

resumes() {
	slack=2
	# A lowered rate is found anew, within the band that keeps it from wandering.
	if [ "$stretch" -gt 1 ] || is_near_its_share; then
		former=$rate
		pause 500ms
		read_pace
		! is_near_its_share || slack=$((rate / 10 + 2))
		holds "its lowered rate is as before $1" [ "$rate" -ge $((former * 3 / 4)) ]
	fi
	expect $((25 * stretch))ms "it resumes by itself after $1" same
	verify "it is back at its rate after $1" frame-rate $((rate - slack)) $((rate + 2))
}

# counts ATTRIBUTE FAULT [BEFORE]: it has grown, and ledmsgctl points that out.
counts() {
	read -r count <"$SYS/$1"
	like "$panel: $1 counts $2" "$([ "$count" -gt "${3:-0}" ] && ledmsgctl status)" \
		"^$1 +[1-9][0-9]* \("
}

# join PANEL MODEL_OPTIONS PARAMETERS: adds a panel to those that are wired.
# shellcheck disable=SC2086 # lists of words
join() {
	also "$1" $2
	# A thread that another core froze would count that time as work, and rest for long.
	fault turn_ns $COARSE_TURN
	check "$1 binds beside the others" plug "ledmsg-$1" $3
	pause 3ms
	fault turn_ns 0
	crowd="${crowd:-} $1"
}

# The scanned panels in two crowds, each on pins of its own. GPIO 1 to 6 are pulled up.
wire_first_crowd() {
	unwire
	join sign-spi '' ''
	join sign 'data=12 clock=13 strobe=16 oe=17' \
		'data_pin=12 clock_pin=13 strobe_pin=16 oe_pin=17'
	join hub12 'data=18 clock=19 latch=20 oe=21' \
		'bitbang data_pin=18 clock_pin=19 latch_pin=20 oe_pin=21'
	join vfd 'dot_data=26 grid_data=28 grid_clock=29 grid_enable=30 blank=4' \
		'dot_data_pin=26 dot_clock_pin=27 grid_data_pin=28 grid_clock_pin=29
		grid_enable_pin=30 blank_pin=4'
	join hdsp-refresh 'data=37,38,39,40,41,42' \
		'd0_pin=37 d1_pin=38 d2_pin=39 d3_pin=40 d4_pin=41 d5_pin=42'
	join hub75 'width=32 height=16 data=31,32,33,34,35,36 rows=43,44,45 clock=14 latch=15 oe=3' \
		'width=32 height=16 r1_pin=31 g1_pin=32 b1_pin=33 r2_pin=34 g2_pin=35 b2_pin=36
		a_pin=43 b_pin=44 c_pin=45 clock_pin=14 latch_pin=15 oe_pin=3'
}

wire_second_crowd() {
	unwire
	join hub08 '' ''
	join matrix 'data=12 clock=13 latch=16 oe=4 row_select=chain' \
		'bitbang data_pin=12 clock_pin=13 latch_pin=16 oe_pin=4 row_select=chain'
	join 7seg 'lines=28,29,30,31,32,33,34,35 enable=3 digits=18,19,20,21' \
		'a_pin=28 b_pin=29 c_pin=30 d_pin=31 e_pin=32 f_pin=33 g_pin=34 point_pin=35
		enable_pin=3 digit0_pin=18 digit1_pin=19 digit2_pin=20 digit3_pin=21'
	join 7447 'lines=36,37,38,39,40 enable=2 digit_select=address digits=24,26' \
		'a_pin=36 b_pin=37 c_pin=38 d_pin=39 point_pin=40
		enable_pin=2 digit_select=address digit0_pin=24 digit1_pin=26'
	join 14seg 'data=41 clock=42 latch=43 enable=6 digit_select=chain' \
		'bitbang data_pin=41 clock_pin=42 latch_pin=43 enable_pin=6 digit_select=chain'
	join 16seg 'data=44 clock=45 latch=14 enable=1 digit_select=chain-one-hot' \
		'bitbang data_pin=44 clock_pin=45 latch_pin=14 enable_pin=1 digit_select=chain-one-hot'
}

# for_crowd COMMAND...: runs it with each panel of the crowd in turn.
for_crowd() {
	member=0
	for panel in $crowd; do
		group "$panel"
		use $member
		turn_to $member
		"$@"
		member=$((member + 1))
	done
}

await_the_end() {
	verify "it is lit before $1" lit
	read_pace
	finally "$panel: it is dark after $1" last dark
	finally "$panel: no row is lit for twice its slot during $1" longest-on "$limit"
}

# ends_dark restart|panic CORE NAME: the crowd is scanned on core 1, and the end comes on CORE.
# A serial console makes the kernel's last words take as long as they do on a Pi.
ends_dark() {
	persist on
	move_to "$2" $$
	for_crowd scan_on 1
	for_crowd light_all
	if slow_gpios; then
		pause 500ms
		observe 400ms
	else
		pause 100ms
		observe 80ms
	fi
	[ "$1" = restart ] || fault console_baud 115200
	fault turn_ns $FINE_TURN
	for_crowd await_the_end "$3"
	group ''
	# At a lowered rate, a colour panel rests in the dark for much of each frame.
	! slow_gpios || pause 100ms
	"$1"
}
