# SPDX-License-Identifier: GPL-2.0-only
# Other kernels and boards than the default. docs/ci.md lists them.

OTHER_KERNELS := check-6.12-rt check-6.1 check-newest
OTHER_BOARDS := check-raspi0 check-raspi4b
OTHER_MACHINES := $(OTHER_KERNELS) $(OTHER_BOARDS) check-pi5
PANEL_TESTS := hello *seg hd* ht16k33 hub* matrix max7219 max7219-fonts \
	max7219-wiring nsm1416 sign-scan sign-text sign-wiring tm1637 vfd

.PHONY: check-builds check-kernels check-briefly check-panels $(OTHER_MACHINES)
check-builds:
	@kernels/builds.sh $(BUILDS)

# They share files under build/, so they must not run side by side.
check-kernels:
	@$(MAKE) --no-print-directory -k -j 1 $(OTHER_MACHINES)

$(OTHER_KERNELS):
	@$(MAKE) --no-print-directory check-briefly KERNEL=$(@:check-%=%)

# The board chooses its own kernel.
$(OTHER_BOARDS):
	@env -u KERNEL $(MAKE) --no-print-directory check-briefly BOARD=$(@:check-%=%)

check-pi5:
	@$(MAKE) --no-print-directory check-panels BOARD=pi5

# The pin tests are prerequisites, because the rig passes over a script that is missing.
check-briefly: pins/sign-text.sh pins/hello.sh $(if $(filter %-rt,$(KERNEL)),pins/pi5.sh) guest
	@$(RUN) tests/selftests $(addprefix tests/,$(filter %.sh,$^))

check-panels: $(PANEL_TESTS:%=pins/%.sh) guest
	@$(RUN) $(addprefix tests/,$(filter %.sh,$^))
