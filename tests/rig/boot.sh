# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Assembles a guest for one script and boots it. Source it from the top of the
# checkout, with BUILD, KERNEL and BOARD set as tests/Makefile sets them.
#
# The functions work on $script, and keep their files in $OUT.

# shellcheck source=tests/rig/debian.sh
. tests/rig/debian.sh
# shellcheck source=tests/rig/board.sh
. tests/rig/board.sh

KERNEL_DIR=$(tests/rig/part kernel "$KERNEL") || exit
QEMU_DIR=$(tests/rig/part qemu) || exit
RUNTIME_DIR=$(tests/rig/part runtime) || exit
KERNEL_BUILD=$BUILD/kernel-$KERNEL$ARCH_SUFFIX
GUEST_BUILD=$BUILD/guest$ARCH_SUFFIX
IMAGE=$KERNEL_DIR/Image
[ "$GUEST_ARCH" != armel ] || IMAGE=$KERNEL_BUILD/uImage
export KERNEL_BUILD GUEST_BUILD TRIPLET
DIRECTIVES='overlay|modules|file|packages|host-packages|qemu|append|expect|warning|timeout|prepare|after|no-trace|instruction-ns'

# Boot-time work that no test needs, and that takes seconds to emulate.
SLOW_INITCALLS=$(sed '/^#/d' tests/rig/slow-initcalls | paste -s -d ,)

# Prints what follows each "# rig: KEY" in the script.
directive() {
	# shellcheck disable=SC2154 # the caller's
	sed -n "s/^# rig: $1\( \+\|\$\)//p" "$script"
}

# each_directive KEY COMMAND: runs COMMAND LINE for each, until one fails.
each_directive() {
	directive "$1" | while IFS= read -r line; do
		"$2" "$line" </dev/null || exit
	done
}

apply_overlay() {
	# shellcheck disable=SC2086 # a name and its parameters
	set -f && set -- $1 && set +f
	overlay=$GUEST_BUILD/rig/overlays/$1.dtbo
	shift
	"$BUILD/host/dtapply" "$OUT/boot.dtb" "$OUT/boot.dtb" "$overlay" "$@"
}

add_file() {
	# shellcheck disable=SC2086 # a source and a destination
	set -- $1
	set -- "$1" "$ROOT/${2:-tmp/${1##*/}}"
	mkdir -p "${2%/*}" && cp -RL "$1" "$2"
}

run_hook() {
	sh -ec "$1"
}

# Without its type information, a module loads in a fraction of the time.
copy_kernel_module() {
	file=$(find "$KERNEL_DIR/modules/" \( -name "$1.ko*" -o -name "$(echo "$1" | tr _- -_).ko*" \) | head -n 1)
	[ -n "$file" ] || return 1
	xz -dcf "$file" >"$2" && "$TRIPLET-objcopy" -R .BTF "$2"
}

# Has the guest load a module at boot, after those that it needs. One that the
# kernel has no file for is taken to be built in.
add_module() (
	name=$1
	shift
	ko=$ROOT/usr/lib/modules/$name.ko
	[ ! -f "$ko" ] || exit 0
	cp "$KERNEL_BUILD/modules/$name.ko" "$ko" 2>/dev/null || copy_kernel_module "$name" "$ko" || exit 0
	add_modules_needed_by "$ko"
	echo "$name.ko $*" >>"$ROOT/rig/modules"
)

add_modules_needed_by() {
	for needed in $(PATH=$PATH:/usr/sbin:/sbin modinfo -F depends "$@" | tr , ' '); do
		add_module "$needed"
	done
}

add_packages() {
	# shellcheck disable=SC2086 # a list of names
	packages=$(tests/rig/part packages $1) || return
	archive "$packages/root" >>"$OUT/initrd"
}

archive() (
	cd "$1" && find . | LC_ALL=C sort | cpio -o -H newc -R 0:0 --reproducible --quiet
)

# assemble [RIG_MODULE_PARAMETER...]: writes $OUT/boot.dtb and $OUT/initrd.
assemble() {
	! grep '^# rig:' "$script" | grep -vE "^# rig: ($DIRECTIVES)( |\$)" ||
		die "$script: unknown directive"
	export ROOT="$OUT/root"
	mkdir -p "$ROOT/rig" "$ROOT/usr/lib/modules"
	make_root "$ROOT"
	mkdir -m 1777 "$ROOT/tmp"
	# It stays the shell even if a package brings another.
	ln -s busybox "$ROOT/usr/bin/sh"
	cp -R "$GUEST_BUILD/." "$ROOT"
	[ ! -d "$KERNEL_BUILD/guest" ] || cp -R "$KERNEL_BUILD/guest/." "$ROOT"
	cp "$script" "$ROOT/rig/script"
	cp "$KERNEL_BUILD/$BOARD.dtb" "$ROOT/rig/base.dtb"
	cp "$KERNEL_BUILD/$BOARD.dtb" "$OUT/boot.dtb"
	each_directive overlay apply_overlay || die "$script: cannot apply its overlay"
	# Overlays need this alias. The kernel would number a plugged SPI0 after it, as spi2.
	fdtput -d "$OUT/boot.dtb" /aliases spi1

	add_module rig "$@"
	add_modules_needed_by "$KERNEL_BUILD"/modules/*.ko
	# QEMU's Pi 4 leaves the interrupts of SPI0 and I2C1 unconnected.
	[ "$BOARD" != raspi4b ] || add_module spi-bcm2835 polling_limit_us=1000000
	for module in bcm2835_wdt spi-bcm2835 i2c-bcm2835 $(directive modules); do
		add_module "$module"
	done
	cp "$KERNEL_BUILD"/modules/*.ko "$ROOT/usr/lib/modules"

	# shellcheck disable=SC2046 # a list of names
	[ -z "$(directive host-packages)" ] || host_packages $(directive host-packages)
	each_directive file add_file || die "$script: cannot add its file"
	each_directive prepare run_hook || die "$script: its prepare command failed"
	cp "$RUNTIME_DIR/root.cpio" "$OUT/initrd"
	each_directive packages add_packages || die "$script: cannot add its packages"
	# Even the digits of a date change how long the kernel takes to unpack it.
	find "$ROOT" -exec touch -h -d @0 {} +
	archive "$ROOT" >>"$OUT/initrd"
	rm -rf "$ROOT"
}

# boot SECONDS [QEMU_ARGUMENT...]: RIG_TRACE and RIG_OUTPUT say where the pins
# and the script's output go. The devices on I2C only acknowledge their bytes.
boot() {
	limit=$1
	shift
	ns=$(directive instruction-ns | awk -v board="$BOARD" 'NF == 1 || $2 == board { print $1 }')
	ns=${ns:-${INSTRUCTION_NS:-1}}
	power=0
	while [ $((1 << power)) -lt "$ns" ]; do power=$((power + 1)); done
	[ $((1 << power)) = "$ns" ] || die "an instruction takes 1, 2, 4, 8... ns, not $ns"
	# shellcheck disable=SC2046 # a list of arguments
	RIG_PRELOAD=$BUILD/host/recorder.so timeout --foreground -k 10 "$limit" "$QEMU_DIR/qemu" \
		-M "$MACHINE" -icount "shift=$power,sleep=off" -seed 1 -nodefaults -display none -no-reboot \
		-kernel "$IMAGE" -dtb "$OUT/boot.dtb" -initrd "$OUT/initrd" \
		-append "console=ttyAMA0 loglevel=5 panic=-1 oops=panic printk.devkmsg=on \
			mem=512M cma=0 nokaslr mitigations=off audit=0 lsm=capability init_on_alloc=0 \
			BOARD=$BOARD KERNEL=$KERNEL INSTRUCTION_NS=$ns \
			cryptomgr.notests initcall_blacklist=$SLOW_INITCALLS $(directive append | xargs)" \
		$(printf ' -device ds1338,bus=i2c-bus.1,address=0x%s' 20 27 70 71 72 73 74 75 76 77) \
		-trace memory_region_ops_write $(directive qemu) "$@"
}
