// SPDX-License-Identifier: GPL-2.0-only
/*
 * SPI controllers with the rules of the Pi 5's DesignWare ones, and of the
 * auxiliary one that is SPI1 on the other Pis. Unlike QEMU's, they take their
 * wire time, and can be slowed, stalled and broken while they run.
 */
#include <linux/delay.h>
#include <linux/dma-mapping.h>
#include <linux/hrtimer.h>
#include <linux/mm.h>
#include <linux/module.h>
#include <linux/sched/task_stack.h>
#include <linux/spi/spi.h>
#include <linux/wait.h>

#include "rig.h"

/* A sleep for each byte would take longer than a fast byte does. */
#define MIN_SLEEP_NS (50 * NSEC_PER_USEC)

#define AUX_MAX_DIVIDER	4096
/* It spins through a transfer that is shorter than this. */
#define AUX_POLL_NS	(30 * NSEC_PER_USEC)
/* It pauses after every third byte. */
#define AUX_BYTE_CLOCKS	9

struct rig_spi {
	u32 bus;	/* 0 or TRACE_RIG_SPI1 */
	bool aux;
	bool selected;
};

static DECLARE_WAIT_QUEUE_HEAD(stall_wait);

static unsigned int spi_time_percent = 100;
module_param(spi_time_percent, uint, 0644);
MODULE_PARM_DESC(spi_time_percent, "Wire time, as a percentage of what the clock asks for");

static int spi_fail;
module_param(spi_fail, int, 0644);
MODULE_PARM_DESC(spi_fail, "Fail this many transfers half way through; -1 fails all");

static int set_stall(const char *value, const struct kernel_param *param)
{
	int err = param_set_bool(value, param);

	wake_up_all(&stall_wait);
	return err;
}

static const struct kernel_param_ops stall_ops = { .set = set_stall, .get = param_get_bool };
static bool spi_stall;
module_param_cb(spi_stall, &stall_ops, &spi_stall, 0644);
MODULE_PARM_DESC(spi_stall, "Hold every transfer until this is cleared");

static void send(const struct rig_spi *rig, const u8 *bytes, unsigned int count, u32 hz)
{
	u64 byte_ns = div_u64((rig->aux ? AUX_BYTE_CLOCKS : BITS_PER_BYTE) * (u64)NSEC_PER_SEC, hz);
	bool polled = rig->aux && count * byte_ns < AUX_POLL_NS;
	unsigned int burst = DIV64_U64_ROUND_UP(MIN_SLEEP_NS, byte_ns);
	ktime_t due = ktime_get();
	unsigned int i;

	rig_record(rig->bus + TRACE_RIG_SPI_HZ, hz);
	for (i = 0; i < count; i++) {
		if (polled) {
			ndelay((u32)byte_ns);
		} else if (i % burst == 0) {
			due = ktime_add_ns(due, byte_ns * min(burst, count - i));
			set_current_state(TASK_UNINTERRUPTIBLE);
			schedule_hrtimeout(&due, HRTIMER_MODE_ABS);
		}
		rig_record(rig->bus + TRACE_RIG_SPI_BYTE, bytes ? bytes[i] : 0);
	}
}

static void set_cs(struct spi_device *spi, bool level)
{
	struct rig_spi *rig = spi_controller_get_devdata(spi->controller);

	rig->selected = level == !!(spi->mode & SPI_CS_HIGH);
}

/* A large buffer is a compound page, and in no slab. */
static bool is_from_kmalloc(const void *buffer)
{
	return virt_addr_valid(buffer) &&
	       (PageSlab(virt_to_head_page(buffer)) || PageCompound(virt_to_page(buffer)));
}

/*
 * The real one uses DMA only for what its FIFO cannot hold, but any transfer may be that long
 * somewhere. The alignment is this machine's, as kmalloc() keeps it: ARCH_DMA_MINALIGN at most.
 */
static bool suits_dma(struct spi_device *spi, const void *buffer)
{
	const char *fault = NULL;

	if (!buffer)
		return true;
	if (object_is_on_stack(buffer))
		fault = "on the stack";
	else if (!is_from_kmalloc(buffer))
		fault = "not from kmalloc()";
	else if (!IS_ALIGNED((unsigned long)buffer, dma_get_cache_alignment()))
		fault = "not aligned";
	if (fault)
		dev_err_ratelimited(&spi->dev, "BUG: the buffer for DMA is %s\n", fault);
	return !fault;
}

static int shift_out(struct spi_device *spi, struct spi_transfer *transfer, u32 speed_hz)
{
	u32 hz = div_u64(speed_hz * 100ULL, READ_ONCE(spi_time_percent) ?: 100) ?: 1;
	struct rig_spi *rig = spi_controller_get_devdata(spi->controller);
	int fail;

	wait_event_idle(stall_wait, !READ_ONCE(spi_stall));
	fail = READ_ONCE(spi_fail);
	if (fail > 0)
		cmpxchg(&spi_fail, fail, fail - 1);
	transfer->effective_speed_hz = speed_hz;
	rig_record(rig->bus + TRACE_RIG_SPI_MODE, spi->mode & SPI_MODE_X_MASK);
	send(rig, transfer->tx_buf, fail ? transfer->len / 2 : transfer->len, hz);
	return fail ? -EIO : 0;
}

static int transfer_one(struct spi_controller *controller, struct spi_device *spi,
			struct spi_transfer *transfer)
{
	struct rig_spi *rig = spi_controller_get_devdata(controller);

	if (!suits_dma(spi, transfer->tx_buf) || !suits_dma(spi, transfer->rx_buf))
		return -EINVAL;
	/* Otherwise it never starts, and the core times it out. */
	return rig->selected ? shift_out(spi, transfer, transfer->speed_hz) : 1;
}

static int aux_transfer_one(struct spi_controller *controller, struct spi_device *spi,
			    struct spi_transfer *transfer)
{
	u32 divider = DIV_ROUND_UP(TRACE_CORE_HZ / 2, transfer->speed_hz);

	return shift_out(spi, transfer, TRACE_CORE_HZ / 2 / min_t(u32, divider, AUX_MAX_DIVIDER));
}

static int aux_prepare_message(struct spi_controller *controller, struct spi_message *message)
{
	rig_record(TRACE_RIG_SPI1 + TRACE_RIG_SPI_MODE, message->spi->mode & SPI_MODE_X_MASK);
	return 0;
}

/* It is reset after each message, and that forgets an inverted clock. */
static int aux_unprepare_message(struct spi_controller *controller, struct spi_message *message)
{
	rig_record(TRACE_RIG_SPI1 + TRACE_RIG_SPI_MODE, SPI_MODE_0);
	return 0;
}

/* Its own chip selects all move together, and ignore cs_change. */
static int aux_setup(struct spi_device *spi)
{
	if (spi->controller->cs_gpiods)
		return 0;
	dev_err(&spi->dev, "BUG: SPI1 has no cs-gpios\n");
	return -EINVAL;
}

static int rig_spi_probe(struct platform_device *pdev)
{
	struct spi_controller *controller;
	struct rig_spi *rig;

	/* The wrapper around this was renamed between the kernels that we run. */
	controller = __devm_spi_alloc_controller(&pdev->dev, sizeof(struct rig_spi), false);
	if (!controller)
		return -ENOMEM;
	device_set_node(&controller->dev, dev_fwnode(&pdev->dev));
	controller->bus_num = -1;
	controller->use_gpio_descriptors = true;
	controller->bits_per_word_mask = SPI_BPW_MASK(8);
	controller->max_speed_hz = TRACE_CORE_HZ / 2;
	rig = spi_controller_get_devdata(controller);
	rig->bus = device_property_present(&pdev->dev, "rig,spi1") ? TRACE_RIG_SPI1 : 0;
	rig->aux = of_device_is_compatible(pdev->dev.of_node, "rig,aux-spi");
	platform_set_drvdata(pdev, rig);
	if (rig->aux) {
		controller->num_chipselect = 1;
		controller->mode_bits = SPI_CPOL | SPI_CS_HIGH | SPI_NO_CS;
		controller->setup = aux_setup;
		controller->transfer_one = aux_transfer_one;
		controller->prepare_message = aux_prepare_message;
		controller->unprepare_message = aux_unprepare_message;
	} else {
		controller->num_chipselect = 2;
		controller->mode_bits = SPI_CPOL | SPI_CPHA;
		controller->flags = SPI_CONTROLLER_GPIO_SS;
		controller->set_cs = set_cs;
		controller->transfer_one = transfer_one;
	}
	return devm_spi_register_controller(&pdev->dev, controller);
}

/* A resume resets the controller, and does not tell the core. */
static int rig_spi_resume(struct device *dev)
{
	struct rig_spi *rig = dev_get_drvdata(dev);

	rig->selected = false;
	return 0;
}

static const struct dev_pm_ops rig_spi_pm_ops = { .resume = rig_spi_resume };

static const struct of_device_id rig_spi_match[] = {
	{ .compatible = "rig,spi" },
	{ .compatible = "rig,aux-spi" },
	{ }
};

struct platform_driver rig_spi_driver = {
	.driver = {
		.name = "rig-spi",
		.of_match_table = rig_spi_match,
		.pm = &rig_spi_pm_ops,
		.suppress_bind_attrs = true,
	},
	.probe = rig_spi_probe,
};
