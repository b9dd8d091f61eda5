# SPDX-License-Identifier: GPL-2.0-only
# Run in userspace/. Builds probe.c with the parts of ledmsgctl that it calls.

SANITIZERS := -fsanitize=address,undefined -fno-sanitize-recover=all
CFLAGS = -O1 -Werror -ffunction-sections $(if $(filter %-plain,$(O)),,$(SANITIZERS))
include Makefile

$(O)/probe: ../tests/host/lib/probe.c $(O)/base/exit.o $(O)/display/glyph-table.o \
	    $(filter $(O)/graphics/% $(O)/text/%,$(OBJECTS))
	$(COMPILE) -Wl,--gc-sections -o $@ $^ $(OWN_LIBS)
