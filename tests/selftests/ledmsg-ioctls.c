// SPDX-License-Identifier: GPL-2.0-only
/* Frames, and what every ioctl refuses. Built for 32 bits too, it must pass unchanged. */
#include <stddef.h>

#include "fixture.h"

static const unsigned long buffer_requests[] = {
	LEDMSG_GET_FRAME, LEDMSG_SET_FRAME, LEDMSG_GET_FONT, LEDMSG_SET_FONT,
};

static __u32 frame[FRAME_MAX / 4], got[FRAME_MAX / 4];

static void draw_pattern(const struct ledmsg_info *info)
{
	size_t stride = (info->width + 7) / 8;

	if (info->format == LEDMSG_FORMAT_CELLS)
		for (size_t i = 0; i < info->frame_size / 4; i++)
			frame[i] = '0' + i % 10;
	else
		for (size_t y = 0; y < info->height; y++)
			((__u8 *)frame)[y * stride] = 0x80 | (y + 1) << 1;
}

TEST(layout_is_fixed)
{
	EXPECT_EQ(64, sizeof(struct ledmsg_info));
	EXPECT_EQ(32, sizeof(struct ledmsg_buffer));
	EXPECT_EQ(8, offsetof(struct ledmsg_buffer, size));
	EXPECT_EQ(16, sizeof(struct ledmsg_font_header));
	EXPECT_EQ(12, sizeof(struct ledmsg_font_entry));
	EXPECT_EQ(0x8040bc00, LEDMSG_GET_INFO);
	EXPECT_EQ(0x4020bc01, LEDMSG_GET_FRAME);
	EXPECT_EQ(0x4020bc02, LEDMSG_SET_FRAME);
	EXPECT_EQ(0x4020bc03, LEDMSG_GET_FONT);
	EXPECT_EQ(0x4020bc04, LEDMSG_SET_FONT);
	EXPECT_EQ(0x0000bc05, LEDMSG_CLEAR_QUEUE);
}

DISPLAY_TEST(info_agrees_with_sysfs)
{
	struct ledmsg_info info;

	memset(&info, 0xff, sizeof(info));
	ASSERT_EQ(0, ioctl(self->fd, LEDMSG_GET_INFO, &info));
	EXPECT_EQ(number("width"), info.width);
	EXPECT_EQ(number("height"), info.height);
	EXPECT_EQ(number("columns"), info.columns);
	EXPECT_EQ(number("lines"), info.lines);
	EXPECT_EQ(info.format == LEDMSG_FORMAT_DOTS ? (info.width + 7) / 8 * info.height :
		  4 * self->cells, info.frame_size);
	EXPECT_EQ(has_attr("color") ? LEDMSG_INFO_COLOR : 0, info.flags);
	for (size_t i = 0; i < ARRAY_SIZE(info.padding); i++)
		EXPECT_EQ(0, info.padding[i]);
}

DISPLAY_TEST(a_frame_reads_back)
{
	size_t size = self->info.frame_size;

	draw_pattern(&self->info);
	ASSERT_EQ(0, transfer(self->fd, LEDMSG_SET_FRAME, frame, size));
	EXPECT_EQ(self->info.flags | LEDMSG_INFO_FRAME_SET, get_info(self->fd).flags);
	sleep_ms(FRAME_MS);
	memset(got, 0xa5, sizeof(got));
	ASSERT_EQ(0, transfer(self->fd, LEDMSG_GET_FRAME, got, size));
	EXPECT_EQ(0, memcmp(frame, got, size));
	EXPECT_EQ(0xa5, ((__u8 *)got)[size]);
}

DISPLAY_TEST(a_frame_stands_until_text_or_an_empty_frame)
{
	__u64 text = look_of(self->fd, "text\n"), picture;

	draw_pattern(&self->info);
	ASSERT_EQ(0, transfer(self->fd, LEDMSG_SET_FRAME, frame, self->info.frame_size));
	picture = look(self->fd);
	EXPECT_NE(text, picture);

	ASSERT_EQ(0, enqueue("text\n"));
	EXPECT_EQ(text, look(self->fd));
	ASSERT_EQ(0, ioctl(self->fd, LEDMSG_CLEAR_QUEUE));
	EXPECT_EQ(picture, look(self->fd));

	ASSERT_EQ(0, transfer(self->fd, LEDMSG_SET_FRAME, NULL, 0));
	EXPECT_EQ(text, look(self->fd));
	ASSERT_EQ(0, transfer(self->fd, LEDMSG_SET_FRAME, frame, self->info.frame_size));
	EXPECT_EQ(text, look_of(self->fd, "text\n"));
	EXPECT_EQ(self->info.flags, get_info(self->fd).flags);
}

DISPLAY_TEST(wrong_sizes)
{
	size_t sizes[] = { 1, self->info.frame_size - 1, self->info.frame_size + 1, UINT32_MAX };
	__u64 before = look_of(self->fd, "text\n");

	draw_pattern(&self->info);
	for (size_t i = 0; i < ARRAY_SIZE(sizes); i++) {
		EXPECT_EQ(-EINVAL, transfer(self->fd, LEDMSG_GET_FRAME, got, sizes[i]));
		EXPECT_EQ(-EINVAL, transfer(self->fd, LEDMSG_SET_FRAME, frame, sizes[i]));
	}
	EXPECT_EQ(-EINVAL, transfer(self->fd, LEDMSG_GET_FRAME, got, 0));
	EXPECT_EQ(before, look(self->fd));
}

DISPLAY_TEST(a_cell_must_be_a_character)
{
	if (self->info.format != LEDMSG_FORMAT_CELLS)
		SKIP(return, "the panel shows dots");
	draw_pattern(&self->info);
	frame[0] = 0x110000;
	EXPECT_EQ(-EINVAL, transfer(self->fd, LEDMSG_SET_FRAME, frame, self->info.frame_size));
	frame[0] = 0x80000000 | 'A';
	EXPECT_EQ(-EINVAL, transfer(self->fd, LEDMSG_SET_FRAME, frame, self->info.frame_size));
}

DISPLAY_TEST(padding_must_be_zero)
{
	struct ledmsg_buffer buffer = { .data = (uintptr_t)got };

	for (size_t i = 0; i < ARRAY_SIZE(buffer_requests); i++) {
		buffer.size = buffer_requests[i] == LEDMSG_GET_FRAME ? self->info.frame_size : 0;
		for (size_t word = 0; word < ARRAY_SIZE(buffer.padding); word++) {
			buffer.padding[word] = 1;
			EXPECT_EQ(-EINVAL, or_errno(ioctl(self->fd, buffer_requests[i], &buffer)));
			buffer.padding[word] = 0;
		}
	}
}

DISPLAY_TEST(bad_pointers)
{
	void *bad = mmap(NULL, FRAME_MAX, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	struct ledmsg_buffer beyond = { .data = -4096ULL, .size = self->info.frame_size };
	__u64 before = look_of(self->fd, "text\n");

	EXPECT_EQ(-EFAULT, or_errno(ioctl(self->fd, LEDMSG_GET_INFO, bad)));
	for (size_t i = 0; i < ARRAY_SIZE(buffer_requests); i++)
		EXPECT_EQ(-EFAULT, or_errno(ioctl(self->fd, buffer_requests[i], bad)));
	EXPECT_EQ(-EFAULT, transfer(self->fd, LEDMSG_GET_FRAME, bad, self->info.frame_size));
	EXPECT_EQ(-EFAULT, transfer(self->fd, LEDMSG_SET_FRAME, bad, self->info.frame_size));
	EXPECT_EQ(-EFAULT, or_errno(ioctl(self->fd, LEDMSG_GET_FRAME, &beyond)));
	EXPECT_EQ(before, look(self->fd));
}

DISPLAY_TEST(changes_need_a_file_open_for_writing)
{
	int fd = open(node(), O_RDONLY);

	EXPECT_EQ(0, transfer(fd, LEDMSG_GET_FRAME, got, self->info.frame_size));
	EXPECT_EQ(-EBADF, transfer(fd, LEDMSG_SET_FRAME, NULL, 0));
	EXPECT_EQ(-EBADF, transfer(fd, LEDMSG_SET_FONT, NULL, 0));
	EXPECT_EQ(-EBADF, or_errno(ioctl(fd, LEDMSG_CLEAR_QUEUE)));
	close(fd);
}

DISPLAY_TEST(unknown_requests)
{
	EXPECT_EQ(-ENOTTY, or_errno(ioctl(self->fd, _IO(LEDMSG_IOC_MAGIC, 0xff))));
	EXPECT_EQ(-ENOTTY, or_errno(ioctl(self->fd, _IOR(LEDMSG_IOC_MAGIC, 0, __u32), got)));
	EXPECT_FALSE(isatty(self->fd));
}

TEST_HARNESS_MAIN
