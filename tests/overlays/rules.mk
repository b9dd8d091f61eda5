# SPDX-License-Identifier: GPL-2.0-only
# The overlays against their bindings and their README, and ledmsgctl setup against the probe.

.PHONY: check-overlays check-setup
check-overlays: guest
	@overlays/check.sh

# Eight times the cases that "make check" has.
check-setup: guest
	@SETUP_CASES=$${SETUP_CASES:-24} TESTS=guest/setup-probe $(RUN) tests/guest
