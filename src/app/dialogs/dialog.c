#include "app/dialogs/dialog.h"

#include "app/dialogs/file-chooser.h"
#include "app/widgets.h"

#include <glib/gi18n.h>

struct _IdptDialog {
  AdwWindow parent;
  GtkViewport *content;
  GtkWidget *save, *print;
  IdptPane *pane;
  const IdptDialogTask *task;
};

G_DEFINE_FINAL_TYPE(IdptDialog, idpt_dialog, ADW_TYPE_WINDOW)

static void on_chosen(void *window, GFile *file)
{
  const IdptDialog *self = IDPT_DIALOG(window);
  self->task->save(self->pane, file);
  /* With two dialogs closing at once, a window manager can lose track of who gets the keyboard. */
  GtkWindow *parent = gtk_window_get_transient_for(window);
  gtk_window_destroy(window);
  gtk_window_present(parent);
}

static void on_save(IdptDialog *self)
{
  const char *extension = NULL;
  g_autofree char *stem = self->task->suggest_name(self->pane, &extension);
  idpt_choose_file_to_save(GTK_WINDOW(self),
                           &(IdptFileSuggestion){stem, extension, self->task->extensions, NULL},
                           on_chosen, self);
}

static void on_print(IdptDialog *self)
{
  self->task->print(self->pane, gtk_window_get_transient_for(GTK_WINDOW(self)));
  gtk_window_destroy(GTK_WINDOW(self));
}

void idpt_dialog_show(GtkWindow *parent, IdptPane *pane, const IdptDialogTask *task)
{
  IdptDialog *self =
      g_object_new(IDPT_TYPE_DIALOG, "transient-for", parent, "title", _(task->title), NULL);
  self->pane = pane;
  self->task = task;
  gtk_viewport_set_child(self->content, GTK_WIDGET(pane));
  gtk_widget_set_visible(self->print, task->print != NULL);
  idpt_widget_name_controls(GTK_WIDGET(self));
  gtk_window_present(GTK_WINDOW(self));
  gtk_widget_child_focus(GTK_WIDGET(pane), GTK_DIR_TAB_FORWARD);
}

void idpt_dialog_set_ready(IdptPane *pane, bool ready)
{
  GtkRoot *root = gtk_widget_get_root(GTK_WIDGET(pane));
  if (root != NULL)
    gtk_widget_set_sensitive(IDPT_DIALOG(root)->save, ready);
}

static void idpt_dialog_class_init(IdptDialogClass *class)
{
  IDPT_SET_TEMPLATE(class, IdptDialog, "dialog", IDPT_CHILD(content), IDPT_CHILD(save),
                    IDPT_CHILD(print), IDPT_HANDLER(on_save), IDPT_HANDLER(on_print));
  gtk_widget_class_add_binding_action(GTK_WIDGET_CLASS(class), GDK_KEY_Escape, 0, "window.close",
                                      NULL);
}

static void idpt_dialog_init(IdptDialog *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}
