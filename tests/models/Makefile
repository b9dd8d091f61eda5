# SPDX-License-Identifier: GPL-2.0-only
# Builds pincheck and pinview into $(O). Every source file is found by wildcard.

O ?= ../../build/models
CFLAGS ?= -O2 -g
FONT := $(abspath ../../driver/render/font-5x7.c)

# Only pinview --png and --gif need these, so the demo and the tests build without them.
PNG_LIBS := $(shell printf '\043include <png.h>\n' | $(CC) -E - >/dev/null 2>&1 && echo -lpng)
GIF_LIBS := $(shell printf '\043include <gif_lib.h>\n' | $(CC) -E - >/dev/null 2>&1 && echo -lgif)

FLAGS := -std=gnu11 -Wall -Wextra -Wno-unused-parameter -Wno-sign-compare -MMD -MP \
	-D_GNU_SOURCE -I. -I../rig -DFONT_SOURCE='"$(FONT)"' $(if $(PNG_LIBS),-DHAVE_PNG) \
	$(if $(GIF_LIBS),-DHAVE_GIF)

objects = $(patsubst %.c,$(O)/%.o,$(wildcard $(1)))
SHARED := $(call objects,core/*.c chips/*.c panels/*.c checks/*.c)

all: $(O)/pincheck $(O)/pinview

$(O)/pincheck: $(O)/pincheck.o $(SHARED)
	@$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ -lm

$(O)/pinview: $(O)/pinview.o $(call objects,view/*.c) $(SHARED)
	@$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(PNG_LIBS) $(GIF_LIBS) -lm

$(O)/%.o: %.c Makefile
	@mkdir -p $(@D)
	@$(CC) $(FLAGS) $(CFLAGS) -c -o $@ $<

clean:
	rm -rf $(O)

.PHONY: all clean
-include $(wildcard $(O)/*.d $(O)/*/*.d)
