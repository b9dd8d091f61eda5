// SPDX-License-Identifier: GPL-2.0-only
/*
 * Stands in for run-time overlays, which Debian's kernel lacks. It takes the
 * base tree with an overlay merged in, and makes a device of each "ledmsg,"
 * node. Their phandles resolve in the live tree, which has the same base.
 */
#include <linux/i2c.h>
#include <linux/mutex.h>
#include <linux/of_fdt.h>
#include <linux/slab.h>
#include <linux/spi/spi.h>

#include "rig.h"

/* Never freed: a device can outlive its unplugging, and it points in here. */
struct tree {
	struct list_head link;
	void *blob;
	void *nodes;
};

struct display {
	struct list_head link;
	struct device *dev;
	struct device *controller;
	bool on_pi5;
};

static DEFINE_MUTEX(plug_lock);
static LIST_HEAD(trees);
static LIST_HEAD(displays);	/* the newest first */

static struct device *add_platform(struct device_node *node)
{
	struct platform_device_info info = {
		.name = "plugged",
		.id = PLATFORM_DEVID_AUTO,
		.fwnode = of_fwnode_handle(node),
	};
	struct platform_device *pdev = platform_device_register_full(&info);

	return IS_ERR(pdev) ? ERR_CAST(pdev) : &pdev->dev;
}

static bool chip_select_is_shared(struct device_node *node, u32 chip_select)
{
	struct device_node *other;
	bool shared = false;
	u32 reg;

	for_each_available_child_of_node(node->parent, other)
		if (other != node && !of_property_read_u32(other, "reg", &reg))
			shared |= reg == chip_select;
	return shared;
}

static u32 spi_mode_of(struct device_node *node)
{
	return (of_property_read_bool(node, "spi-cpha") ? SPI_CPHA : 0) |
	       (of_property_read_bool(node, "spi-cpol") ? SPI_CPOL : 0) |
	       (of_property_read_bool(node, "spi-cs-high") ? SPI_CS_HIGH : 0) |
	       (of_property_read_bool(node, "spi-lsb-first") ? SPI_LSB_FIRST : 0);
}

static struct device *add_spi(struct device_node *node, struct device *controller)
{
	const char *compatible = of_get_property(node, "compatible", NULL);
	struct spi_device *spi;
	u32 chip_select;
	int err;

	if (of_property_read_u32(node, "reg", &chip_select))
		return ERR_PTR(-EINVAL);
	if (chip_select_is_shared(node, chip_select)) {
		pr_err("rig: the overlay does not free chip select %u\n", chip_select);
		return ERR_PTR(-EBUSY);
	}
	spi = spi_alloc_device(container_of(controller, struct spi_controller, dev));
	if (!spi)
		return ERR_PTR(-ENOMEM);
#if !HAVE_SPI_MULTI_CS
	spi->chip_select = chip_select;
#else
	memset(spi->chip_select, 0xff, sizeof(spi->chip_select));
	spi->chip_select[0] = chip_select;
	spi->cs_index_mask = BIT(0);
#endif
	spi->mode = spi_mode_of(node);
	of_property_read_u32(node, "spi-max-frequency", &spi->max_speed_hz);
	strscpy(spi->modalias, strchr(compatible, ',') + 1, sizeof(spi->modalias));
	device_set_node(&spi->dev, of_fwnode_handle(of_node_get(node)));
	err = spi_add_device(spi);
	if (err) {
		spi_dev_put(spi);
		return ERR_PTR(err);
	}
	return &spi->dev;
}

static struct device *add_i2c(struct device_node *node, struct i2c_adapter *adapter)
{
	struct i2c_board_info info;
	struct i2c_client *client;
	int err;

	err = of_i2c_get_board_info(&adapter->dev, node, &info);
	if (err)
		return ERR_PTR(err);
	client = i2c_new_client_device(adapter, &info);
	return IS_ERR(client) ? ERR_CAST(client) : &client->dev;
}

static struct device *add_device(struct device_node *node, struct device *controller)
{
	if (!controller)
		return add_platform(node);
	if (i2c_verify_adapter(controller))
		return add_i2c(node, to_i2c_adapter(controller));
	return add_spi(node, controller);
}

static void remove_display(struct display *display)
{
	if (!display->controller)
		platform_device_unregister(to_platform_device(display->dev));
	else if (i2c_verify_client(display->dev))
		i2c_unregister_device(to_i2c_client(display->dev));
	else
		spi_unregister_device(to_spi_device(display->dev));
	rig_bus_put(display->controller);
	if (display->on_pi5)
		rig_rp1_put();
	list_del(&display->link);
	kfree(display);
}

/* Finds the node after @node, depth first. */
static struct device_node *node_after(struct device_node *node)
{
	if (node->child)
		return node->child;
	while (node && !node->sibling)
		node = node->parent;
	return node ? node->sibling : NULL;
}

static struct device_node *bus_node_of(struct device_node *node, struct device_node *root)
{
	if (!of_node_name_eq(node->parent, "spi") && !of_node_name_eq(node->parent, "i2c"))
		return NULL;
	if (of_node_name_eq(node->parent, "i2c") || !of_property_read_bool(node, "rig,faulty-spi"))
		return node->parent;
	while (root && !of_node_name_eq(root, "rig-spi"))
		root = node_after(root);
	return root;
}

/* A display on a shared bus is a child of the bus's device. */
static int is_unbound_part(struct device *dev, void *unused)
{
	return dev_is_platform(dev) && !dev->driver;
}

static int add_display(struct device_node *node, struct device_node *root)
{
	struct device_node *bus = bus_node_of(node, root);
	struct display *display;
	int err = -ENXIO;

	display = kzalloc(sizeof(*display), GFP_KERNEL);
	if (!display)
		return -ENOMEM;
	display->on_pi5 = of_property_read_bool(node, "rig,pi5");
	if (display->on_pi5)
		rig_rp1_get();
	if (bus) {
		display->controller = rig_bus_get(bus);
		if (!display->controller)
			goto free;
	}
	display->dev = add_device(node, display->controller);
	if (IS_ERR(display->dev)) {
		err = PTR_ERR(display->dev);
		rig_bus_put(display->controller);
		goto free;
	}
	list_add(&display->link, &displays);
	wait_for_device_probe();
	if (display->dev->driver && !device_for_each_child(display->dev, NULL, is_unbound_part))
		return 0;
	remove_display(display);
	return -ENODEV;
free:
	if (display->on_pi5)
		rig_rp1_put();
	kfree(display);
	return err;
}

static bool is_display(struct device_node *node)
{
	const char *compatible;

	return !of_property_read_string(node, "compatible", &compatible) &&
	       strstarts(compatible, "ledmsg,") && of_device_is_available(node);
}

static struct device_node *unflatten(const void *blob, size_t size)
{
	struct device_node *root = NULL;
	struct tree *tree;

	tree = kzalloc(sizeof(*tree), GFP_KERNEL);
	if (!tree)
		return NULL;
	list_add(&tree->link, &trees);
	tree->blob = kmemdup(blob, size, GFP_KERNEL);
	if (tree->blob)
		tree->nodes = of_fdt_unflatten_tree(tree->blob, NULL, &root);
	return tree->nodes ? root : NULL;
}

/* Gives -ENODEV, and takes the device away again, if no driver bound. */
int rig_plug(const void *blob, size_t size)
{
	struct device_node *root, *node;
	int err = -ENOENT;

	/* The second word of a blob is its size. */
	if (size < 2 * sizeof(__be32) || be32_to_cpup(blob + sizeof(__be32)) != size)
		return -EINVAL;
	mutex_lock(&plug_lock);
	root = unflatten(blob, size);
	for (node = root; node; node = node_after(node)) {
		if (!is_display(node) || is_display(node->parent))
			continue;
		err = add_display(node, root);
		if (err)
			break;
	}
	mutex_unlock(&plug_lock);
	return root ? err : -ENOMEM;
}

/* An empty @name means every display. */
int rig_unplug(const char *name)
{
	struct display *display, *next;
	int err = *name ? -ENODEV : 0;

	mutex_lock(&plug_lock);
	list_for_each_entry_safe(display, next, &displays, link) {
		if (!*name || !strcmp(name, dev_name(display->dev))) {
			remove_display(display);
			err = 0;
		}
	}
	mutex_unlock(&plug_lock);
	return err;
}

ssize_t rig_last_plugged(char *buf, size_t size)
{
	struct display *display;
	ssize_t length = -ENODEV;

	mutex_lock(&plug_lock);
	display = list_first_entry_or_null(&displays, struct display, link);
	if (display)
		length = scnprintf(buf, size, "/sys/bus/%s/devices/%s\n",
				   display->dev->bus->name, dev_name(display->dev));
	mutex_unlock(&plug_lock);
	return length;
}
