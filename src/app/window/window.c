#include "app/window/window-private.h"

#include "app/dialogs/file-chooser.h"
#include "app/dialogs/message.h"
#include "app/dialogs/unfinished.h"
#include "app/explain/derivation-pane.h"
#include "app/explain/families-pane.h"
#include "app/explain/figure-pane.h"
#include "app/query/controls.h"
#include "app/state/state-lesson.h"
#include "app/widgets.h"
#include "app/window/activity.h"
#include "app/window/focus.h"

G_DEFINE_FINAL_TYPE(IdptWindow, idpt_window, ADW_TYPE_APPLICATION_WINDOW)

IdptWindow *idpt_window_new(GtkApplication *application, const IdptScene *scene, IdptResult *result)
{
  IdptWindow *self = g_object_new(IDPT_TYPE_WINDOW, "application", application, NULL);
  if (result != NULL)
    idpt_state_offer_result(self->state, result);
  idpt_window_restore(self, scene);
  return self;
}

/* A lesson keeps its file's name at every stop, with a dot while it has unsaved changes. */
static void show_title(IdptWindow *self)
{
  const IdptLessonPlace *place = idpt_state_get_lesson(self->state);
  g_autofree char *name = place->lesson != NULL && self->lesson_file != NULL
                              ? idpt_file_get_name(self->lesson_file)
                              : g_strdup(g_get_application_name());
  g_autofree char *title = g_strconcat(place->unsaved ? "• " : "", name, NULL);
  adw_window_title_set_title(self->title, title);
}

static void on_changed(IdptWindow *self, IdptChange changes)
{
  if (changes & (IDPT_CHANGE_QUERY | IDPT_CHANGE_LESSON))
    show_title(self);
  if (!(changes & IDPT_CHANGE_QUERY))
    return;
  g_autofree char *query =
      idpt_query_describe(&idpt_state_get_scene(self->state)->query, IDPT_DIGITS_GROUPED);
  adw_window_title_set_subtitle(self->title, query);
  gtk_widget_set_tooltip_text(GTK_WIDGET(self->title), query);
}

static void on_dismissed(IdptWindow *self)
{
  self->toast = NULL;
}

/* A new message takes the place of the last in the same toast. Dismissing a toast that is still
 * sliding in crashes libadwaita 1.2. */
static void on_message(IdptWindow *self, const char *message)
{
  if (gtk_widget_get_visible(GTK_WIDGET(self->presentation))) {
    idpt_presentation_tell(self->presentation, message);
    return;
  }
  g_autofree char *markup = g_markup_escape_text(message, -1);
  if (self->toast == NULL) {
    self->toast = adw_toast_new(markup);
    g_signal_connect_object(self->toast, "dismissed", G_CALLBACK(on_dismissed), self,
                            G_CONNECT_SWAPPED);
  } else {
    adw_toast_set_title(g_object_ref(self->toast), markup);
  }
  adw_toast_overlay_add_toast(self->toasts, self->toast);
}

static void on_failure(IdptWindow *self, const char *heading, const char *cause)
{
  gtk_window_present(idpt_message_new(GTK_WINDOW(self), heading, cause));
}

void idpt_window_close_unasked(IdptWindow *self)
{
  self->unasked = true;
  idpt_unfinished_give_up();
}

static gboolean close_request(GtkWindow *window)
{
  IdptWindow *self = IDPT_WINDOW(window);
  if (!self->unasked && (idpt_window_ask_before_quitting(self) || idpt_unfinished_ask(window)))
    return TRUE;
  idpt_window_remember(self);
  return GTK_WINDOW_CLASS(idpt_window_parent_class)->close_request(window);
}

static void dispose(GObject *object)
{
  IdptWindow *self = IDPT_WINDOW(object);
  /* The state outlives the window for as long as a cancelled export holds it. */
  if (self->state != NULL)
    g_signal_handlers_disconnect_by_data(self->state, self);
  g_clear_handle_id(&self->remembering, g_source_remove);

  g_clear_object(&self->file);
  g_clear_object(&self->lesson_file);
  g_clear_weak_pointer(&self->question);
  idpt_window_drop_next(self);
  idpt_work_cancel(NULL);
  /* GTK 4.8 keeps a closed window's actions, and those of the options would keep the state. */
  g_auto(GStrv) actions = g_action_group_list_actions(G_ACTION_GROUP(self));
  for (char **name = actions; *name != NULL; name++)
    g_action_map_remove_action(G_ACTION_MAP(self), *name);
  idpt_window_remove_pane_actions();
  G_OBJECT_CLASS(idpt_window_parent_class)->dispose(object);
}

static void idpt_window_class_init(IdptWindowClass *class)
{
  G_OBJECT_CLASS(class)->dispose = dispose;
  GTK_WINDOW_CLASS(class)->close_request = close_request;

  const GType children[] = {
      IDPT_TYPE_STATE,           IDPT_TYPE_ACTIVITY,      IDPT_TYPE_CONTROLS,
      IDPT_TYPE_DERIVATION_PANE, IDPT_TYPE_FAMILIES_PANE, IDPT_TYPE_FIGURE_PANE,
      IDPT_TYPE_FIND_BAR,        IDPT_TYPE_PLOT_VIEW,     IDPT_TYPE_PRESENTATION,
      IDPT_TYPE_TABLE_PANE,      IDPT_TYPE_LESSON_BAR,
  };
  for (size_t i = 0; i < G_N_ELEMENTS(children); i++)
    g_type_ensure(children[i]);

  IDPT_SET_TEMPLATE(class, IdptWindow, "window", IDPT_CHILD(state), IDPT_CHILD(toasts),
                    IDPT_CHILD(title), IDPT_CHILD(explanations), IDPT_CHILD(figure),
                    IDPT_CHILD(explorer), IDPT_CHILD(panes_bin), IDPT_CHILD(controls),
                    IDPT_CHILD(side_split), IDPT_CHILD(plot_split), IDPT_CHILD(figure_split),
                    IDPT_CHILD(page_bar), IDPT_CHILD(explanation_bar), IDPT_CHILD(controls_toggle),
                    IDPT_CHILD(figure_toggle), IDPT_CHILD(export_word), IDPT_CHILD(export_icon),
                    IDPT_CHILD(recent), IDPT_CHILD(plot), IDPT_CHILD(table), IDPT_CHILD(find),
                    IDPT_CHILD(lesson_bar), IDPT_CHILD(presentation), IDPT_HANDLER(on_changed),
                    IDPT_HANDLER(on_message), IDPT_HANDLER(on_failure));
}

static void idpt_window_init(IdptWindow *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  idpt_bin_put_width_first(adw_application_window_get_content(ADW_APPLICATION_WINDOW(self)));
  idpt_bin_put_width_first(self->panes_bin);
  idpt_widget_name_controls(GTK_WIDGET(self));
  /* Without a compositor, whatever is transparent around a popover shows as black. */
  if (!gdk_display_is_composited(gdk_display_get_default()))
    idpt_widget_remove_arrows(GTK_WIDGET(self));
  idpt_focus_keep(GTK_WINDOW(self));
  gtk_window_set_focus(GTK_WINDOW(self), GTK_WIDGET(self->plot));
  idpt_window_add_actions(self);
  idpt_window_add_file_actions(self);
  idpt_window_add_lesson_actions(self);
  idpt_state_add_actions(self->state, G_ACTION_MAP(self));
  idpt_window_add_pane_actions(self);
}
