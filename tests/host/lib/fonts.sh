# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Debian's fonts, unpacked under $FONTS and not installed.

fill_fonts() {
	deb_unpack "$HOST_SUITE" "$HOST_ARCH" "$1" xfonts-base fonts-unifont xfonts-unifont \
		psf-unifont fonts-dejavu-core console-setup-linux fonts-tlwg-loma-ttf fonts-lohit-deva
}

cached "fonts-$HOST_SUITE" fill_fonts
FONTS=$CACHE/fonts-$HOST_SUITE/usr/share

# Prints the path of the font with that name.
font() {
	find "$FONTS" -name "$1" | head -n 1
}
