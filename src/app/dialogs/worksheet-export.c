#include "app/dialogs/worksheet-export.h"

#include "app/dialogs/dialog.h"
#include "app/dialogs/preview.h"
#include "app/dialogs/worksheet-output.h"
#include "app/settings.h"
#include "app/widgets.h"
#include "base/choice.h"

#include <glib/gi18n.h>

/* On a screen that has the room. */
enum {
  PREVIEW_WIDTH = 360,
  PREVIEW_HEIGHT = 500,
};

/* In the order in which they are offered. */
static const IdptProblemKinds offered_kinds[IDPT_N_PROBLEM_KINDS] = {
    IDPT_PROBLEM_HYPOTENUSE,   IDPT_PROBLEM_LEG,   IDPT_PROBLEM_MISSING_SIDE,
    IDPT_PROBLEM_RIGHT_ANGLED, IDPT_PROBLEM_D_M_N, IDPT_PROBLEM_IRREDUCIBLE};
static const char *const kind_ids[IDPT_N_PROBLEM_KINDS] = {"hypotenuse",   "leg",   "missing_side",
                                                           "right_angled", "d_m_n", "irreducible"};

struct _IdptWorksheetExport {
  IdptPane parent;
  IdptPreview *preview;
  GtkWidget *previous, *next;
  GtkEntry *title, *problems, *unit, *seed;
  GtkDropDown *level, *answers, *per_page, *format, *paper;
  GtkMenuButton *kinds_button;
  GtkCheckButton *kinds[IDPT_N_PROBLEM_KINDS], *turn, *key;
  GtkLabel *place, *problem;

  unsigned page; /* in the preview, counted from 0 */
  IdptWorker previewer;
};

G_DEFINE_FINAL_TYPE(IdptWorksheetExport, idpt_worksheet_export, IDPT_TYPE_PANE)

static IdptProblemKinds read_kinds(const IdptWorksheetExport *self)
{
  IdptProblemKinds kinds = 0;
  for (unsigned i = 0; i < IDPT_N_PROBLEM_KINDS; i++)
    kinds |= gtk_check_button_get_active(self->kinds[i]) ? offered_kinds[i] : 0;
  return kinds;
}

/* The options borrow the entries' texts. */
static bool read_options(IdptWorksheetExport *self, IdptWorksheetOptions *options, GError **error)
{
  *options = (IdptWorksheetOptions){
      .query = idpt_query_open(),
      .level = gtk_drop_down_get_selected(self->level),
      .kinds = read_kinds(self),
      .answers = gtk_drop_down_get_selected(self->answers),
      .title = gtk_editable_get_text(GTK_EDITABLE(self->title)),
      .unit = gtk_editable_get_text(GTK_EDITABLE(self->unit)),
      .per_page = gtk_drop_down_get_selected(self->per_page) + 1,
      .paper = gtk_drop_down_get_selected(self->paper),
      .turn = gtk_check_button_get_active(self->turn),
      .key = gtk_check_button_get_active(self->key),
  };
  if (options->level == IDPT_LEVEL_NONE)
    options->query = idpt_pane_get_scene(IDPT_PANE(self))->query;
  uint64_t n_problems = 0;
  const bool counted = idpt_entry_read(self->problems, 1, IDPT_MAX_PROBLEMS, &n_problems, error);
  options->n_problems = (unsigned)n_problems;
  return idpt_entry_read(self->seed, 0, UINT64_MAX, &options->seed, counted ? error : NULL) &&
         counted && idpt_worksheet_options_check(options, error);
}

/* For when the dialog is ready. Also remembers the choices that suit the next sheet too. */
static IdptWorksheetOptions accept_options(IdptWorksheetExport *self)
{
  IdptWorksheetOptions options;
  read_options(self, &options, NULL);
  GSettings *settings = idpt_settings_get();
  g_settings_set_string(settings, "worksheet-paper", idpt_paper_names[options.paper]);
  g_settings_set_uint(settings, "worksheet-problems", options.n_problems);
  g_settings_set_uint(settings, "worksheet-per-page", options.per_page);
  g_autofree char *kinds = idpt_choice_format_set(idpt_problem_kind_names, options.kinds);
  g_settings_set_string(settings, "worksheet-kind-names", kinds);
  g_settings_set_string(settings, "worksheet-answers", idpt_answer_form_names[options.answers]);
  g_settings_set_string(settings, "worksheet-unit", options.unit);
  g_settings_set_boolean(settings, "worksheet-turn", options.turn);
  g_settings_set_boolean(settings, "worksheet-key", options.key);
  return options;
}

static void show_problem(IdptWorksheetExport *self, const char *text, bool is_error)
{
  idpt_label_show(self->problem, text);
  idpt_widget_set_class(self->problem, "error", is_error);
  idpt_dialog_set_ready(IDPT_PANE(self), !is_error);
}

static void update(IdptWorksheetExport *self);

static void preview_done(void *owner, const IdptWorksheetPreview *preview, const GError *error)
{
  IdptWorksheetExport *self = owner;
  show_problem(self, error != NULL ? error->message : preview->note, error != NULL);
  if (error != NULL)
    return;
  if (self->page >= preview->n_pages) {
    self->page = preview->n_pages - 1;
    update(self);
    return;
  }
  idpt_preview_show(self->preview, preview->image, false);
  g_autofree char *place = g_strdup_printf(_("Page %u of %u"), self->page + 1, preview->n_pages);
  gtk_label_set_text(self->place, place);
  gtk_widget_set_sensitive(self->previous, self->page > 0);
  gtk_widget_set_sensitive(self->next, self->page + 1 < preview->n_pages);
}

static void update(IdptWorksheetExport *self)
{
  if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
    return;
  g_autofree char *kinds =
      /* Translators: how many of the kinds of problem are chosen. */
      g_strdup_printf(_("%d of %d"), __builtin_popcount(read_kinds(self)), IDPT_N_PROBLEM_KINDS);
  gtk_menu_button_set_label(self->kinds_button, kinds);
  gtk_widget_set_sensitive(GTK_WIDGET(self->answers), (read_kinds(self) & IDPT_PROBLEMS_SIDE) != 0);
  const IdptSize pixels = idpt_preview_begin(self->preview);

  IdptWorksheetOptions options;
  g_autoptr(GError) error = NULL;
  if (!read_options(self, &options, &error)) {
    idpt_worker_cancel(&self->previewer);
    show_problem(self, error->message, true);
    return;
  }
  idpt_dialog_set_ready(IDPT_PANE(self), true);
  idpt_worksheet_output_preview(&options, self->page, (int)pixels.height, &self->previewer, self,
                                preview_done);
}

static void on_turn_page(IdptWorksheetExport *self, const GtkWidget *button)
{
  if (button == self->next)
    self->page++;
  else if (self->page > 0)
    self->page--;
  update(self);
}

static void on_shuffle(IdptWorksheetExport *self)
{
  idpt_entry_write(self->seed, (uint64_t)g_random_int_range(1, 10000));
}

static char *suggest_name(IdptPane *pane, const char **extension)
{
  IdptWorksheetOptions options;
  read_options(IDPT_WORKSHEET_EXPORT(pane), &options, NULL);
  *extension =
      idpt_sheet_format_names[gtk_drop_down_get_selected(IDPT_WORKSHEET_EXPORT(pane)->format)];
  /* Translators: a name to suggest for a file. */
  return g_strdup_printf("%s-%lu", _("worksheet"), options.seed);
}

static void save(IdptPane *pane, GFile *file)
{
  const IdptWorksheetOptions options = accept_options(IDPT_WORKSHEET_EXPORT(pane));
  const IdptSheetFormat chosen = gtk_drop_down_get_selected(IDPT_WORKSHEET_EXPORT(pane)->format);
  idpt_worksheet_output_save(&options, idpt_sheet_format_of_file(file, chosen),
                             idpt_pane_get_state(pane), file);
}

static void print(IdptPane *pane, GtkWindow *parent)
{
  const IdptWorksheetOptions options = accept_options(IDPT_WORKSHEET_EXPORT(pane));
  idpt_worksheet_output_print(&options, idpt_pane_get_state(pane), parent);
}

void idpt_worksheet_export_show(GtkWindow *parent, IdptState *state)
{
  static const IdptDialogTask task = {N_("Make Worksheet"), suggest_name, save,
                                      idpt_sheet_format_names, print};
  IdptWorksheetExport *self = g_object_new(IDPT_TYPE_WORKSHEET_EXPORT, "state", state, NULL);
  idpt_dialog_show(parent, IDPT_PANE(self), &task);
  gtk_widget_grab_focus(GTK_WIDGET(self->title));
}

static void changed(IdptPane *pane, IdptChange changes)
{
  if (changes & IDPT_CHANGE_QUERY)
    update(IDPT_WORKSHEET_EXPORT(pane));
}

static void idpt_worksheet_export_class_init(IdptWorksheetExportClass *class)
{
  IDPT_PANE_CLASS(class)->changed = changed;
  g_type_ensure(IDPT_TYPE_PREVIEW);
  IDPT_SET_TEMPLATE(class, IdptWorksheetExport, "worksheet-export", IDPT_CHILD(preview),
                    IDPT_CHILD(previous), IDPT_CHILD(next), IDPT_CHILD(title), IDPT_CHILD(problems),
                    IDPT_CHILD(unit), IDPT_CHILD(seed), IDPT_CHILD(level), IDPT_CHILD(answers),
                    IDPT_CHILD(per_page), IDPT_CHILD(format), IDPT_CHILD(paper),
                    IDPT_CHILD(kinds_button), IDPT_CHILD(turn), IDPT_CHILD(key), IDPT_CHILD(place),
                    IDPT_CHILD(problem), IDPT_HANDLER(update), IDPT_HANDLER(on_turn_page),
                    IDPT_HANDLER(on_shuffle));
  for (size_t i = 0; i < G_N_ELEMENTS(kind_ids); i++)
    gtk_widget_class_bind_template_child_full(GTK_WIDGET_CLASS(class), kind_ids[i], FALSE,
                                              G_STRUCT_OFFSET(IdptWorksheetExport, kinds[i]));
}

/* Release 1.1.0 stored the kinds as a number, whose range cannot hold the newer ones. That choice
 * stands until another is made. */
static IdptProblemKinds recall_kinds(GSettings *settings)
{
  g_autoptr(GVariant) chosen = g_settings_get_user_value(settings, "worksheet-kind-names");
  g_autoptr(GVariant) earlier = g_settings_get_user_value(settings, "worksheet-kinds");
  if (chosen == NULL && earlier != NULL)
    return g_settings_get_uint(settings, "worksheet-kinds");
  g_autofree char *names = g_settings_get_string(settings, "worksheet-kind-names");
  unsigned kinds = 0;
  return idpt_choice_parse_set(names, idpt_problem_kind_names, &kinds, NULL) ? kinds
                                                                             : IDPT_PROBLEMS_SCHOOL;
}

static void idpt_worksheet_export_init(IdptWorksheetExport *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  idpt_preview_set_room(self->preview, PREVIEW_WIDTH, PREVIEW_HEIGHT);

  GSettings *settings = idpt_settings_get();
  g_autofree char *unit = g_settings_get_string(settings, "worksheet-unit");
  gtk_editable_set_text(GTK_EDITABLE(self->unit), unit);
  gtk_drop_down_set_selected(self->paper,
                             idpt_settings_get_choice("worksheet-paper", idpt_paper_names));
  gtk_drop_down_set_selected(self->per_page,
                             g_settings_get_uint(settings, "worksheet-per-page") - 1);
  idpt_entry_write(self->problems, g_settings_get_uint(settings, "worksheet-problems"));
  idpt_entry_write(self->seed, idpt_worksheet_default_options().seed);
  const IdptProblemKinds kinds = recall_kinds(settings);
  for (unsigned i = 0; i < IDPT_N_PROBLEM_KINDS; i++) {
    gtk_check_button_set_label(self->kinds[i], idpt_problem_kind_get_label(offered_kinds[i]));
    gtk_check_button_set_active(self->kinds[i], (kinds & offered_kinds[i]) != 0);
  }
  gtk_drop_down_set_selected(self->answers,
                             idpt_settings_get_choice("worksheet-answers", idpt_answer_form_names));
  gtk_check_button_set_active(self->turn, g_settings_get_boolean(settings, "worksheet-turn"));
  gtk_check_button_set_active(self->key, g_settings_get_boolean(settings, "worksheet-key"));
}
