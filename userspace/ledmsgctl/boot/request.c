// SPDX-License-Identifier: GPL-2.0-only
/* A panel and its parameters as a person typed them, made fit for config.txt. */
#include <ctype.h>
#include <glob.h>

#include "base/suggest.h"
#include "overlay.h"
#include "parameter.h"
#include "request.h"

/* What stands at the root of some Pi's tree. A card can move from one model to another. */
#define BOARD_NODES \
	"aliases|arm-pmu|axi|cam0_clk|cam0_regulator|cam1_clk|cam1_regulator|cam_dummy_reg|" \
	"chosen|clk-108M|clk-27M|clocks|cooling_fan|cpus|dummy|emmc2bus|firmware|" \
	"fixedregulator_3v3|fixedregulator_5v0|gpu|hvs|i2c0if|i2c0mux|leds|memory|phy|psci|" \
	"pwr_button|reserved-memory|rp1_firmware|scb|sd_io_1v8_reg|sd_vcc_reg|soc|system|" \
	"thermal-zones|timer|v3dbus|wl_on_reg|zone_dma"

static void add_setting(struct request *request, char *setting)
{
	request->settings = resize(request->settings, request->count + 1, sizeof(setting));
	request->settings[request->count++] = setting;
}

static void add_words(struct request *request, char *const *words, size_t count)
{
	for (size_t i = 0; i < count; i++) {
		bool spaced = i + 2 < count && !strcmp(words[i + 1], "=");

		add_setting(request, format_string("%s%s%s", words[i], spaced ? "=" : "",
						   spaced ? words[i + 2] : ""));
		i += 2 * spaced;
	}
}

void request_parse(struct request *request, char *const *words, size_t count)
{
	char *panel = strdupa(*words), *rest = panel;

	strsep(&rest, ",:");
	for (char *c = panel; *c; c++)
		*c = *c == '_' ? '-' : tolower((unsigned char)*c);
	if (starts_with(panel, "dtoverlay="))
		panel += strlen("dtoverlay=");
	request->name = format_string(OVERLAY_PREFIX "%s",
				      starts_with(panel, OVERLAY_PREFIX) ? panel_of(panel) : panel);
	if (rest)
		add_words(request, &rest, 1);
	add_words(request, words + 1, count - 1);
}

const char *request_suggestion(const struct request *request)
{
	struct suggestion suggestion = { .typed = panel_of(request->name) };

	for (char **panel = installed_panels(); *panel; panel++)
		suggestion_offer(&suggestion, *panel);
	/* Or it is what the panel is sold as, such as P10. */
	for (char **panel = installed_panels(); *panel && !*suggestion.best; panel++) {
		char *name = format_string(OVERLAY_PREFIX "%s", *panel);

		if (strlen(suggestion.typed) > 2 &&
		    strcasestr(overlay_comment(name, ""), suggestion.typed))
			snprintf(suggestion.best, sizeof(suggestion.best), "%s", *panel);
		free(name);
	}
	return suggestion_text(&suggestion);
}

void *request_load(const struct request *request)
{
	void *overlay = overlay_load(request->name);

	if (overlay)
		return overlay;
	warnx("there is no panel '%s'%s", panel_of(request->name), request_suggestion(request));
	fputs("The panels are:\n", stderr);
	for (char **panel = installed_panels(); *panel; panel++)
		fprintf(stderr, "  %s\n", *panel);
	quit(EXIT_FAILURE);
}

static bool find_parameter(const void *overlay, const char *setting, struct parameter *parameter)
{
	return parameter_find(overlay, strndupa(setting, strcspn(setting, "=")), parameter);
}

static void check_quotes(const struct request *typed, const void *overlay, size_t after_text)
{
	char *next;

	if (after_text == typed->count)
		return;
	next = setting_respell(overlay, typed->settings[after_text]);
	if (!strchr(next, '=') && !overlay_knows(overlay, next))
		warnx("text with spaces needs quotes, as in message='Two words'");
	free(next);
}

/* A comma or a space starts another setting, except in free text. */
static void respell(struct request *request, const void *overlay)
{
	struct request typed = *request;

	*request = (struct request) { .name = typed.name };
	for (size_t i = 0; i < typed.count; i++) {
		for (char *rest = typed.settings[i]; *(rest += strspn(rest, ", "));) {
			size_t length = strcspn(rest, ", ");
			char *setting = setting_respell(overlay, strndupa(rest, length));
			struct parameter parameter;

			if (find_parameter(overlay, setting, &parameter) &&
			    parameter.kind == KIND_TEXT && !*parameter.range.words) {
				free(setting);
				setting = setting_respell(overlay, rest);
				length = strlen(rest);
				check_quotes(&typed, overlay, i + 1);
			}
			add_setting(request, setting);
			rest += length;
		}
		free(typed.settings[i]);
	}
	free(typed.settings);
}

/* The firmware applies settings in their order, so a whole wiring would undo a single pin. */
static void put_presets_first(struct request *request, const void *overlay)
{
	for (size_t i = 0; i < request->count; i++) {
		char *setting = request->settings[i];
		struct parameter parameter;

		if (!find_parameter(overlay, setting, &parameter) ||
		    !is_pin_preset(&parameter.target))
			continue;
		memmove(request->settings + 1, request->settings, i * sizeof(setting));
		request->settings[0] = setting;
	}
}

static _Noreturn void refuse(const struct request *request, const char *objection)
{
	die("%s\n'ledmsgctl setup --list %s' lists the parameters.", objection,
	    panel_of(request->name));
}

/* i2cdetect prints hex without 0x, and the firmware reads that as decimal. */
static void check_address(const struct request *request, const struct panel *panel,
			  const char *setting)
{
	const char *digits = strchr(setting, '=') + 1;
	char *doubt;

	if (digits[strspn(digits, "0123456789")] || strlen(digits) != 2)
		return;
	doubt = format_string("%s in decimal means %#04x; for what i2cdetect shows, write 0x%s",
			      setting, atoi(digits), digits);
	if (!panel_value(panel, "usual-address"))
		refuse(request, doubt);
	warnx("%s", doubt);
	free(doubt);
}

static bool is_board_node(const char *name)
{
	char *pattern = format_string(LIVE_TREE "/{%s,%s@*}", name, name);
	bool taken = has_word(BOARD_NODES, name);
	glob_t found;

	if (!glob(pattern, GLOB_BRACE, NULL, &found)) {
		char *path = format_string("%s/compatible", found.gl_pathv[0]);
		FILE *file = fopen(path, "re");
		char compatible[MAX_TEXT] = "";

		taken |= !file || !fgets(compatible, sizeof(compatible), file) ||
			 !starts_with(compatible, "ledmsg,");
		if (file)
			fclose(file);
		free(path);
	}
	globfree(&found);
	free(pattern);
	return taken;
}

static void apply_setting(const struct request *request, void *overlay, size_t index)
{
	const char *setting = request->settings[index];
	char *objection = setting_objection(overlay, setting);
	int length = strcspn(setting, "=");
	const char *value = setting + length + 1;
	struct parameter parameter;

	if (objection)
		refuse(request, objection);
	while (index--)
		if ((int)strcspn(request->settings[index], "=") == length &&
		    !strncmp(request->settings[index], setting, length))
			die("%.*s is given twice", length, setting);
	overlay_apply(overlay, setting);

	find_parameter(overlay, setting, &parameter);
	if (parameter_is_address(&parameter))
		check_address(request, &parameter.panel, setting);
	if (parameter.kind == KIND_NAME && is_board_node(value))
		die("%s would overwrite a node that the Pi has; take another name, such as sign-%s",
		    setting, value);
}

/* Parameters that only switch fragments choose how the panel is wired. */
static void refuse_two_displays(const struct request *request, const void *overlay)
{
	const char *first = "", *second = "";
	struct parameter parameter;

	for (size_t i = 0; i < request->count; i++) {
		find_parameter(overlay, request->settings[i], &parameter);
		if (parameter.target.type == TARGET_FRAGMENTS) {
			first = second;
			second = request->settings[i];
		}
	}
	die("%s and %s would make two displays; give only one of them", first, second);
}

static void warn_if_unused(const void *overlay, const struct wiring *wiring, const char *setting)
{
	const char *name = strndupa(setting, strcspn(setting, "="));
	struct parameter parameter;

	parameter_find(overlay, name, &parameter);
	if (overlay_ignores(overlay, setting) || (!strcmp(name, "spi1") && !wiring->bus) ||
	    (parameter.kind == KIND_PIN && !wiring_has(wiring, name)))
		warnx("%s has no effect with the other parameters as they are", name);
}

void request_check(struct request *request, struct wiring *wiring)
{
	void *overlay = request_load(request);
	char *objection;

	respell(request, overlay);
	put_presets_first(request, overlay);
	for (size_t i = 0; i < request->count; i++)
		apply_setting(request, overlay, i);
	if (overlay_count_displays(overlay) > 1)
		refuse_two_displays(request, overlay);
	wiring_read(wiring, overlay);
	objection = panel_objection(&wiring->panel);
	if (objection)
		refuse(request, objection);
	objection = wiring_clash(wiring, wiring);
	if (objection)
		die("%s; move one of them", objection);
	for (size_t i = 0; i < request->count; i++)
		warn_if_unused(overlay, wiring, request->settings[i]);
}
