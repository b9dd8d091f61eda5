# SPDX-License-Identifier: GPL-2.0-only

.PHONY: check-fonts
check-fonts:
	@$(RUN) tests/host/slow
