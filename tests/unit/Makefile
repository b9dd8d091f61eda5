# SPDX-License-Identifier: GPL-2.0-only
# Tests driver/text/ and driver/render/ on the host, under ASan and UBSan.
#
#   make check [TESTS=word]   prints TAP; TESTS keeps the tests whose names have the word
#   make fuzz                 runs each of FUZZERS for FUZZ_SECONDS

top := $(abspath ../..)
O ?= $(top)/build/unit
FUZZERS ?= decoder editor font scene
FUZZ_SECONDS ?= 20

vpath %.c $(top)/driver/text $(top)/driver/render
driver := $(wildcard $(top)/driver/text/*.c $(top)/driver/render/*.c)
shared := $(notdir $(driver)) kernel.c support.c display.c properties.c
check_objects := $(patsubst %.c,$(O)/check/%.o,$(shared) main.c $(wildcard *-test.c))
fuzz_objects := $(patsubst %.c,$(O)/fuzz/%.o,$(shared))

# include/kernel.h stands in for all of these, so they only have to exist.
stubs := $(patsubst %,$(O)/include/linux/%.h,bsearch ctype err kernel list overflow refcount \
	math64 random sched slab string time64)

flags := -std=gnu11 -g -O1 -Wall -Wextra -Werror -Wno-unused-parameter -Wno-sign-compare \
	-Wno-missing-field-initializers -funsigned-char -D_GNU_SOURCE -DTOP='"$(top)"' \
	-fsanitize=address,undefined -fno-sanitize-recover=all \
	-I$(O)/include -I$(top)/uapi -I$(top)/driver -include include/kernel.h

.PHONY: check fuzz clang clean
.SECONDARY:

# Without unicode-data, the two tests that read it are skipped.
check: $(O)/unit
	@[ -r /usr/share/unicode/UnicodeData.txt ] || \
		(. ../rig/debian.sh && host_packages unicode-data) || :
	@$< $(TESTS)

$(O)/unit: $(check_objects)
	@$(CC) $(flags) -Wl,--wrap=ledmsg_builtin_find -o $@ $^

$(O)/check/%.o: %.c Makefile | $(stubs)
	@mkdir -p $(@D)
	@$(CC) $(flags) -MMD -MP -c -o $@ $<

$(stubs):
	@mkdir -p $(@D)
	@touch $@

fuzz: $(FUZZERS:%=$(O)/fuzz/fuzz-%)
	@set -e; for fuzzer in $^; do \
		mkdir -p $$fuzzer.corpus; \
		$$fuzzer -max_total_time=$(FUZZ_SECONDS) -timeout=20 -dict=fuzz.dict \
			-artifact_prefix=$$fuzzer- $$fuzzer.corpus 2>$$fuzzer.log || \
			{ tail -n 60 $$fuzzer.log; exit 1; }; \
		echo "$${fuzzer##*/}: $$(tail -n 1 $$fuzzer.log)"; \
	done

$(O)/fuzz/fuzz-%: fuzz.c $(fuzz_objects)
	@clang $(flags) -fsanitize=fuzzer -DPROPERTY=$*_property -o $@ $^

$(O)/fuzz/%.o: %.c Makefile | $(stubs) clang
	@mkdir -p $(@D)
	@clang $(flags) -fsanitize=fuzzer-no-link -MMD -MP -c -o $@ $<

clang:
	@. ../rig/debian.sh && host_packages clang libclang-rt-dev

clean:
	rm -rf $(O)/check $(O)/fuzz $(O)/include $(O)/unit

-include $(wildcard $(O)/*/*.d)
