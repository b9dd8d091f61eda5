# SPDX-License-Identifier: GPL-2.0-only
# Builds and installs ledmsgctl, with its manual page and bash completion.

O ?= ../build/userspace
PREFIX ?= /usr/local
PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2 -g

BINDIR = $(DESTDIR)$(PREFIX)/bin
MANDIR = $(DESTDIR)$(PREFIX)/share/man/man1
BASHDIR = $(DESTDIR)$(PREFIX)/share/bash-completion/completions

# All these are optional: what needs one says so when it runs. Each has pkg-config's name,
# the source's HAVE_ macro, and Debian's package.
OPTIONAL := freetype2:FREETYPE:libfreetype-dev fribidi:FRIBIDI:libfribidi-dev \
	libgif:GIF:libgif-dev libjpeg:JPEG:libjpeg-dev netpbm:NETPBM:libnetpbm-dev \
	libpng:PNG:libpng-dev stb:STB:libstb-dev
field = $(foreach library,$(2),$(word $(1),$(subst :, ,$(library))))
FOUND := $(foreach library,$(OPTIONAL),\
	$(shell $(PKG_CONFIG) --exists $(call field,1,$(library)) 2>/dev/null && echo $(library)))
LIBRARIES := $(call field,1,$(FOUND))
MISSING := $(call field,3,$(filter-out $(FOUND),$(OPTIONAL)))
pkg_config = $(if $(strip $(LIBRARIES)),$(shell $(PKG_CONFIG) $(1) $(LIBRARIES)))

OWN_CFLAGS := -std=gnu11 -Wall -Wextra -Iledmsgctl -I$(O) -I../uapi -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 \
	$(addprefix -DHAVE_,$(call field,2,$(FOUND))) \
	$(patsubst -I%,-isystem %,$(call pkg_config,--cflags))
OWN_LIBS := -lfdt -lm $(call pkg_config,--libs)
COMPILE = $(CC) $(OWN_CFLAGS) $(CPPFLAGS) $(CFLAGS)

OBJECTS := $(patsubst ledmsgctl/%.c,$(O)/%.o,$(sort $(wildcard ledmsgctl/*.c ledmsgctl/*/*.c)))

all: $(O)/ledmsgctl
ifneq ($(MISSING),)
	@echo 'note: ledmsgctl lacks some of what it needs for fonts, pictures and right-to-left text' >&2
	@echo 'note: for all of it, sudo apt install pkgconf $(MISSING) and run make again' >&2
endif

$(O)/ledmsgctl: $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(OWN_LIBS) $(LDLIBS)

$(O)/%.o: ledmsgctl/%.c $(O)/flags
	@mkdir -p $(@D)
	$(COMPILE) -MMD -MP -c -o $@ $<

# What each setting takes is written down in the manual, which the tests hold to the driver.
$(O)/display/attribute.o: $(O)/attribute-values.h
$(O)/attribute-values.h: ledmsgctl/display/attribute-values.awk ../docs/interface.md
	@mkdir -p $(@D)
	awk -f $^ >$@.new && mv $@.new $@

# What setup knows of each panel. The folders' dates tell of a file that has gone.
PANELS := $(sort $(wildcard ../dts-overlays/bindings/*.yaml ../dts-overlays/*.dts*))
$(O)/boot/binding.o: $(O)/panel-facts.inc
$(O)/panel-facts.inc: ../scripts/panel-facts.awk $(PANELS) $(dir $(PANELS))
	@mkdir -p $(@D)
	@LC_ALL=C awk -f $< $(PANELS) >$@.new && mv $@.new $@

# Changes when the compiler or a library does, so that everything is built again.
FLAGS = '$(subst ','\'',$(COMPILE) $(LDFLAGS) $(OWN_LIBS))'
$(O)/flags: FORCE
	@mkdir -p $(O)
	@echo $(FLAGS) | cmp -s - $@ || echo $(FLAGS) >$@

install: all
	install -D -m 755 $(O)/ledmsgctl $(BINDIR)/ledmsgctl
	install -D -m 644 man/ledmsgctl.1 $(MANDIR)/ledmsgctl.1
	install -D -m 644 completion/ledmsgctl $(BASHDIR)/ledmsgctl

uninstall:
	rm -f $(BINDIR)/ledmsgctl $(MANDIR)/ledmsgctl.1 $(BASHDIR)/ledmsgctl

clean:
	rm -f $(O)/ledmsgctl $(O)/attribute-values.h $(O)/panel-facts.inc $(O)/flags \
		$(OBJECTS) $(OBJECTS:.o=.d)

-include $(OBJECTS:.o=.d)

.PHONY: all install uninstall clean FORCE
