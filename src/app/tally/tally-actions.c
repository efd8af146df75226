#include "app/tally/tally-actions.h"

#include "app/dialogs/file-chooser.h"
#include "app/dialogs/saving.h"
#include "app/settings.h"
#include "base/choice.h"
#include "base/output.h"
#include "export/tally-table.h"

#include <glib/gi18n.h>
#include <langinfo.h>

typedef struct {
  IdptState *state; /* is kept alive until the work has reported to it */
  IdptTally *tally;
  IdptTableOptions options;
  char *text;
} Table;

/* NULL unless the tally is exact. */
static Table *new_table(IdptState *state, IdptTableOptions options)
{
  IdptTally *tally = idpt_current_tally_get_exact(idpt_state_get_tally(state));
  if (tally == NULL)
    return NULL;
  return g_memdup2(&(Table){g_object_ref(state), idpt_tally_ref(tally), options, NULL},
                   sizeof(Table));
}

static void free_table(void *data)
{
  Table *table = data;
  g_object_unref(table->state);
  idpt_tally_unref(table->tally);
  g_free(table->text);
  g_free(table);
}

static bool make_text(void *data, G_GNUC_UNUSED IdptJob *job, GError **error)
{
  Table *table = data;
  table->text = idpt_tally_table_to_string(table->tally, &table->options, error);
  return table->text != NULL;
}

static void copy_done(void *state, void *data, const GError *error)
{
  if (error == NULL)
    idpt_state_copy(state, ((Table *)data)->text);
}

static void on_copy(IdptState *state)
{
  static const IdptWork work = {N_("Copying"), make_text, copy_done, free_table};
  const IdptTableOptions options = {IDPT_TABLE_TSV,
                                    .decimal_comma = *nl_langinfo(RADIXCHAR) == ','};
  Table *table = new_table(state, options);
  if (table != NULL)
    idpt_worker_start(NULL, &work, state, table);
}

static bool write_table(void *data, const char *path, IdptJob *job, GError **error)
{
  return make_text(data, job, error) &&
         idpt_output_save_text(path, ((Table *)data)->text, job, error);
}

static IdptTableFormat get_usual_format(void)
{
  return idpt_settings_get_choice("table-format", idpt_table_format_names);
}

/* The format is that of the last table to be exported, unless the name has another's extension. */
static void save(void *state, GFile *file)
{
  static const IdptWriter writer = {write_table, NULL, free_table};
  const char *const *extensions = idpt_table_format_extensions;
  const bool semicolons = g_settings_get_boolean(idpt_settings_get(), "table-semicolons");
  IdptTableOptions options = {get_usual_format(), .separator = semicolons ? ';' : ','};
  g_autofree char *name = g_file_get_basename(file);
  IdptTableFormat named = options.format;
  idpt_choice_from_extension(name, extensions, &named);
  if (!g_str_equal(extensions[named], extensions[options.format]))
    options.format = named;
  Table *table = new_table(state, options);
  if (table != NULL)
    idpt_save(state, file, &writer, table);
}

static void on_export(IdptState *state, G_GNUC_UNUSED GVariant *target, GObject *action)
{
  /* Translators: a name to suggest for a file. */
  const IdptFileSuggestion suggestion = {_("tally"),
                                         idpt_table_format_extensions[get_usual_format()],
                                         .extensions = idpt_table_format_extensions};
  idpt_choose_file_to_save(g_object_get_data(action, "window"), &suggestion, save, state);
}

static void enable(GSimpleAction *action, IdptChange changes, IdptState *state)
{
  if (changes & IDPT_CHANGE_TALLY)
    g_simple_action_set_enabled(action,
                                idpt_current_tally_get_exact(idpt_state_get_tally(state)) != NULL);
}

static void add_action(IdptState *state, GtkApplicationWindow *window, const char *name,
                       GCallback activate)
{
  g_autoptr(GSimpleAction) action = g_simple_action_new(name, NULL);
  g_simple_action_set_enabled(action, FALSE);
  g_object_set_data(G_OBJECT(action), "window", window);
  g_signal_connect_object(action, "activate", activate, state, G_CONNECT_SWAPPED);
  g_signal_connect_object(state, "changed", G_CALLBACK(enable), action, G_CONNECT_SWAPPED);
  g_action_map_add_action(G_ACTION_MAP(window), G_ACTION(action));
}

void idpt_tally_actions_add(IdptState *state, GtkApplicationWindow *window)
{
  add_action(state, window, "copy-tally", G_CALLBACK(on_copy));
  add_action(state, window, "export-tally", G_CALLBACK(on_export));
}
