/* SPDX-License-Identifier: GPL-2.0-only */
/* For commands that borrow the display: keeps the picture that they would replace. */
#ifndef LEDMSGCTL_SAVED_FRAME_H
#define LEDMSGCTL_SAVED_FRAME_H

void save_picture(int fd);
/* If there was no picture, brings the text back. */
void restore_picture(int fd);

#endif
