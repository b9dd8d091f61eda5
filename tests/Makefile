# SPDX-License-Identifier: GPL-2.0-only
# The tests and the demo. docs/testing.md describes the targets and variables.

TOP := $(abspath ..)
export BUILD := $(TOP)/build
export BOARD ?= raspi3b
export KERNEL ?= $(if $(filter raspi0,$(BOARD)),6.1,6.12)
export JOBS ?= 2
export TESTS
export TIMEOUT_FACTOR ?= $(if $(filter debug check-debug,$(KERNEL) $(MAKECMDGOALS)),6,1)

# For */rules.mk. Paths given to $(RUN) start at the top of the checkout.
RUN := rig/run
PART := rig/part

# It starts afresh, or the variables of our command line would reach Kbuild.
BUILD_GUEST = $(PART) tools && \
	env -u MAKEFLAGS -u V make -s -j $(JOBS) -C $(TOP) -f tests/rig/build.mk

PLACES := tests/host tests/selftests tests/guest tests/pins tests/rig/tests
# These would take "make check" past ten minutes. It runs them only if TESTS names them.
LONG := $(addprefix guest/,contention ctl-fonts ctl-save ctl-typing ctl-zones mqtt recipes) \
	host/fonts pins/lcdproc pins/max7219-guide

.PHONY: check check-long guest demo fuzz
check: guest
	@LEFT_OUT='$(if $(TESTS),,$(LONG) guest/setup-probe)' $(RUN) -u $(PLACES)

check-long: guest
	@$(RUN) $(LONG:%=tests/%.sh)

guest:
	@$(BUILD_GUEST)

# The message goes on as it was typed, dollar signs included.
unexport MESSAGE
demo: export DEMO_MESSAGE := $(value MESSAGE)
demo:
	@$(BUILD_GUEST) DEMO=1
	@rig/demo $(or $(PANEL),sign) $(PARAMS)

fuzz:
	@$(MAKE) -C unit fuzz

-include */rules.mk
