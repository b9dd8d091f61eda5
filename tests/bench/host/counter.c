// SPDX-License-Identifier: GPL-2.0-only
/*
 * A QEMU plugin that counts the instructions of all cores in the windows that
 * the guest's meter opens. For each it writes to $OUT/counter:
 *
 *	window NAME MILLISECONDS INSTRUCTIONS INTERRUPTS LONGEST_OURS LONGEST
 *	block NAME ADDRESS INSTRUCTIONS OVERDUE	for each piece of kernel code that ran
 *
 * LONGEST is the longest run of instructions on one core with interrupts off, and
 * LONGEST_OURS that of those that pass through a module and not through the kernel's
 * own tick. OVERDUE instructions ran when interrupts had been off for LONG_RUN.
 * INSTRUCTIONS of a window are exact. The other figures are a little high, since
 * QEMU starts the end of a block over after each access to a device.
 */
#include <err.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../meter.h"
#include "qemu-plugin.h"

#define CPUS		4
#define LONG_RUN	15000
#define IRQS_OFF	0x80

enum { FIRST, SECOND, THIRD, CPSR, REGISTERS };

struct architecture {
	const char *registers[REGISTERS];
	/* Without KASLR, the modules lie from the first of these to the second. */
	uint64_t modules, kernel;
	/* Where an interrupt enters, from the kernel and from a program. */
	uint64_t irq_entries[2];
	/* Opcodes: the hints of the meter, waiting for an interrupt, and return to a program. */
	uint32_t open, close, wait, leave;
};

/* As it is from Linux 6.5 on. The entries count from the kernel's vectors. */
static const struct architecture arm64 = {
	.registers = { "x0", "x1", "x2", "cpsr" },
	.modules = 1ULL << 63,
	.kernel = 0xffff800080000000,
	.irq_entries = { 0x280, 0x480 },
	.open = 0xd503201f | METER_OPEN << 5,
	.close = 0xd503201f | METER_CLOSE << 5,
	.wait = 0xd503207f,
	.leave = 0xd69f03e0,
};

static const struct architecture armv6 = {
	.registers = { "r0", "r1", "r2", "cpsr" },
	.modules = 0xbf000000,
	.kernel = 0xc0000000,
	.irq_entries = { 0xffff0018, 0xffff0018 },
	.open = 0xe320f000 | METER_OPEN,
	.close = 0xe320f000 | METER_CLOSE,
	.wait = 0xee071f90,
	.leave = 0xe1b0f00e,
};

/* Translated kernel code. The interrupt mask only changes between two blocks. */
struct block {
	struct block *next;
	uint64_t address;
	unsigned int length;
	uint64_t instructions, overdue;
	bool ends_run;
};

struct cpu {
	const void *id;
	bool has_module;
	bool has_tick;
	uint64_t run;
};

int qemu_plugin_version = PLUGIN_VERSION;

static const struct architecture *arch;
static void *handles[REGISTERS];
static struct cpu cpus[CPUS];
static struct block *blocks;
static struct array *bytes;
static FILE *output;

static struct {
	bool open;
	char name[METER_NAME_MAX];
	uint64_t tick, vectors;
	uint64_t start, interrupts, longest_ours, longest;
} window;

static uint64_t read_register(int which)
{
	uint64_t value = 0;

	g_byte_array_set_size(bytes, 0);
	qemu_plugin_read_register(handles[which], bytes);
	memcpy(&value, bytes->data, bytes->length);
	return value;
}

static struct cpu *this_cpu(void)
{
	struct cpu *cpu = cpus;

	while (cpu->id && cpu->id != current_cpu)
		cpu++;
	cpu->id = current_cpu;
	return cpu;
}

static void end_run(struct cpu *cpu)
{
	if (cpu->has_module && !cpu->has_tick && cpu->run > window.longest_ours)
		window.longest_ours = cpu->run;
	if (cpu->run > window.longest)
		window.longest = cpu->run;
	cpu->run = 0;
	cpu->has_module = false;
	cpu->has_tick = false;
}

static void enter_block(unsigned int index, void *data)
{
	struct block *block = data;
	struct cpu *cpu;
	bool masked;

	if (!window.open)
		return;

	cpu = this_cpu();
	block->instructions += block->length;
	if (block->address == window.vectors + arch->irq_entries[0] ||
	    block->address == window.vectors + arch->irq_entries[1]) {
		window.interrupts++;
		end_run(cpu);
	}

	masked = read_register(CPSR) & IRQS_OFF;
	cpu->run += masked ? block->length : 0;
	block->overdue += masked && cpu->run > LONG_RUN ? block->length : 0;
	cpu->has_module |= masked && block->address < arch->kernel;
	cpu->has_tick |= block->address == window.tick;
	if (!masked || block->ends_run)
		end_run(cpu);
}

static void open_window(unsigned int index, void *data)
{
	window.tick = read_register(SECOND);
	window.vectors = read_register(THIRD);
	if (!qemu_plugin_read_memory_vaddr(read_register(FIRST), bytes, METER_NAME_MAX))
		errx(1, "cannot read the name of a window");
	memcpy(window.name, bytes->data, METER_NAME_MAX - 1);

	memset(cpus, 0, sizeof(cpus));
	window.interrupts = 0;
	window.longest_ours = 0;
	window.longest = 0;
	window.start = icount_get_raw();
	window.open = true;
}

static void close_window(unsigned int index, void *data)
{
	struct block *block;

	window.open = false;
	fprintf(output, "window %s %" PRIu64 " %" PRIu64 " %" PRIu64 " %" PRIu64 "\n", window.name,
		icount_get_raw() - window.start, window.interrupts, window.longest_ours,
		window.longest);

	*strchr(window.name, ' ') = '\0';
	for (block = blocks; block; block = block->next) {
		if (block->instructions)
			fprintf(output, "block %s %" PRIx64 " %" PRIu64 " %" PRIu64 "\n",
				window.name, block->address, block->instructions, block->overdue);
		block->instructions = 0;
		block->overdue = 0;
	}
	fflush(output);
}

static struct block *new_block(void *code)
{
	struct block *block = calloc(1, sizeof(*block));

	if (!block)
		err(1, "cannot follow the guest's code");
	block->address = qemu_plugin_tb_vaddr(code);
	block->length = qemu_plugin_tb_n_insns(code);
	block->next = blocks;
	blocks = block;
	qemu_plugin_register_vcpu_tb_exec_cb(code, enter_block, PLUGIN_READS_REGISTERS, block);
	return block;
}

/* QEMU's count of instructions can only be read at the last one of a block. */
static void translate(uint64_t id, void *code)
{
	struct block *block = qemu_plugin_tb_vaddr(code) >= arch->modules ? new_block(code) : NULL;
	size_t i, length = qemu_plugin_tb_n_insns(code);
	void *last = qemu_plugin_tb_get_insn(code, length - 1);
	uint32_t opcode;

	for (i = 0; i < length; i++) {
		qemu_plugin_insn_data(qemu_plugin_tb_get_insn(code, i), &opcode, sizeof(opcode));
		if (block)
			block->ends_run |= opcode == arch->wait || opcode == arch->leave;
		else if (opcode == arch->open)
			qemu_plugin_register_vcpu_insn_exec_cb(last, open_window,
							       PLUGIN_READS_REGISTERS, NULL);
		else if (opcode == arch->close)
			qemu_plugin_register_vcpu_insn_exec_cb(last, close_window, 0, NULL);
	}
}

static void find_registers(uint64_t id, unsigned int index)
{
	const struct array *all = qemu_plugin_get_registers();
	const struct plugin_register *registers = all->data;
	unsigned int i, which;

	arch = strcmp(registers[0].name, arm64.registers[FIRST]) ? &armv6 : &arm64;
	for (i = 0; i < all->length; i++)
		for (which = 0; which < REGISTERS; which++)
			if (!strcmp(registers[i].name, arch->registers[which]))
				handles[which] = registers[i].handle;
}

int qemu_plugin_install(uint64_t id, const void *info, int argc, char **argv)
{
	char path[4096];

	snprintf(path, sizeof(path), "%s/counter", getenv("OUT") ?: ".");
	output = fopen(path, "we");
	if (!output)
		err(1, "%s", path);

	bytes = g_byte_array_new();
	qemu_plugin_register_vcpu_init_cb(id, find_registers);
	qemu_plugin_register_vcpu_tb_trans_cb(id, translate);
	return 0;
}
