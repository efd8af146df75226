#include "app/dialogs/table-export.h"

#include "app/dialogs/dialog.h"
#include "app/dialogs/saving.h"
#include "app/settings.h"
#include "app/widgets.h"
#include "base/choice.h"
#include "export/table.h"

#include <glib/gi18n.h>

#define GIGABYTE 1e9

struct _IdptTableExport {
  IdptPane parent;
  GtkDropDown *format;
  GtkEntry *limit;
  GtkCheckButton *semicolons;
  GtkLabel *size, *long_note;
  IdptTableOptions options;
  IdptWorker estimator;
};

typedef struct {
  IdptResult *result;
  IdptTableOptions options;
  uint64_t n_rows;
  double bytes;
  bool long_numbers;
} Table;

G_DEFINE_FINAL_TYPE(IdptTableExport, idpt_table_export, IDPT_TYPE_PANE)

static Table *new_table(IdptTableExport *self)
{
  Table *table = g_new0(Table, 1);
  table->result = idpt_result_ref(idpt_state_get_result(idpt_pane_get_state(IDPT_PANE(self))));
  table->options = idpt_table_options_copy(&self->options);
  return table;
}

static void free_table(void *data)
{
  Table *table = data;
  idpt_table_options_clear(&table->options);
  idpt_work_free_with_result(table);
}

static void show_size(IdptTableExport *self, const char *text, const char *style_class)
{
  gtk_label_set_text(self->size, text);
  gtk_widget_set_css_classes(GTK_WIDGET(self->size), (const char *[]){style_class, NULL});
}

/* A row at the limit shows that there are that many, which spares the count. */
static bool run_estimate(void *data, IdptJob *job, GError **error)
{
  Table *table = data;
  IdptTriangle last;
  size_t found = 0;
  table->n_rows = table->options.limit;
  if (table->n_rows != IDPT_ALL_ROWS &&
      !idpt_result_get_rows(table->result, table->options.order, table->n_rows - 1, 1, job, &last,
                            &found, error))
    return false;
  return (found == 1 || idpt_result_count(table->result, job, &table->n_rows, error)) &&
         idpt_table_estimate_size(table->result, &table->options, job, &table->bytes, error) &&
         (!idpt_table_format_is_spreadsheet(table->options.format) ||
          idpt_table_foresee_long_numbers(table->result, &table->options, job, &table->long_numbers,
                                          error));
}

static void estimate_done(void *owner, void *data, const GError *error)
{
  const Table *table = data;
  if (error != NULL) {
    show_size(owner, error->message, "error");
    return;
  }
  g_autofree char *rows = idpt_number_format(table->n_rows, IDPT_DIGITS_GROUPED);
  g_autofree char *size = table->bytes < 1e19 ? g_format_size((uint64_t)table->bytes)
                                              : g_strdup_printf("%.0f EB", table->bytes / 1e18);
  g_autofree char *text = g_strdup_printf(
      /* Translators: a number of rows, then a file size such as "4.2 GB". */
      ngettext("%s row, about %s", "%s rows, about %s", table->n_rows), rows, size);
  show_size(owner, text, table->bytes >= GIGABYTE ? "large-file" : NULL);
  idpt_label_show(IDPT_TABLE_EXPORT(owner)->long_note,
                  table->long_numbers ? idpt_table_long_numbers_notice()
                                      : idpt_table_fractions_notice(&table->options));
  idpt_dialog_set_ready(owner, true);
}

static void update(IdptTableExport *self)
{
  static const IdptWork work = {NULL, run_estimate, estimate_done, free_table};
  if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
    return;
  g_autoptr(GError) error = NULL;
  idpt_table_options_clear(&self->options);
  self->options = idpt_table_options_as_shown(idpt_pane_get_scene(IDPT_PANE(self)),
                                              gtk_drop_down_get_selected(self->format));
  self->options.separator = gtk_check_button_get_active(self->semicolons) ? ';' : ',';
  gtk_widget_set_visible(GTK_WIDGET(self->semicolons), self->options.format == IDPT_TABLE_CSV);
  idpt_dialog_set_ready(IDPT_PANE(self), false);
  idpt_worker_cancel(&self->estimator);
  idpt_entry_show_problem(self->limit, NULL);
  if (!idpt_entry_is_blank(self->limit) &&
      !idpt_entry_read(self->limit, 1, IDPT_MAX_SIDE, &self->options.limit, &error)) {
    show_size(self, error->message, "error");
    return;
  }
  show_size(self, _("Counting…"), "dim-label");
  idpt_worker_start(&self->estimator, &work, self, new_table(self));
}

static char *suggest_name(IdptPane *pane, const char **extension)
{
  *extension = idpt_table_format_extensions[IDPT_TABLE_EXPORT(pane)->options.format];
  /* Translators: a name to suggest for a file. */
  return g_strdup(_("triangles"));
}

static bool write_table(void *data, const char *path, IdptJob *job, GError **error)
{
  const Table *table = data;
  return idpt_table_save(table->result, &table->options, path, job, NULL, error);
}

static void save(IdptPane *pane, GFile *file)
{
  static const IdptWriter writer = {write_table, NULL, free_table};
  IdptTableExport *self = IDPT_TABLE_EXPORT(pane);
  g_settings_set_string(idpt_settings_get(), "table-format",
                        idpt_table_format_names[self->options.format]);
  g_settings_set_boolean(idpt_settings_get(), "table-semicolons", self->options.separator == ';');

  /* A name typed with another table's extension means that format. */
  const char *const *extensions = idpt_table_format_extensions;
  g_autofree char *name = idpt_file_get_name(file);
  IdptTableFormat named = self->options.format;
  idpt_choice_from_extension(name, extensions, &named);
  if (!g_str_equal(extensions[named], extensions[self->options.format]))
    self->options.format = named;
  idpt_save(idpt_pane_get_state(IDPT_PANE(self)), file, &writer, new_table(self));
}

void idpt_table_export_show(GtkWindow *parent, IdptState *state)
{
  static const IdptDialogTask task = {N_("Export Table"), suggest_name, save,
                                      idpt_table_format_extensions, NULL};
  idpt_dialog_show(parent, g_object_new(IDPT_TYPE_TABLE_EXPORT, "state", state, NULL), &task);
}

static void changed(IdptPane *pane, IdptChange changes)
{
  if (changes & (IDPT_CHANGE_QUERY | IDPT_CHANGE_ORDER | IDPT_CHANGE_PANES))
    update(IDPT_TABLE_EXPORT(pane));
}

static void finalize(GObject *object)
{
  idpt_table_options_clear(&IDPT_TABLE_EXPORT(object)->options);
  G_OBJECT_CLASS(idpt_table_export_parent_class)->finalize(object);
}

static void idpt_table_export_class_init(IdptTableExportClass *class)
{
  G_OBJECT_CLASS(class)->finalize = finalize;
  IDPT_PANE_CLASS(class)->changed = changed;
  IDPT_SET_TEMPLATE(class, IdptTableExport, "table-export", IDPT_CHILD(format), IDPT_CHILD(limit),
                    IDPT_CHILD(semicolons), IDPT_CHILD(size), IDPT_CHILD(long_note),
                    IDPT_HANDLER(update));
}

static void idpt_table_export_init(IdptTableExport *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  gtk_drop_down_set_selected(self->format,
                             idpt_settings_get_choice("table-format", idpt_table_format_names));
  gtk_check_button_set_active(self->semicolons,
                              g_settings_get_boolean(idpt_settings_get(), "table-semicolons"));
}
