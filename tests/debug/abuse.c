// SPDX-License-Identifier: GPL-2.0-only
/*
 * Seeded random use of a display, bad values and bad pointers included.
 *
 * abuse alone SEED CALLS: one process, which also sees that a refusal changes nothing.
 * abuse unbind SEED ROUNDS: a process for each kind of call, while the display comes and goes.
 * abuse zones SEED ROUNDS: the same, but most of them use a zone that comes and goes as well.
 */
#include <poll.h>
#include <sys/mman.h>
#include <sys/uio.h>

#include "debug.h"

#define COUNT(array)	(sizeof(array) / sizeof(*(array)))
#define PICK(array)	((array)[below(sizeof(array) / sizeof((array)[0]))])
#define ARENA		(256 * 1024)
#define FILES		3

static const char *const pieces[] = {
	"Hello", "8.8:8", " ", "\n", "\n", "\r", "\r\n", "\f", "\t", "\b", "\x7f", "\xc3\xa9",
	"e\xcc\x81", "\xe2\x80\xa6", "\xe2\x82", "\xf0\x9f\x8e\x89", "\xff\xfe", "\xef\xbb\xbf",
	"\x1b", "\x1b[", "\x1b[2J", "\x1b[9999;9999H", "\x1b[4294967297@", "\x1b[999b", "\x1b[4h",
	"\x1b[9P", "\x1b[9L", "\x1b]0;", "\0337", "\0338", "\x1b[2 k", "\x1b[4;7m",
	"\x1b[5m", "\x1b[m", "\x1b[38;5;", "\xe0\xb9\x88", "1,5", "\x1b[31m", "\x1b[104m",
	"\x1b[38;2;1;2;3;48:5:200m", "\x1b[48;2;", "\x1b[39;49m",
};

static const char *const attributes[] = {
	"mode", "scroll_speed", "scroll_gap", "align", "dwell_ms", "entry", "entry", "cursor",
	"cursor_style", "cursor_blink_ms", "brightness", "blank", "refresh_hz", "scan_order",
	"map_seg7", "map_seg14", "map_seg16",
	"styles", "transition", "transition", "transition_ms",
	"color", "color",
};

static const char *const values[] = {
	"0", "0", "1", "1", "2", "7", "200", "255", "256", "1000", "65535", "3600000", "-1",
	"4294967296", "0x10", "", "auto", "static", "scroll", "scroll-right", "bounce", "PAGE",
	"left", "right", "center", "line", "line", "block", "ram", "underline", "none",
	"6 5 4 3 2 1 0", "3,2,1,0", "0 0 0 0", "64 255 256", "scroll-up", "random", "random",
	"roll", "red", "Orange", "#000000", "#12aBef", "#12345", "#1234567",
};

/* An unmapped page follows the arena. */
static unsigned char *arena;
static int files[FILES];
static bool alone, zoned;

static unsigned int below(unsigned int limit)
{
	return random() % limit;
}

/* Mostly @size bytes as they are, else an address that faults at once or half way. */
static void *address(size_t size)
{
	switch (below(24)) {
	case 0:
		return NULL;
	case 1:
		return (void *)-4096L;
	case 2:
		return memmove(arena + ARENA - size / 2, arena, size / 2);
	default:
		return arena;
	}
}

/* Returns whether the call succeeded. It may only fail for a reason that is documented. */
static bool judge(const char *call, long result)
{
	static const int reasons[] = { EINVAL, EFAULT, EAGAIN, EINTR, EMSGSIZE, EILSEQ, ENOSPC,
				       EBADF, ENOTTY, EFBIG, ERANGE, EOPNOTSUPP, ENOENT };
	bool known = result >= 0 || (!alone && (result == -ENODEV || result == -ENXIO));

	for (size_t i = 0; i < COUNT(reasons); i++)
		known |= result == -reasons[i];
	if (!known)
		errx(1, "%s: %s", call, strerror(-result));
	return result >= 0;
}

static size_t make_text(void)
{
	char *end = (char *)arena;

	if (!below(16)) {
		size_t length = LEDMSG_LINE_MAX - 2 + below(5);

		end = (char *)memset(end, PICK("W. "), length) + length;
	}
	for (int count = below(20); count >= 0; count--) {
		if (below(8))
			end = stpcpy(end, PICK(pieces));
		else
			*end++ = random();
	}
	return end - (char *)arena;
}

static bool write_text(int fd)
{
	static const off_t offsets[] = { 0, 3, 1000, INT_MAX, 1LL << 32, LLONG_MAX - 99999 };
	size_t size = make_text(), split = below(size);
	struct iovec parts[] = { { arena, split }, { address(size) + split, size - split } };
	char *before = alone ? strdup(message()) : NULL;
	bool done = judge("write", or_errno(below(4) ? writev(fd, parts, 2) :
						       pwritev(fd, parts, 2, PICK(offsets))));

	must(done || !alone || !strcmp(before, message()));
	free(before);
	return done;
}

static bool read_or_wait(int fd)
{
	struct pollfd request = { .fd = fd, .events = below(2) ? POLLOUT : 0 };
	size_t size = below(200);

	switch (below(5)) {
	case 0:
		return judge("poll", or_errno(poll(&request, 1, 3)));
	case 1:
		return judge("fsync", or_errno(fsync(fd)));
	case 2:
		return judge("lseek", or_errno(lseek(fd, below(50) - 5L, below(5))));
	default:
		return judge("read", or_errno(pread(fd, address(size), size, below(2) * size)));
	}
}

static bool set_attribute(int fd)
{
	const char *name = PICK(attributes);
	char *before = strdup(get(name)), path[PATH_MAX];
	bool done = false;

	strcpy(path, attr_path(name));
	/* Most values are wrong for most attributes. */
	for (int tries = 0; tries < 4 && !done; tries++) {
		size_t size = stpcpy((char *)arena, PICK(values)) - (char *)arena;

		if (!below(8) || !strncmp(name, "map", 3))
			size = below(2) ? make_text() : 128 << below(2);
		done = judge(name, write_file(path, 0, address(size), size)) && size;
	}
	must(done || !alone || !strcmp(before, get(name)));
	free(before);
	return done;
}

static bool load_font(int fd)
{
	/* A long table keeps the call going while the display is unbound. */
	size_t size = make_font(arena, below(4) ? 1 + below(100) : 20000,
				below(4) ? below(6) : below(66), 1 + below(below(4) ? 8 : 66));

	if (!below(3))
		arena[below(size < 64 ? size : 64)] = random();
	if (!below(4))
		size = below(2) ? 0 : below(2) ? below(size) : UINT_MAX - below(20);
	return judge("SET_FONT", transfer(fd, LEDMSG_SET_FONT, address(size % ARENA), size));
}

static bool call_ioctl(int fd)
{
	static const unsigned long requests[] = {
		LEDMSG_GET_INFO, LEDMSG_GET_FRAME, LEDMSG_GET_FRAME, LEDMSG_SET_FRAME,
		LEDMSG_SET_FRAME, LEDMSG_GET_FONT, LEDMSG_CLEAR_QUEUE, _IO(LEDMSG_IOC_MAGIC, 0x7f),
		LEDMSG_GET_COLOR_FRAME, LEDMSG_SET_COLOR_FRAME, LEDMSG_SET_COLOR_FRAME,
	};
	static const __u32 cells[] = { '8', ' ', 0xe9, '1' | LEDMSG_CELL_POINT, 0x10ffff,
				       'A' | LEDMSG_CELL_BLOCK | LEDMSG_CELL_UNDERLINE };
	unsigned long request = PICK(requests);
	bool colors = request == LEDMSG_GET_COLOR_FRAME || request == LEDMSG_SET_COLOR_FRAME;
	size_t size = colors ? colors_size(fd) : get_info(fd).frame_size;
	union {
		struct ledmsg_buffer buffer;
		struct ledmsg_info info;
	} argument = { };

	for (size_t i = 0; i <= size / sizeof(__u32); i++)
		((__u32 *)arena)[i] = below(200) ? PICK(cells) : random();
	argument.buffer.data = (uintptr_t)address(size);
	argument.buffer.size = below(4) ? size : (__u32)random() << below(2) >> below(32);
	argument.buffer.padding[below(5)] = !below(16);
	return judge("ioctl", or_errno(ioctl(fd, request,
					     below(8) ? &argument : address(sizeof(argument)))));
}

static bool (*const calls[])(int fd) = {
	write_text, write_text, read_or_wait, set_attribute, load_font, call_ioctl,
};

static int some_file(void)
{
	static const int flags[] = { O_RDWR, O_RDWR, O_RDWR, O_RDWR | O_APPEND,
				     O_RDWR | O_APPEND | O_NONBLOCK, O_RDONLY, O_WRONLY };
	int *fd = &PICK(files);

	if (*fd <= 0 || !below(alone ? 10 : 3)) {
		if (*fd > 0)
			close(*fd);
		*fd = open(node(), PICK(flags));
		judge("open", or_errno(*fd));
	}
	return *fd;
}

static void begin(unsigned int seed)
{
	srandom(seed);
	arena = mmap(NULL, 2 * ARENA, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	must(!mprotect(arena, ARENA, PROT_READ | PROT_WRITE));
	/* No call may block for good. */
	interrupt_every(20);
}

static void still_works(void)
{
	must(!set("entry", "line"));
	must(!strcmp(echo("1234\n"), "1234\n"));
}

static void run_alone(unsigned int seed, int count)
{
	int done = 0;

	begin(seed);
	for (int i = 0; i < count; i++) {
		done += PICK(calls)(some_file());
		/* The panel's thread gets to see what has changed. */
		if (!below(8))
			sleep_ms(3);
	}
	interrupt_every(0);
	must(done > count / 4 && done < count);
	must(number("cursor") < number("columns") * number("lines"));
}

/* The workers' zone is there most of the time. */
static pid_t start_zone_maker(unsigned int seed, int *made)
{
	static const char *const zones[] = { "a 4x1+0+0", "b 1x1+3+0", "c 1x1+4+0" };
	pid_t maker = fork();

	if (maker)
		return maker;
	for (srandom(seed);; sleep_ms(below(20))) {
		const char *zone = PICK(zones);

		if (below(3))
			write_file(SYS "new_zone", 0, zone, strlen(zone));
		else if (!write_file(SYS "delete_zone", 0, zone, 1) && *zone == 'a')
			++*made;
		write_file(SYS "new_zone", 0, zones[0], strlen(zones[0]));
	}
}

static void run_unbinding(unsigned int seed, int rounds)
{
	int *done = mmap(NULL, 4096, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	pid_t maker = zoned ? start_zone_maker(seed, done + COUNT(calls)) : 0;
	pid_t workers[COUNT(calls)];
	struct binding binding;

	binding_open(&binding);
	for (size_t i = 0; i < COUNT(calls); i++) {
		workers[i] = fork();
		if (workers[i])
			continue;
		if (zoned && i != 1)
			setenv("LEDMSG_DEVICE", "/dev/ledmsg0.a", 1);
		/* The cores share one clock, so a process that never rests slows the binding. */
		for (begin(seed + i);; ) {
			done[i] += calls[i](some_file());
			sleep_ms(access(SYS, F_OK) ? 10 + below(30) : below(3));
		}
	}

	srandom(seed);
	for (int round = 0; round < rounds; round++) {
		usleep(below(zoned ? 600000 : 30000));
		must(put(binding.unbind, binding.name) > 0);
		must(put(binding.bind, binding.name) > 0);
		if (round % 25 == 24)
			dprintf(STDOUT_FILENO, "# %d rounds\n", round + 1);
	}

	for (size_t i = 0; i < COUNT(calls); i++) {
		must(kill_and_reap(workers[i]) == -SIGKILL);
		printf("# process %zu had %d calls succeed\n", i, done[i]);
	}
	if (zoned) {
		must(kill_and_reap(maker) == -SIGKILL && done[COUNT(calls)]);
		printf("# their zone was deleted %d times\n", done[COUNT(calls)]);
	}
	/* A panel without dots takes no font. */
	must(done[0] && done[2] && done[3] && done[5]);
}

int main(int argc, char **argv)
{
	if (argc != 4)
		errx(2, "usage: abuse alone|unbind|zones SEED COUNT");
	alone = !strcmp(argv[1], "alone");
	zoned = !strcmp(argv[1], "zones");
	(alone ? run_alone : run_unbinding)(atoi(argv[2]), atoi(argv[3]));
	still_works();
	return 0;
}
