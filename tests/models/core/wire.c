// SPDX-License-Identifier: GPL-2.0-only
/* Turns writes to the BCM2835's GPIO, SPI and I2C registers into edges and bytes. */
#include "model.h"

#define GPIO_FSEL0	0x00
#define GPIO_FSEL5	0x14
#define GPIO_SET0	0x1c
#define GPIO_SET1	0x20
#define GPIO_CLR0	0x28
#define GPIO_CLR1	0x2c
#define FSEL_OUTPUT	1

#define SPI_CS		0x00
#define SPI_FIFO	0x04
#define SPI_CLK		0x08
#define SPI_CPHA	1
#define SPI_CPOL	2

#define I2C_C		0x00
#define I2C_DLEN	0x08
#define I2C_A		0x0c
#define I2C_FIFO	0x10
#define I2C_DIV		0x14
#define I2C_C_READ	0x01
#define I2C_C_CLEAR	0x30
#define I2C_C_START	0x80
#define I2C_FIFO_SIZE	16

/* What the emulated clock manager tells the guest that its SPI and I2C blocks run at. */
#define CORE_HZ		250000000

#define POWER_ON_PULL_UPS	0x1ff

struct wire wire = { .levels = POWER_ON_PULL_UPS, .i2c_hz = 100000 };

static struct {
	u64 latch;	/* what a pin drives once it is an output */
	u64 idle;	/* its level otherwise: its pull, or what SPI left there */
	bool persist;
} gpio = { .idle = POWER_ON_PULL_UPS };

static struct spi {
	int mosi, sclk;
	u32 divider;
	int mode;
	u32 rig_hz;
} spi0 = { .mosi = 10, .sclk = 11 }, spi1 = { .mosi = 20, .sclk = 21 };

static struct {
	int address;
	int length;
	int left;	/* bytes that the write in progress still takes */
	int queued;
	u8 fifo[I2C_FIFO_SIZE];
} i2c;

u64 last_on(const struct signal *s)
{
	return is_wired(s) ? (s->active_low ? wire.fell : wire.rose)[s->gpio] : 0;
}

u64 last_off(const struct signal *s)
{
	return is_wired(s) ? (s->active_low ? wire.rose : wire.fell)[s->gpio] : 0;
}

u64 last_move(const struct signal *s)
{
	return later(last_on(s), last_off(s));
}

u32 bus_value(const struct signal *bus, int count)
{
	u32 value = 0;

	while (count--)
		value = value << 1 | is_on(&bus[count]);
	return value;
}

bool bus_moved(const struct signal *bus, int count)
{
	while (count--)
		if (moved(&bus[count]))
			return true;
	return false;
}

u64 bus_last_move(const struct signal *bus, int count)
{
	u64 last = 0;

	while (count--)
		last = later(last, last_move(&bus[count]));
	return last;
}

static void update_pins(void)
{
	u64 levels = (gpio.latch & wire.outputs) | (gpio.idle & ~wire.outputs);

	wire.changed = levels ^ wire.levels;
	wire.levels = levels;
	for (u64 rest = wire.changed; rest; rest &= rest - 1) {
		int pin = __builtin_ctzll(rest);

		(levels & BIT(pin) ? wire.rose : wire.fell)[pin] = wire.now;
	}
	if (wire.changed)
		models_see_pins();
	wire.changed = 0;
}

static u64 with_bit(u64 bits, int bit, bool value)
{
	return value ? bits | BIT(bit) : bits & ~BIT(bit);
}

void wire_pull(int pin, bool up)
{
	gpio.idle = with_bit(gpio.idle, pin, up);
	update_pins();
}

void wire_pull_ups(u64 gpios, bool fitted)
{
	gpio.idle = (gpio.idle & ~gpios) | (fitted ? gpios : gpios & POWER_ON_PULL_UPS);
	update_pins();
}

void wire_persist(bool persist)
{
	gpio.persist = persist;
}

static void select_functions(int first, u32 value)
{
	for (int pin = first; pin < first + 10 && pin < GPIO_COUNT; pin++, value >>= 3) {
		bool output = (value & 7) == FSEL_OUTPUT;

		if (output || !gpio.persist)
			wire.outputs = with_bit(wire.outputs, pin, output);
	}
}

static void write_gpio(u32 reg, u64 value)
{
	if (reg <= GPIO_FSEL5)
		select_functions((reg - GPIO_FSEL0) / 4 * 10, value);
	else if (reg == GPIO_SET0 || reg == GPIO_SET1)
		gpio.latch |= value << (reg - GPIO_SET0) * 8;
	else if (reg == GPIO_CLR0 || reg == GPIO_CLR1)
		gpio.latch &= ~(value << (reg - GPIO_CLR0) * 8);
	update_pins();
}

/* SPI does not reach a pin that is a GPIO output. */
static void spi_drive(int pin, bool level)
{
	wire.in_spi = true;
	wire_pull(pin, level);
	wire.in_spi = false;
}

static void send_spi(const struct spi *spi, u8 byte, u32 hz)
{
	int mode = spi->mode;
	bool idle = mode & SPI_CPOL;

	wire.spi_hz = hz;
	wire.spi_mode = mode;
	for (int bit = 7; bit >= 0; bit--) {
		spi_drive(spi->sclk, mode & SPI_CPHA ? !idle : idle);
		spi_drive(spi->mosi, byte >> bit & 1);
		spi_drive(spi->sclk, mode & SPI_CPHA ? idle : !idle);
	}
	spi_drive(spi->sclk, idle);
}

static void set_spi_mode(struct spi *spi, int mode)
{
	if (spi->mode == mode)
		return;
	spi->mode = mode;
	spi_drive(spi->sclk, mode & SPI_CPOL);
}

static void write_spi(u32 reg, u32 value)
{
	if (reg == SPI_CLK)
		spi0.divider = value & 0xfffe;
	else if (reg == SPI_FIFO)
		send_spi(&spi0, value, CORE_HZ / (spi0.divider ?: 0x10000));
	else if (reg == SPI_CS)
		set_spi_mode(&spi0, value >> 2 & 3);
}

static void write_rig_spi(u32 addr, u32 value)
{
	struct spi *spi = addr & TRACE_RIG_SPI1 ? &spi1 : &spi0;

	addr &= ~TRACE_RIG_SPI1;
	if (addr == TRACE_RIG_SPI_HZ)
		spi->rig_hz = value;
	else if (addr == TRACE_RIG_SPI_MODE)
		set_spi_mode(spi, value);
	else if (addr == TRACE_RIG_SPI_BYTE)
		send_spi(spi, value, spi->rig_hz);
}

/* A byte takes eight clocks and one for the answer. */
static void spend_i2c_byte(void)
{
	wire.i2c_ns += 9 * SECOND / wire.i2c_hz;
}

static void drain_i2c(void)
{
	for (int i = 0; i < i2c.queued && i2c.left; i++) {
		spend_i2c_byte();
		models_see_i2c(i2c.address, i2c.length - i2c.left--, i2c.fifo[i]);
	}
	i2c.queued = 0;
}

static void control_i2c(u32 value)
{
	if (value & I2C_C_CLEAR) {
		i2c.queued = 0;
		i2c.left = 0;
	}
	if (value & I2C_C_START) {
		spend_i2c_byte();
		i2c.left = value & I2C_C_READ ? 0 : i2c.length;
	}
}

static void write_i2c(u32 reg, u32 value)
{
	if (reg == I2C_C)
		control_i2c(value);
	else if (reg == I2C_DLEN)
		i2c.length = value & 0xffff;
	else if (reg == I2C_A)
		i2c.address = value & 0x7f;
	else if (reg == I2C_DIV)
		wire.i2c_hz = CORE_HZ / ((value & 0xfffe) ?: 0x8000);
	else if (reg == I2C_FIFO && i2c.queued < I2C_FIFO_SIZE)
		i2c.fifo[i2c.queued++] = value;
	if (i2c.left)
		drain_i2c();
}

static char *add_to_mark(u32 value)
{
	static char line[32768];
	static size_t length;

	for (; value; value >>= 8) {
		if ((u8)value == '\n') {
			line[length] = '\0';
			length = 0;
			return line;
		}
		if (length == sizeof(line) - 1)
			die("a mark is too long");
		if ((u8)value)
			line[length++] = value;
	}
	return NULL;
}

char *wire_play(const struct trace_record *record)
{
	u32 reg = record->addr % TRACE_BLOCK_SIZE;
	u32 block = record->addr - reg;

	wire.now = later(wire.now, record->ns);
	if (record->addr == TRACE_MARK)
		return add_to_mark(record->value);
	if (block == TRACE_GPIO)
		write_gpio(reg, record->value);
	else if (block == TRACE_SPI0)
		write_spi(reg, record->value);
	else if (block == TRACE_I2C1)
		write_i2c(reg, record->value);
	else
		write_rig_spi(record->addr, record->value);
	return NULL;
}
