# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# A clean Debian root that stands in for a Pi. Source it as root, in a mount namespace of
# its own, after tests/rig/debian.sh.
#
# The root has the host's architecture, since an emulated compiler would take ten times as
# long. It has a cross compiler, arm64 as a second architecture, the headers of the guest's
# kernel, and a uname that names that kernel.

# What Raspberry Pi OS comes with, then what stands in for its processor.
IMAGE='build-essential git kmod udev adduser man-db
	crossbuild-essential-arm64 binutils-multiarch qemu-user'
# Only downloaded, so that each test installs what it needs without a network.
DOWNLOADS='dkms device-tree-compiler debhelper dh-dkms lintian pkgconf:arm64
	libfdt-dev:arm64 libfreetype-dev:arm64 libfribidi-dev:arm64 libgif-dev:arm64 libjpeg-dev:arm64
	libnetpbm-dev:arm64 libpng-dev:arm64 libstb-dev:arm64'

fill_root() {
	host_packages mmdebstrap
	say "making a clean Debian root"
	apt-config dump | grep -i '^Acquire::' | grep -vi IndexTargets >"$1/apt.conf"
	deb_sources "$HOST_SUITE" >"$1/sources.list"
	# shellcheck disable=SC2086,SC2116 # echo puts each list on one line
	quietly mmdebstrap --mode=root --variant=apt --aptopt="$1/apt.conf" \
		--aptopt='Dir::Cache::pkgcache "pkgcache.bin"' --dpkgopt=force-unsafe-io \
		--architectures="$HOST_ARCH,arm64" --include="$(echo $IMAGE)" --skip=cleanup/apt \
		--customize-hook="chroot \"\$1\" apt-get -y -d install $(echo $DOWNLOADS)" \
		"$HOST_SUITE" "$1/root" "$1/sources.list"
	echo 'APT::Install-Recommends "false";' >"$1/root/etc/apt/apt.conf.d/no-recommends"
}

# shellcheck disable=SC2086 # lists of names
CLEAN_ROOT=roots/$HOST_SUITE-$(echo $IMAGE $DOWNLOADS | cksum | cut -d ' ' -f 1)

release_of() {
	for headers in "$1"/usr/src/linux-headers-*-arm64; do
		echo "${headers##*/linux-headers-}"
	done
}

# open_root DIR: sets $ROOT, and $RELEASE to its kernel's. All changes stay in memory.
open_root() {
	ROOT=$1/root
	RELEASE=$(release_of "$KERNEL_DIR")
	mkdir -p "$1"
	mount -t tmpfs -o mode=755 changes "$1"
	mkdir "$1/upper" "$1/work" "$ROOT"
	mount -t overlay root "$ROOT" -o "upperdir=$1/upper,workdir=$1/work" \
		-o "lowerdir=$CACHE/$CLEAN_ROOT/root:$KERNEL_DIR:$OTHER_KERNEL_DIR"
	mount -t proc proc "$ROOT/proc"
	# Type information would take a program of the kernel's architecture.
	rm -f "$ROOT"/usr/src/linux-headers-*/vmlinux
	mkdir -p "$ROOT/lib/modules/$RELEASE/kernel"
	cat >"$ROOT/usr/local/bin/uname" <<-END
		#!/bin/sh
		case \$* in -r) echo $RELEASE ;; -m) echo aarch64 ;; *) exec /bin/uname "\$@" ;; esac
	END
	chmod +x "$ROOT/usr/local/bin/uname"
	printf '#!/bin/sh\nexit 101\n' >"$ROOT/usr/sbin/policy-rc.d"
	chmod +x "$ROOT/usr/sbin/policy-rc.d"
	rm -f "$ROOT/var/lib/man-db/auto-update"
	as root 'useradd -m pi'
}

# as USER COMMAND: runs it in that user's home, or for root in pi's.
as() {
	chroot --userspec="$1" "$ROOT" env -i HOME=/home/pi USER="$1" LANG=C.UTF-8 \
		PATH=/usr/local/bin:/usr/bin:/usr/sbin DEBIAN_FRONTEND=noninteractive \
		sh -ec "cd /home/pi 2>/dev/null || cd /; $2" </dev/null
}

# What installing linux-headers-RELEASE does.
add_headers() {
	mkdir -p "$ROOT/lib/modules/$1/kernel"
	ln -s "/usr/src/linux-headers-$1" "$ROOT/lib/modules/$1/build"
	touch "$ROOT/lib/modules/$1/modules.order" "$ROOT/lib/modules/$1/modules.builtin"
	as root "if [ -d /etc/kernel/header_postinst.d ]; then
		CROSS_COMPILE=aarch64-linux-gnu- run-parts --exit-on-error -a $1 /etc/kernel/header_postinst.d; fi"
}

# The boot partition is a file system of its own.
add_boot_partition() {
	mkdir -p "$ROOT$1"
	mount -t tmpfs -o mode=755 boot "$ROOT$1"
	mkdir "$ROOT$1/overlays"
	: >"$ROOT$1/overlays/other.dtbo"
	printf 'dtparam=audio=on\n[pi5]\ndtoverlay=other\n' >"$ROOT$1/config.txt"
}
