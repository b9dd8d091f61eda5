# SPDX-License-Identifier: GPL-2.0-only
# The benchmarks. docs/performance.md has their method and figures.

.PHONY: bench
bench: export INSTRUCTION_NS ?= $(if $(filter raspi0,$(BOARD)),8,1)
bench: guest $(BUILD)/host/counter.so $(BUILD)/host/pulses
	@$(RUN) tests/bench
	@bench/host/report $(BUILD)/logs/$(KERNEL)-$(BOARD)/bench

$(BUILD)/host/counter.so: bench/host/counter.c bench/host/qemu-plugin.h bench/meter.h
	@mkdir -p $(@D)
	$(CC) -O2 -Wall -Werror -shared -fPIC -o $@ $<

$(BUILD)/host/pulses: bench/host/pulses.c rig/trace.h
	@mkdir -p $(@D)
	$(CC) -O2 -Wall -Werror -o $@ $<
