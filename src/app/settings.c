#include "app/settings.h"

#include "base/choice.h"
#include "base/setup.h"
#include "config.h"

#include <glib/gi18n.h>

static GSettings *settings;

bool idpt_settings_open(GError **error)
{
  if (settings != NULL)
    return true;

  g_autofree char *built = idpt_build_path("data");
  const char *folder = built != NULL ? built : IDPT_DATA_DIR "/glib-2.0/schemas";
  GSettingsSchemaSource *system = g_settings_schema_source_get_default();
  g_autoptr(GSettingsSchemaSource) own =
      g_settings_schema_source_new_from_directory(folder, system, FALSE, NULL);
  GSettingsSchemaSource *source = own != NULL ? own : system;
  g_autoptr(GSettingsSchema) schema =
      source != NULL ? g_settings_schema_source_lookup(source, IDPT_APP_ID, TRUE) : NULL;
  if (schema == NULL) {
    g_set_error(error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND,
                _("The settings schema is missing. Run glib-compile-schemas on %s"), folder);
    return false;
  }
  settings = g_settings_new_full(schema, NULL, NULL);
  return true;
}

GSettings *idpt_settings_get(void)
{
  return settings;
}

unsigned idpt_settings_get_choice(const char *key, const char *const *names)
{
  g_autofree char *name = g_settings_get_string(settings, key);
  unsigned index = 0;
  idpt_choice_parse(name, names, &index, NULL);
  return index;
}
