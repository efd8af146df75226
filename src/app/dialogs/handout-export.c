#include "app/dialogs/handout-export.h"

#include "app/dialogs/dialog.h"
#include "app/dialogs/printing.h"
#include "app/dialogs/saving.h"
#include "app/settings.h"
#include "app/state/state-lesson.h"
#include "app/widgets.h"
#include "export/handout.h"
#include "export/lesson-page.h"
#include "export/sheet-format.h"

#include <glib/gi18n.h>

struct _IdptHandoutExport {
  IdptPane parent;
  GtkDropDown *format, *paper;
  GtkCheckButton *grey, *key;
  GtkLabel *font_note;
  IdptLesson *lesson;
  IdptWorker font_checker;
};

typedef struct {
  IdptLesson *lesson;
  char *note;
} FontCheck;

G_DEFINE_FINAL_TYPE(IdptHandoutExport, idpt_handout_export, IDPT_TYPE_PANE)

static IdptHandout *new_handout(IdptPane *pane)
{
  const IdptHandoutExport *self = IDPT_HANDOUT_EXPORT(pane);
  const IdptHandout handout = {
      idpt_lesson_ref(self->lesson), gtk_drop_down_get_selected(self->paper),
      gtk_check_button_get_active(self->grey) ? IDPT_THEME_PRINT : IDPT_THEME_LIGHT,
      gtk_check_button_get_active(self->key)};
  g_settings_set_string(idpt_settings_get(), "worksheet-paper", idpt_paper_names[handout.paper]);
  return g_memdup2(&handout, sizeof handout);
}

static void free_handout(void *handout)
{
  idpt_lesson_unref(((IdptHandout *)handout)->lesson);
  g_free(handout);
}

static char *suggest_name(IdptPane *pane, const char **extension)
{
  *extension =
      idpt_sheet_format_names[gtk_drop_down_get_selected(IDPT_HANDOUT_EXPORT(pane)->format)];
  /* Translators: a name to suggest for a file. */
  return g_strdup(_("handout"));
}

static bool write_pdf(void *handout, const char *path, IdptJob *job, GError **error)
{
  return idpt_handout_save(handout, path, job, error);
}

static bool write_web_page(void *handout, const char *path, IdptJob *job, GError **error)
{
  return idpt_lesson_page_save(handout, path, job, error);
}

static void save(IdptPane *pane, GFile *file)
{
  static const IdptWriter writers[] = {[IDPT_SHEET_PDF] = {write_pdf, NULL, free_handout},
                                       [IDPT_SHEET_HTML] = {write_web_page, NULL, free_handout}};
  const IdptSheetFormat format = idpt_sheet_format_of_file(
      file, gtk_drop_down_get_selected(IDPT_HANDOUT_EXPORT(pane)->format));
  idpt_save(idpt_pane_get_state(pane), file, &writers[format], new_handout(pane));
}

static bool draw_handout(void *handout, IdptPages *pages, IdptJob *job, GError **error)
{
  return idpt_handout_draw(handout, pages, job, error);
}

static void print(IdptPane *pane, GtkWindow *parent)
{
  static const IdptPrintable printable = {draw_handout, free_handout};
  idpt_print(parent, idpt_pane_get_state(pane), _("handout"), &printable, new_handout(pane));
}

static bool check_fonts(void *data, G_GNUC_UNUSED IdptJob *job, G_GNUC_UNUSED GError **error)
{
  FontCheck *check = data;
  check->note = idpt_handout_note_fonts(check->lesson);
  return true;
}

static void fonts_checked(void *owner, void *check, G_GNUC_UNUSED const GError *error)
{
  idpt_label_show(IDPT_HANDOUT_EXPORT(owner)->font_note, ((const FontCheck *)check)->note);
}

static void free_font_check(void *data)
{
  FontCheck *check = data;
  idpt_lesson_unref(check->lesson);
  g_free(check->note);
  g_free(check);
}

void idpt_handout_export_show(GtkWindow *parent, IdptState *state)
{
  static const IdptDialogTask task = {N_("Make Handout"), suggest_name, save,
                                      idpt_sheet_format_names, print};
  IdptHandoutExport *self = g_object_new(IDPT_TYPE_HANDOUT_EXPORT, "state", state, NULL);
  self->lesson = idpt_lesson_ref(idpt_state_get_lesson(state)->lesson);
  idpt_dialog_show(parent, IDPT_PANE(self), &task);
  idpt_dialog_set_ready(IDPT_PANE(self), true);

  static const IdptWork work = {.run = check_fonts, .done = fonts_checked, .free = free_font_check};
  const FontCheck check = {.lesson = idpt_lesson_ref(self->lesson)};
  idpt_worker_start(&self->font_checker, &work, self, g_memdup2(&check, sizeof check));
}

static void finalize(GObject *object)
{
  idpt_lesson_unref(IDPT_HANDOUT_EXPORT(object)->lesson);
  G_OBJECT_CLASS(idpt_handout_export_parent_class)->finalize(object);
}

static void idpt_handout_export_class_init(IdptHandoutExportClass *class)
{
  G_OBJECT_CLASS(class)->finalize = finalize;
  IDPT_SET_TEMPLATE(class, IdptHandoutExport, "handout-export", IDPT_CHILD(format),
                    IDPT_CHILD(paper), IDPT_CHILD(grey), IDPT_CHILD(key), IDPT_CHILD(font_note));
}

static void idpt_handout_export_init(IdptHandoutExport *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  gtk_drop_down_set_selected(self->paper,
                             idpt_settings_get_choice("worksheet-paper", idpt_paper_names));
}
