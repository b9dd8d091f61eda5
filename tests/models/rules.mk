# SPDX-License-Identifier: GPL-2.0-only
# Renders docs/images/NAME.png or .gif from the pins, for each script in pictures/.

.PHONY: pictures
pictures:
	@cd $(TOP) && . tests/rig/debian.sh && host_packages libpng-dev libgif-dev
	@rm -f $(BUILD)/models/view/png.o $(BUILD)/models/view/gif.o
	@$(BUILD_GUEST)
	@$(RUN) tests/models/pictures
