// SPDX-License-Identifier: GPL-2.0-only
/* pinview: draws a display from a pin trace, in a terminal or into a picture file. */
#include <errno.h>
#include <fcntl.h>
#include <getopt.h>
#include <signal.h>
#include <time.h>
#include <unistd.h>

#include "core/model.h"
#include "view/view.h"

/* The guest's time between two looks at the display. */
#define LOOK_INTERVAL	(10 * MS)
/* Enough light for a frame, also at the lowest rate. */
#define MEMORY		(3 * SECOND)
#define LONGEST_WAIT	(100 * MS)

static const char usage[] =
	"usage: pinview --panel NAME [KEY=VALUE...] [OPTION...] TRACE\n"
	"Draws a display from its pins. NAME is the overlay's, without \"ledmsg-\".\n"
	"  --live          TRACE is a FIFO; keep the display at the top of the terminal\n"
	"  --console STEM  with --live: below it, the serial port on STEM.in and STEM.out\n"
	"  --follow        TRACE is a FIFO; draw where the cursor is\n"
	"  --every TIME    without a terminal, print a frame at most this often (250ms)\n"
	"  --png FILE      save the last picture in which something was lit\n"
	"  --gif FILE      save all of them, as a film\n"
	"  --list          name the panels\n";

static struct {
	const char *gif, *png, *console;
	bool live, at_top, terminal;
	u64 every;
} config = { .every = 250 * MS };

static struct model *model;
static struct picture *shown;
static u64 shown_at;
/* After the mark "freeze", the last picture stays, whatever the pins do. */
static bool frozen;

static u64 host_time(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * SECOND + now.tv_nsec;
}

/* Replays at the guest's pace, but neither hurries to catch up nor sits through a pause. */
static void keep_pace(void)
{
	static u64 guest, host;

	host = later(host + earlier(wire.now - guest, LONGEST_WAIT), host_time() - LONGEST_WAIT);
	guest = wire.now;
	clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME,
			&(struct timespec){ host / SECOND, host % SECOND }, NULL);
}

static void present(struct picture *picture)
{
	if (picture_equal(picture, shown) ||
	    ((config.png || config.gif) && picture_is_dark(picture)))
		return;
	if (config.terminal) {
		terminal_draw(picture);
	} else if (config.gif) {
		gif_add(picture, wire.now, config.gif);
	} else if (!config.png) {
		if (shown_at && wire.now < shown_at + config.every)
			return;
		art_print(picture, "", stdout);
		putchar('\n');
		fflush(stdout);
	}
	picture_put(shown);
	shown = picture_get(picture);
	shown_at = wire.now;
}

/* Shows the display as it is at @time, if no pin moves before then. */
static void look(u64 time)
{
	u64 now = wire.now;
	struct film film = {};

	wire.now = time;
	for (u64 span = 40 * MS; !film.count && span < MEMORY; span *= 4)
		film_make(&film, model, time - earlier(time, span), time);
	if (film.count)
		present(film.scenes[film.count - 1].picture);
	film_free(&film);
	if (config.terminal && !config.live)
		keep_pace();
	wire.now = now;
}

static void play(const struct trace_record *record)
{
	static u64 looked, swept;
	const char *mark;

	if (frozen)
		return;
	if (record->ns >= looked + LOOK_INTERVAL) {
		looked = record->ns;
		look(looked);
	}
	mark = wire_play(record);
	frozen = mark && !strcmp(mark, "freeze");
	if (wire.now > swept + MEMORY) {
		light_forget(model, swept);
		swept = wire.now;
	}
}

static void play_trace(int fd)
{
	static struct trace_record records[4096];
	size_t held = 0, count;
	ssize_t got;

	do {
		console_serve(fd);
		got = read(fd, (char *)records + held, sizeof(records) - held);
		if (got < 0)
			die("cannot read the trace: %s", strerror(errno));
		count = (held + got) / sizeof(*records);
		held = (held + got) % sizeof(*records);
		for (size_t i = 0; i < count; i++)
			play(&records[i]);
		memmove(records, records + count, held);
	} while (got);
	if (!frozen)
		look(wire.now + later(LONGEST_WAIT, config.every));
}

static void give_terminal_back(void)
{
	terminal_close();
	console_close();
}

static void leave(int number)
{
	give_terminal_back();
	signal(number, SIG_DFL);
	raise(number);
}

/* Returns the panel's name. */
static char *parse_options(int argc, char **argv)
{
	static const struct option options[] = {
		{ "panel", required_argument, NULL, 'p' },
		{ "live", no_argument, NULL, 'l' },
		{ "follow", no_argument, NULL, 'f' },
		{ "console", required_argument, NULL, 'c' },
		{ "every", required_argument, NULL, 'e' },
		{ "png", required_argument, NULL, 'o' },
		{ "gif", required_argument, NULL, 'g' },
		{ "list", no_argument, NULL, 'L' },
		{ "help", no_argument, NULL, 'h' },
		{}
	};
	char *panel = NULL;
	int option;

	while ((option = getopt_long(argc, argv, "h", options, NULL)) != -1) {
		switch (option) {
		case 'p':
			panel = optarg;
			break;
		case 'l':
		case 'f':
			config.live = true;
			config.at_top = option == 'l';
			break;
		case 'c':
			config.console = optarg;
			break;
		case 'e':
			config.every = parse_time(optarg);
			break;
		case 'o':
			config.png = optarg;
			break;
		case 'g':
			config.gif = optarg;
			break;
		case 'L':
			model_list(stdout);
			exit(0);
		case 'h':
			fputs(usage, stdout);
			exit(0);
		default:
			return NULL;
		}
	}
	return panel;
}

int main(int argc, char **argv)
{
	char *panel = parse_options(argc, argv);
	int fd;

	if (!panel || optind == argc) {
		fputs(usage, stderr);
		return 2;
	}
	argv[optind - 1] = panel;
	model = model_add(argc - optind, argv + optind - 1);
	shown = picture_new(&model->face);

	config.terminal = !config.png && !config.gif && isatty(STDOUT_FILENO);
	if (config.terminal) {
		signal(SIGINT, leave);
		signal(SIGTERM, leave);
		atexit(give_terminal_back);
		terminal_open(&model->face, config.at_top);
		terminal_draw(shown);
	}
	if (config.console)
		console_open(config.console);
	/* The console is served while QEMU has yet to open the trace. */
	fd = open(argv[argc - 1], O_RDONLY | (config.console ? O_NONBLOCK : 0));
	if (fd < 0)
		die("%s: %s", argv[argc - 1], strerror(errno));
	play_trace(fd);

	if ((config.png || config.gif) && picture_is_dark(shown))
		die("nothing was ever lit");
	if (config.gif)
		gif_finish();
	if (config.png)
		png_save(shown, config.png);
	return 0;
}
