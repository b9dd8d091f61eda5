# SPDX-License-Identifier: GPL-2.0-only
# The driver under abuse, on a kernel that checks itself. docs/safety.md lists the tests.

.PHONY: check-debug debug-tests
check-debug:
	@$(MAKE) --no-print-directory debug-tests KERNEL=debug

# The longest goes first, so that both cores finish together.
debug-tests: pins/hello.sh guest
	@$(RUN) tests/debug/unbind.sh $(addprefix tests/,$(filter-out %/unbind.sh,$(wildcard debug/*.sh)) $<)
