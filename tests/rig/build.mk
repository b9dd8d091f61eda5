# SPDX-License-Identifier: GPL-2.0-only
# Builds what a guest needs. tests/Makefile runs this at the top of the checkout.
#
#   $(BUILD)/host/            the recorder and dtapply
#   $(BUILD)/models/          pincheck and pinview
#   $(BUILD)/guest/           files that every guest gets
#   $(BUILD)/kernel-NAME/     modules, device trees and guest files for one kernel
#
# For the Pi Zero, the last two end in -armel.

part = $(or $(shell tests/rig/part $1),$(error cannot get the rig's $1))
board = $(shell . tests/rig/board.sh && echo $$$1)
TRIPLET := $(call board,TRIPLET)
ARCH_SUFFIX := $(call board,ARCH_SUFFIX)
KERNEL_DIR := $(call part,kernel $(KERNEL))
SYSROOT := $(call part,sysroot)
SOURCE = $(call part,source)

KBUILD := $(BUILD)/kernel-$(KERNEL)$(ARCH_SUFFIX)
GUEST := $(BUILD)/guest$(ARCH_SUFFIX)
TOOL := $(BUILD)/userspace-$(call board,GUEST_ARCH)
BIN := $(GUEST)/usr/local/bin
WARNINGS := -O2 -g -Wall -Wextra -Wno-unused-parameter -Werror
# A path of another length would change the guest's files, and with them every time in a test.
SAME_ANYWHERE := -ffile-prefix-map=$(CURDIR)=.
DTAPPLY := $(wildcard tests/rig/dtapply/* $(addprefix userspace/ledmsgctl/,boot/overrides.* boot/device-tree.*))
DTAPPLY_FLAGS := -D_GNU_SOURCE -Iuserspace/ledmsgctl
HEADERS := $(wildcard uapi/linux/*.h tests/guest/*.h tests/selftests/*.h tests/bench/*.h)
OVERLAYS := $(wildcard dts-overlays/*-overlay.dts)

# The demo needs none of these, and so does not wait for the kernel's source.
ifndef DEMO
PROGRAMS := $(wildcard tests/guest/*.c tests/selftests/*.c tests/bench/*.c)
PROGRAMS += $(if $(filter debug,$(KERNEL)),$(wildcard tests/debug/*.c))
OVERLAYS += $(wildcard tests/*/*-overlay.dts tests/*/*/*-overlay.dts)
BENCH_MODULES := $(patsubst %/Kbuild,%,$(wildcard tests/bench/*/Kbuild))
endif

# The debug kernel's programs stay with it, or they would change every other guest's timing.
program_of = $(if $(filter tests/debug/%,$1),$(KBUILD)/guest/usr/local/bin,$(BIN))/$(basename $(notdir $1))
overlay_of = $(GUEST)/rig/overlays/$(patsubst %-overlay.dts,%.dtbo,$(notdir $1))
sources_in = $(shell find $1 \( -name '*.[ch]' -o -name '*.inc' -o -name Kbuild -o -name Makefile \) \
	! -name '*.mod.c' 2>/dev/null)
show = @echo '  BUILD $(patsubst $(BUILD)/%,%,$@)'; mkdir -p $(@D)

.DELETE_ON_ERROR:
.PHONY: all models ledmsgctl
all: $(BUILD)/host/recorder.so $(BUILD)/host/dtapply $(BIN)/dtapply $(GUEST)/init $(GUEST)/rig/lib.sh \
     $(KBUILD)/$(BOARD).dtb $(foreach source,$(OVERLAYS),$(call overlay_of,$(source))) \
     $(if $(wildcard tests/models/Makefile),models) $(if $(wildcard userspace/Makefile),ledmsgctl)

all: $(foreach source,$(PROGRAMS),$(call program_of,$(source)))

$(BUILD)/host/recorder.so: tests/rig/recorder.c tests/rig/trace.h
	$(show)
	$(CC) $(WARNINGS) -shared -fPIC -o $@ $<

$(BUILD)/host/dtapply: $(DTAPPLY)
	$(show)
	$(CC) $(WARNINGS) $(DTAPPLY_FLAGS) -o $@ $(filter %.c,$^) -lfdt

$(BIN)/dtapply: $(DTAPPLY)
	$(show)
	$(SYSROOT)/cc $(WARNINGS) $(SAME_ANYWHERE) $(DTAPPLY_FLAGS) -s -static -o $@ $(filter %.c,$^) -lfdt

$(GUEST)/init: tests/rig/guest/init
	install -D $< $@

$(GUEST)/rig/lib.sh: tests/rig/guest/lib.sh
	install -D $< $@

$(KBUILD)/$(BOARD).dtb: tests/rig/base-tree $(wildcard tests/rig/dts/*.dtsi) $(KERNEL_DIR)/Image
	$(show)
	tests/rig/base-tree $(KERNEL_DIR) $@

all: $(if $(ARCH_SUFFIX),$(KBUILD)/uImage)
$(KBUILD)/uImage: $(KERNEL_DIR)/Image
	$(show)
	tests/rig/unpack-zimage $< $@

models:
	$(MAKE) -C tests/models O=$(BUILD)/models

ledmsgctl:
	$(MAKE) -C userspace O=$(TOOL) CC=$(SYSROOT)/cc PKG_CONFIG=$(SYSROOT)/pkg-config \
		CPPFLAGS=$(SAME_ANYWHERE)
	install -D -C $(TOOL)/ledmsgctl $(BIN)/ledmsgctl

define program
$(call program_of,$1): $1 $(HEADERS) $(wildcard $(dir $1)*.h)
	$$(show)
	$(SYSROOT)/cc $(SAME_ANYWHERE) -O2 -g -Wall -D_GNU_SOURCE= -Iuapi -isystem $$(SOURCE)/include -o $$@ $$< -pthread -lm \
		$(if $(filter tests/debug/%,$1),-l:libfdt.a)
endef
$(foreach source,$(PROGRAMS),$(eval $(call program,$(source))))

define overlay
$(call overlay_of,$1): $1 $(wildcard $(dir $1)*.dtsi $(dir $1)*.h)
	$$(show)
	$(CPP) -nostdinc -undef -x assembler-with-cpp -o $$@.dts $$<
	dtc -q -@ -i $(dir $1) -I dts -O dtb -o $$@ $$@.dts
	rm $$@.dts
endef
$(foreach source,$(OVERLAYS),$(eval $(call overlay,$(source))))

# module NAME,DIRECTORY,PLACES: before 6.13 a module is built where its sources
# lie, so it is built in a tree of links to the sources in PLACES.
define module
all: $(KBUILD)/$1.built
$(KBUILD)/$1.built: $(call sources_in,$3) $(KERNEL_DIR)/Image
	@echo '  BUILD $1 for $(KERNEL)'
	mkdir -p $(KBUILD)/$1 $(KBUILD)/modules
	find $(KBUILD)/$1 -type l -delete
	for file in $$(filter-out %/Image,$$^); do \
		mkdir -p $(KBUILD)/$1/$$$$(dirname $$$$file) && ln -s $(CURDIR)/$$$$file $(KBUILD)/$1/$$$$file || exit; \
	done
	$$(MAKE) -C $(KERNEL_DIR)/build M=$(abspath $(KBUILD)/$1/$2) KCFLAGS='$(SAME_ANYWHERE) -g0' modules
	for ko in $(KBUILD)/$1/$2/*.ko; do \
		$(TRIPLET)-strip -g -o $(KBUILD)/modules/$$$${ko##*/} $$$$ko || exit; \
	done
	touch $$@
endef
$(eval $(call module,rig,tests/rig/module,tests/rig/module tests/rig/trace.h))
$(if $(wildcard Kbuild),$(eval $(call module,ledmsg,.,Kbuild driver uapi)))
$(foreach dir,$(BENCH_MODULES),$(eval $(call module,$(notdir $(dir)),$(dir),$(dir) tests/rig/module/compat.h)))
