# SPDX-License-Identifier: GPL-2.0-only
# Uses the demo as a person would, and tries the models that it builds from parameters.

.PHONY: check-demo
check-demo: guest
	@$(RUN) tests/demo
