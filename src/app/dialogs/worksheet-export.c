#include "app/dialogs/worksheet-export.h"

#include "app/dialogs/dialog.h"
#include "app/dialogs/saving.h"
#include "app/settings.h"
#include "app/widgets.h"
#include "export/worksheet-file.h"

#include <glib/gi18n.h>

/* By the bits of IdptProblemKinds. */
static const char *const kind_ids[] = {"missing_side", "d_m_n", "right_angled", "irreducible"};

struct _IdptWorksheetExport {
  IdptPane parent;
  GtkEntry *problems, *seed;
  GtkDropDown *paper;
  GtkCheckButton *kinds[G_N_ELEMENTS(kind_ids)];
  GtkLabel *source, *problem;
  IdptWorksheetOptions options;
};

typedef struct {
  IdptResult *result;
  IdptWorksheetOptions options;
} Sheet;

G_DEFINE_FINAL_TYPE(IdptWorksheetExport, idpt_worksheet_export, IDPT_TYPE_PANE)

static void update(IdptWorksheetExport *self)
{
  if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
    return;
  IdptWorksheetOptions *options = &self->options;
  g_autoptr(GError) error = NULL;
  uint64_t n_problems = 0;
  idpt_entry_read(self->problems, 1, IDPT_MAX_PROBLEMS, &n_problems, &error);
  idpt_entry_read(self->seed, 0, UINT64_MAX, &options->seed, error == NULL ? &error : NULL);
  options->n_problems = (unsigned)n_problems;
  options->paper = gtk_drop_down_get_selected(self->paper);
  options->kinds = 0;
  for (unsigned i = 0; i < G_N_ELEMENTS(kind_ids); i++)
    options->kinds |= gtk_check_button_get_active(self->kinds[i]) ? 1U << i : 0;

  const char *problem = error != NULL         ? error->message
                        : options->kinds == 0 ? _("Choose at least one kind of problem")
                                              : NULL;
  idpt_label_show(self->problem, problem);
  idpt_dialog_set_ready(self, problem == NULL);
}

static void on_shuffle(IdptWorksheetExport *self)
{
  idpt_entry_write(self->seed, (uint64_t)g_random_int_range(1, 10000));
}

static char *suggest_name(IdptPane *pane, const char **extension)
{
  *extension = "pdf";
  /* Translators: a name to suggest for a file. */
  return g_strdup_printf("%s-%lu", _("worksheet"), IDPT_WORKSHEET_EXPORT(pane)->options.seed);
}

static bool write_sheet(void *data, const char *path, IdptJob *job, GError **error)
{
  const Sheet *sheet = data;
  return idpt_worksheet_save(sheet->result, &sheet->options, path, job, error);
}

static void save(IdptPane *pane, GFile *file)
{
  static const IdptWriter writer = {write_sheet, NULL, idpt_work_free_with_result};
  IdptState *state = idpt_pane_get_state(pane);
  const Sheet sheet = {idpt_result_ref(idpt_state_get_result(state)),
                       IDPT_WORKSHEET_EXPORT(pane)->options};
  g_settings_set_string(idpt_settings_get(), "worksheet-paper",
                        idpt_paper_names[sheet.options.paper]);
  g_settings_set_uint(idpt_settings_get(), "worksheet-problems", sheet.options.n_problems);
  idpt_save(state, file, &writer, g_memdup2(&sheet, sizeof sheet));
}

void idpt_worksheet_export_show(GtkWindow *parent, IdptState *state)
{
  static const IdptDialogTask task = {N_("Make Worksheet"), suggest_name, save, NULL, NULL};
  idpt_dialog_show(parent, g_object_new(IDPT_TYPE_WORKSHEET_EXPORT, "state", state, NULL), &task);
}

static void changed(IdptPane *pane, IdptChange changes)
{
  IdptWorksheetExport *self = IDPT_WORKSHEET_EXPORT(pane);
  if (!(changes & IDPT_CHANGE_QUERY))
    return;
  g_autofree char *query =
      idpt_query_describe(&idpt_pane_get_scene(self)->query, IDPT_DIGITS_GROUPED);
  g_autofree char *text = g_strdup_printf(
      /* Translators: %s is a query, such as "a ≤ 100". */
      _("The problems use the triangles with %s, or the 20 000 smallest of them; a low bound on c "
        "makes them easier. The same seed gives the same sheet. The key is on a page of its own."),
      query);
  gtk_label_set_text(self->source, text);
  update(self);
}

static void idpt_worksheet_export_class_init(IdptWorksheetExportClass *class)
{
  IDPT_PANE_CLASS(class)->changed = changed;
  IDPT_SET_TEMPLATE(class, IdptWorksheetExport, "worksheet-export", IDPT_CHILD(problems),
                    IDPT_CHILD(seed), IDPT_CHILD(paper), IDPT_CHILD(source), IDPT_CHILD(problem),
                    IDPT_HANDLER(update), IDPT_HANDLER(on_shuffle));
  for (size_t i = 0; i < G_N_ELEMENTS(kind_ids); i++)
    gtk_widget_class_bind_template_child_full(GTK_WIDGET_CLASS(class), kind_ids[i], FALSE,
                                              G_STRUCT_OFFSET(IdptWorksheetExport, kinds[i]));
}

static void idpt_worksheet_export_init(IdptWorksheetExport *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  gtk_drop_down_set_selected(self->paper,
                             idpt_settings_get_choice("worksheet-paper", idpt_paper_names));
  idpt_entry_write(self->problems, g_settings_get_uint(idpt_settings_get(), "worksheet-problems"));
  idpt_entry_write(self->seed, idpt_worksheet_default_options().seed);
}
