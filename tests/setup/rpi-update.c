// SPDX-License-Identifier: GPL-2.0-only
/* Preloaded, it gives the kernel a name such as those of rpi-update have. */
#include <sys/utsname.h>

int uname(struct utsname *name)
{
	*name = (struct utsname) { .release = "6.12.34-v8+" };
	return 0;
}
