//go:build cgo

package launch

/*
#cgo pkg-config: gtk+-3.0
#include <gdk/gdk.h>
#include <stdlib.h>
#include <string.h>

// Only an existing variable is changed. That happens in place, so Go, which
// reads the environment that the process began with, sees it too.
static void replace(const char *name, const char *value) {
	if (getenv(name)) setenv(name, value, 1);
}

// TestEveryCommandInTheUsageStartsQuietly, in app/e2e, fails if this lacks a command that weft --help lists.
static int is_command(const char *word) {
	const char *commands[] = {
		"eval", "check", "fmt", "export", "help", "--help", "-help", "-h", "--version", "-version", 0,
	};
	for (const char **command = commands; *command; command++)
		if (strcmp(word, *command) == 0) return 1;
	return 0;
}

// Fyne and GTK start up in their packages' init functions, which run before any
// of Weft's. Only C runs early enough to prepare for them. The arguments come from glibc.
__attribute__((constructor)) static void prepare_environment(int argc, char **argv) {
#ifdef __GLIBC__
	int command = argc > 1 && is_command(argv[1]);
#else
	int command = 0;
#endif
	// Fyne logs an error for a locale such as C.UTF-8.
	const char *locales[] = {"LC_ALL", "LC_MESSAGES", "LANG", 0};
	for (const char **name = locales; *name; name++) {
		const char *locale = getenv(*name);
		if (locale && (command || strncmp(locale, "C.", 2) == 0)) replace(*name, "C");
	}
	if (command) {
		replace("LANGUAGE", "");
		setenv("LC_ALL", "C", 1);
	}
	// GTK is slow to connect to the display, and may print warnings. Only the process of a file dialog needs it to.
	if (!getenv("WEFT_FILE_DIALOG")) gdk_set_allowed_backends("none");
}
*/
import "C"
