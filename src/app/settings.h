/* What the program remembers between runs. The keys are in data/org.idpt.Explorer.gschema.xml. */
#pragma once

#include <gio/gio.h>
#include <stdbool.h>

/* Finds the schema in the build folder, the program's own prefix or the system's folders. */
bool idpt_settings_open(GError **error);
GSettings *idpt_settings_get(void);
/* The value of a key with choices, as its place among these names. */
unsigned idpt_settings_get_choice(const char *key, const char *const *names);
