/* SPDX-License-Identifier: GPL-2.0-only */
/* The differences between kernels that matter to the rig's module and the baselines. */
#ifndef RIG_COMPAT_H
#define RIG_COMPAT_H

#include <linux/version.h>

#define HAVE_SPI_MULTI_CS	(LINUX_VERSION_CODE >= KERNEL_VERSION(6, 8, 0))
#define HAVE_HRTIMER_SETUP	(LINUX_VERSION_CODE >= KERNEL_VERSION(6, 13, 0))

#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 17, 0)
#define GPIO_SET_RESULT int
#else
#define GPIO_SET_RESULT void
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 6, 0)
#define SPI_CONTROLLER_GPIO_SS SPI_MASTER_GPIO_SS
#endif

#endif
