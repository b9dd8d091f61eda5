// SPDX-License-Identifier: GPL-2.0-only
/* ledmsg: text displays as files. This is which panel binds on which bus. */
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "bus/decoder.h"
#include "compat.h"
#include "node.h"
#include "panels/panels.h"
#include "refresh/refresh.h"

static int ledmsg_probe(struct device *dev, const struct ledmsg_kind *kind)
{
	return kind ? kind->probe(dev, kind) : -ENODEV;
}

static const struct of_device_id ledmsg_platform_of_match[] = {
	{ .compatible = "ledmsg,sign", .data = &ledmsg_sign },
	{ .compatible = "ledmsg,matrix", .data = &ledmsg_matrix },
	{ .compatible = "ledmsg,hub08", .data = &ledmsg_hub08 },
	{ .compatible = "ledmsg,hub12", .data = &ledmsg_hub12 },
	{ .compatible = "ledmsg,hub75", .data = &ledmsg_hub75 },
	{ .compatible = "ledmsg,hub08-rg", .data = &ledmsg_hub08_rg },
	{ .compatible = "ledmsg,7seg", .data = &ledmsg_7seg },
	{ .compatible = "ledmsg,7447", .data = &ledmsg_7447 },
	{ .compatible = "ledmsg,14seg", .data = &ledmsg_14seg },
	{ .compatible = "ledmsg,16seg", .data = &ledmsg_16seg },
	{ .compatible = "ledmsg,max7219", .data = &ledmsg_max7219 },
	{ .compatible = "ledmsg,max7219-7seg", .data = &ledmsg_max7219_7seg },
	{ .compatible = "ledmsg,hd44780", .data = &ledmsg_hd44780 },
	{ .compatible = "ledmsg,vfd", .data = &ledmsg_vfd },
	{ .compatible = "ledmsg,hdsp-refresh", .data = &ledmsg_hdsp_refresh },
	{ .compatible = "ledmsg,hdsp-decoded", .data = &ledmsg_hdsp_decoded },
	{ .compatible = "ledmsg,hdsp-coded", .data = &ledmsg_hdsp_coded },
	{ .compatible = "ledmsg,i8279", .data = &ledmsg_i8279 },
	{ .compatible = "ledmsg,hdsp87xx", .data = &ledmsg_hdsp87xx },
	{ .compatible = "ledmsg,nsm1416", .data = &ledmsg_nsm1416 },
	{ .compatible = "ledmsg,dl1416b", .data = &ledmsg_dl1416b },
	{ .compatible = "ledmsg,dl1414", .data = &ledmsg_dl1414 },
	{ .compatible = "ledmsg,dl2416", .data = &ledmsg_dl2416 },
	{ .compatible = "ledmsg,tm1637", .data = &ledmsg_tm1637 },
	{ }
};
MODULE_DEVICE_TABLE(of, ledmsg_platform_of_match);

static const struct platform_device_id ledmsg_platform_ids[] = {
	{ .name = LEDMSG_VIRTUAL_NAME },
	{ }
};

static int ledmsg_platform_probe(struct platform_device *pdev)
{
	return ledmsg_probe(&pdev->dev, platform_get_device_id(pdev) ? &ledmsg_virtual :
					device_get_match_data(&pdev->dev));
}

static void ledmsg_platform_shutdown(struct platform_device *pdev)
{
	ledmsg_refresh_shutdown(&pdev->dev);
}

static struct platform_driver ledmsg_platform_driver = {
	.driver = {
		.name = KBUILD_MODNAME,
		.of_match_table = ledmsg_platform_of_match,
		.pm = pm_sleep_ptr(&ledmsg_pm_ops),
	},
	.id_table = ledmsg_platform_ids,
	.probe = ledmsg_platform_probe,
	.shutdown = ledmsg_platform_shutdown,
};

static const struct of_device_id ledmsg_decoder_of_match[] = {
	{ .compatible = "ledmsg,74139" },
	{ }
};
MODULE_DEVICE_TABLE(of, ledmsg_decoder_of_match);

static struct platform_driver ledmsg_decoder_driver = {
	.driver = {
		.name = KBUILD_MODNAME "-74139",
		.of_match_table = ledmsg_decoder_of_match,
	},
	.probe = ledmsg_decoder_probe,
};

static struct platform_driver *const ledmsg_platform_drivers[] = {
	&ledmsg_platform_driver,
	&ledmsg_decoder_driver,
};

static const struct of_device_id ledmsg_spi_of_match[] = {
	{ .compatible = "ledmsg,sign", .data = &ledmsg_sign },
	{ .compatible = "ledmsg,matrix", .data = &ledmsg_matrix },
	{ .compatible = "ledmsg,hub08", .data = &ledmsg_hub08 },
	{ .compatible = "ledmsg,hub12", .data = &ledmsg_hub12 },
	{ .compatible = "ledmsg,7seg", .data = &ledmsg_7seg },
	{ .compatible = "ledmsg,7447", .data = &ledmsg_7447 },
	{ .compatible = "ledmsg,14seg", .data = &ledmsg_14seg },
	{ .compatible = "ledmsg,16seg", .data = &ledmsg_16seg },
	{ .compatible = "ledmsg,max7219", .data = &ledmsg_max7219 },
	{ .compatible = "ledmsg,max7219-7seg", .data = &ledmsg_max7219_7seg },
	{ }
};
MODULE_DEVICE_TABLE(of, ledmsg_spi_of_match);

/* An SPI device asks for its module by these names, also when it comes from a device tree. */
static const struct spi_device_id ledmsg_spi_ids[] = {
	{ .name = "sign" },
	{ .name = "matrix" },
	{ .name = "hub08" },
	{ .name = "hub12" },
	{ .name = "7seg" },
	{ .name = "7447" },
	{ .name = "14seg" },
	{ .name = "16seg" },
	{ .name = "max7219" },
	{ .name = "max7219-7seg" },
	{ }
};
MODULE_DEVICE_TABLE(spi, ledmsg_spi_ids);

static int ledmsg_spi_probe(struct spi_device *spi)
{
	return ledmsg_probe(&spi->dev, device_get_match_data(&spi->dev));
}

static void ledmsg_spi_shutdown(struct spi_device *spi)
{
	ledmsg_refresh_shutdown(&spi->dev);
}

static struct spi_driver ledmsg_spi_driver = {
	.driver = {
		.name = KBUILD_MODNAME,
		.of_match_table = ledmsg_spi_of_match,
		.pm = pm_sleep_ptr(&ledmsg_pm_ops),
	},
	.id_table = ledmsg_spi_ids,
	.probe = ledmsg_spi_probe,
	.shutdown = ledmsg_spi_shutdown,
};

#define IF_I2C(kind) PTR_IF(IS_ENABLED(CONFIG_I2C), kind)

static const struct of_device_id ledmsg_i2c_of_match[] = {
	{ .compatible = "ledmsg,hd44780-i2c", .data = IF_I2C(&ledmsg_hd44780_i2c) },
	{ .compatible = "ledmsg,ht16k33", .data = IF_I2C(&ledmsg_ht16k33) },
	{ }
};
MODULE_DEVICE_TABLE(of, ledmsg_i2c_of_match);

static int ledmsg_i2c_probe(struct i2c_client *client)
{
	return ledmsg_probe(&client->dev, device_get_match_data(&client->dev));
}

static void ledmsg_i2c_shutdown(struct i2c_client *client)
{
	ledmsg_refresh_shutdown(&client->dev);
}

static struct i2c_driver ledmsg_i2c_driver = {
	.driver = {
		.name = KBUILD_MODNAME,
		.of_match_table = ledmsg_i2c_of_match,
		.pm = pm_sleep_ptr(&ledmsg_pm_ops),
	},
	.LEDMSG_I2C_PROBE = ledmsg_i2c_probe,
	.shutdown = ledmsg_i2c_shutdown,
};

static int __init ledmsg_init(void)
{
	int err;

	err = ledmsg_node_init();
	if (err)
		return err;

	err = platform_register_drivers(ledmsg_platform_drivers,
					ARRAY_SIZE(ledmsg_platform_drivers));
	if (err)
		goto exit_node;

	err = IS_ENABLED(CONFIG_SPI_MASTER) ? spi_register_driver(&ledmsg_spi_driver) : 0;
	if (err)
		goto unregister_platform;

	err = IS_ENABLED(CONFIG_I2C) ? i2c_add_driver(&ledmsg_i2c_driver) : 0;
	if (err)
		goto unregister_spi;

	/* Last, so that real panels get the first numbers. */
	err = ledmsg_virtual_init();
	if (!err)
		return 0;

	if (IS_ENABLED(CONFIG_I2C))
		i2c_del_driver(&ledmsg_i2c_driver);
unregister_spi:
	if (IS_ENABLED(CONFIG_SPI_MASTER))
		spi_unregister_driver(&ledmsg_spi_driver);
unregister_platform:
	platform_unregister_drivers(ledmsg_platform_drivers, ARRAY_SIZE(ledmsg_platform_drivers));
exit_node:
	ledmsg_node_exit();
	return err;
}
module_init(ledmsg_init);

static void __exit ledmsg_exit(void)
{
	ledmsg_virtual_exit();
	if (IS_ENABLED(CONFIG_I2C))
		i2c_del_driver(&ledmsg_i2c_driver);
	if (IS_ENABLED(CONFIG_SPI_MASTER))
		spi_unregister_driver(&ledmsg_spi_driver);
	platform_unregister_drivers(ledmsg_platform_drivers, ARRAY_SIZE(ledmsg_platform_drivers));
	ledmsg_node_exit();
}
module_exit(ledmsg_exit);

MODULE_DESCRIPTION("Text displays and LED signs as files");
MODULE_VERSION(LEDMSG_VERSION);
MODULE_LICENSE("GPL");
