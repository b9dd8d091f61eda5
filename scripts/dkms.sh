#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The DKMS side of "make install" and "make uninstall".
#
#   dkms.sh remove                     forget every version, and delete its source
#   dkms.sh install VERSION KVER KDIR  build /usr/src/ledmsg-VERSION for that kernel
set -eu

PATH=$PATH:/usr/sbin:/sbin
# DKMS runs a make of its own, which must build as it will for later kernels.
unset MAKEFLAGS

remove() {
	for known in /var/lib/dkms/ledmsg/[0-9]*; do
		[ -d "$known" ] || continue
		# Without its source, DKMS refuses even to remove a module.
		[ ! -f "$known/source/dkms.conf" ] || dkms remove "ledmsg/${known##*/}" --all
		rm -rf "/usr/src/ledmsg-${known##*/}"
	done
	rm -rf /var/lib/dkms/ledmsg
}

case ${1:-} in
remove) remove ;;
install) dkms install "ledmsg/$2" -k "$3" --kernelsourcedir "$4" ;;
*) echo "usage: dkms.sh remove | install VERSION KVER KDIR" >&2 && exit 2 ;;
esac
