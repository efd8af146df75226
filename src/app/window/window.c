#include "app/window/window.h"

#include "app/dialogs/message.h"
#include "app/dialogs/picture-export.h"
#include "app/dialogs/saving.h"
#include "app/dialogs/table-export.h"
#include "app/dialogs/unfinished.h"
#include "app/dialogs/worksheet-export.h"
#include "app/explain/derivation-pane.h"
#include "app/explain/families-pane.h"
#include "app/explain/figure-pane.h"
#include "app/plot/pin-actions.h"
#include "app/query/controls.h"
#include "app/query/find-bar.h"
#include "app/query/presets.h"
#include "app/state/state-lesson.h"
#include "app/table/table-pane.h"
#include "app/tally/tally-actions.h"
#include "app/tally/tally-pane.h"
#include "app/teach/draft-bar.h"
#include "app/teach/presentation.h"
#include "app/teach/welcome-bar.h"
#include "app/widgets.h"
#include "app/window/activity.h"
#include "app/window/focus.h"
#include "app/window/lesson-actions.h"
#include "app/window/memory.h"
#include "app/window/pane-actions.h"
#include "app/window/recent.h"

/* The last view is also written this long after a change, in case the program is killed. */
enum {
  REMEMBER_AFTER_MS = 5000
};

struct _IdptWindow {
  AdwApplicationWindow parent;
  IdptState *state;
  IdptFiles *files;
  IdptWindowLayout *layout;
  IdptPaneActions pane_actions;
  IdptLessonActions lesson_actions;

  IdptLayoutWidgets widgets;
  AdwToastOverlay *toasts;
  AdwWindowTitle *title;
  GtkWidget *panes_bin, *side_bin;
  GtkMenuButton *menu_button;
  GMenu *recent;
  IdptPlotView *plot;
  IdptLessonBar *lesson_bar;
  IdptPresentation *presentation; /* NULL until it is first shown */

  AdwToast *toast;    /* while one is showing */
  char *held_message; /* the last one during a presentation, for when that ends */
  bool skip_close_prompt;
  unsigned remembering;
};

G_DEFINE_FINAL_TYPE(IdptWindow, idpt_window, ADW_TYPE_APPLICATION_WINDOW)

static void remember_view(void *window)
{
  IdptWindow *self = window;
  idpt_memory_store_view(idpt_state_get_scene(self->state));
  g_clear_handle_id(&self->remembering, g_source_remove);
}

/* The size of a presentation is not one to come back to. */
static void remember(IdptWindow *self)
{
  remember_view(self);
  if (!gtk_widget_get_mapped(self->widgets.explorer))
    return;
  idpt_memory_store_size(GTK_WINDOW(self));
  idpt_window_layout_remember(self->layout);
}

/* Commands */

static IdptState *state_of(void *window)
{
  return IDPT_WINDOW(window)->state;
}

static bool is_presenting(IdptWindow *self)
{
  return self->presentation != NULL && gtk_widget_get_visible(GTK_WIDGET(self->presentation));
}

static IdptPlotView *plot_of(void *window)
{
  IdptWindow *self = window;
  return is_presenting(self) ? idpt_presentation_get_plot(self->presentation) : self->plot;
}

/* It has a fifth of all widgets, for which the first picture would otherwise wait. */
static void add_presentation(IdptWindow *self)
{
  GtkWidget *widget =
      g_object_new(IDPT_TYPE_PRESENTATION, "state", self->state, "visible", FALSE, NULL);
  self->presentation = IDPT_PRESENTATION(widget);
  gtk_box_append(GTK_BOX(gtk_widget_get_parent(self->widgets.explorer)), widget);
  idpt_widget_adapt_controls(widget);
  idpt_focus_watch(widget, GTK_WINDOW(self));
  idpt_tally_pane_stand_in_for(GTK_WIDGET(idpt_presentation_get_plot(self->presentation)),
                               self->state);
}

static void set_presenting(IdptWindow *self, bool presenting)
{
  if (presenting == is_presenting(self))
    return;

  if (self->presentation == NULL)
    add_presentation(self);
  if (presenting)
    remember(self);
  idpt_state_set_presenting(self->state, presenting);
  gtk_window_set_focus(GTK_WINDOW(self), NULL);
  gtk_widget_set_visible(self->widgets.explorer, !presenting);
  gtk_widget_set_visible(GTK_WIDGET(self->presentation), presenting);
  gtk_widget_grab_focus(presenting ? GTK_WIDGET(self->presentation) : GTK_WIDGET(self->plot));
  g_object_set(self, "fullscreened", presenting, NULL);
  if (presenting)
    return;
  idpt_lesson_bar_take_keys(self->lesson_bar);
  g_autofree char *message = g_steal_pointer(&self->held_message);
  if (message != NULL)
    idpt_state_tell(self->state, message);
}

/* For what would otherwise happen out of sight. */
static void show_figure(void *window)
{
  idpt_pane_actions_show(&IDPT_WINDOW(window)->pane_actions, IDPT_PANE_FIGURE);
}

/* For an action that needs the pane on the screen. Returns true if it was not: the pane is then
 * shown, and the action is activated again once it has its size. */
static bool await_pane(IdptWindow *self, IdptPaneId pane, GSimpleAction *action)
{
  if (is_presenting(self) || !idpt_pane_actions_show(&self->pane_actions, pane))
    return false;
  idpt_window_layout_activate_later(self->layout, G_ACTION(action));
  return true;
}

IDPT_ACTION(present)
{
  set_presenting(owner, idpt_action_is(action, "start-presenting") || !is_presenting(owner));
}

IDPT_ACTION(undo_or_redo)
{
  idpt_state_go(state_of(owner),
                idpt_action_is(action, "undo") ? IDPT_HISTORY_UNDO : IDPT_HISTORY_REDO);
}

IDPT_ACTION(preset)
{
  IdptScene scene;
  if (idpt_preset_find(g_variant_get_string(value, NULL), &scene)) {
    idpt_state_set_scene(state_of(owner), &scene);
    idpt_scene_clear(&scene);
  }
}

IDPT_ACTION(find)
{
  set_presenting(owner, false);
  show_figure(owner);
  idpt_find_bar_open(IDPT_FIND_BAR(IDPT_WINDOW(owner)->widgets.find));
}

IDPT_ACTION(go_to_row)
{
  set_presenting(owner, false);
  if (!await_pane(owner, IDPT_PANE_TABLE, action))
    idpt_table_pane_ask_for_row(IDPT_TABLE_PANE(IDPT_WINDOW(owner)->widgets.table));
}

IDPT_ACTION(copy_rows)
{
  idpt_table_pane_copy(IDPT_TABLE_PANE(IDPT_WINDOW(owner)->widgets.table));
}

IDPT_ACTION(copy_sides)
{
  const IdptScene *scene = idpt_state_get_scene(state_of(owner));
  g_autofree char *text = idpt_hidden_format_sides(scene->figure.hidden, scene->selected, SIZE_MAX);
  idpt_state_copy(state_of(owner), text);
}

IDPT_ACTION(step_selection)
{
  idpt_state_step(state_of(owner), idpt_action_is(action, "next-triangle") ? 1 : -1);
}

IDPT_ACTION(isolate)
{
  const IdptTriangle selected = idpt_state_get_plot(state_of(owner)).selected;
  idpt_state_isolate(state_of(owner), selected.c - selected.b);
}

IDPT_ACTION(toggle_mark)
{
  idpt_state_toggle_mark(state_of(owner));
}

IDPT_ACTION(clear_marks)
{
  idpt_state_clear_marks(state_of(owner));
}

IDPT_ACTION(zoom)
{
  const double factor = idpt_action_is(action, "zoom-in") ? 2 : 0.5;
  /* At the board there is no wheel to aim with. */
  if (!await_pane(owner, IDPT_PANE_PLOT, action))
    idpt_plot_view_zoom(plot_of(owner), factor, is_presenting(owner));
}

IDPT_ACTION(box_zoom)
{
  if (!await_pane(owner, IDPT_PANE_PLOT, action))
    idpt_plot_view_begin_box(plot_of(owner));
}

/* A tally starts out by the quantity that the table is sorted by. */
IDPT_ACTION(toggle_tally)
{
  const IdptScene *scene = idpt_state_get_scene(state_of(owner));
  const bool was_folded = !is_presenting(owner) &&
                          idpt_pane_actions_show(&IDPT_WINDOW(owner)->pane_actions, IDPT_PANE_PLOT);
  if (scene->tally.subject == NULL)
    g_object_set(state_of(owner), "tally", idpt_quantity_name(scene->order.key), NULL);
  else if (!was_folded)
    g_object_set(state_of(owner), "tally", "", NULL);
}

IDPT_ACTION(show_in_plot)
{
  if (idpt_state_get_scene(state_of(owner))->tally.subject != NULL) {
    g_object_set(state_of(owner), "tally", "", NULL);
    idpt_window_layout_activate_later(IDPT_WINDOW(owner)->layout, G_ACTION(action));
  } else if (!await_pane(owner, IDPT_PANE_PLOT, action)) {
    idpt_plot_view_fly_to_selection(plot_of(owner));
  }
}

IDPT_ACTION(fit)
{
  idpt_state_keep_view(state_of(owner));
  idpt_state_set_view(state_of(owner), NULL);
}

IDPT_ACTION(back)
{
  idpt_state_go_back(state_of(owner));
}

IDPT_ACTION(step_construction)
{
  const unsigned now = idpt_state_get_scene(state_of(owner))->figure.step;
  const unsigned step = idpt_action_is(action, "end-steps")   ? 0
                        : idpt_action_is(action, "next-step") ? now + 1
                                                              : now - 1;
  idpt_state_set_unsigned(state_of(owner), "step", step <= idpt_figure_count_steps() ? step : 0);
  show_figure(owner);
}

IDPT_ACTION(export_picture)
{
  idpt_picture_export_show(owner, state_of(owner),
                           idpt_action_is(action, "export-plot") ? IDPT_SUBJECT_PLOT
                                                                 : IDPT_SUBJECT_FIGURE);
}

IDPT_ACTION(print_picture)
{
  idpt_picture_print(owner, state_of(owner),
                     idpt_action_is(action, "print-plot") ? IDPT_SUBJECT_PLOT
                                                          : IDPT_SUBJECT_FIGURE);
}

IDPT_ACTION(export_table)
{
  idpt_table_export_show(owner, state_of(owner));
}

IDPT_ACTION(worksheet)
{
  idpt_worksheet_export_show(owner, state_of(owner));
}

static void enable_actions(IdptWindow *self)
{
  IdptState *state = self->state;
  const IdptScene *scene = idpt_state_get_scene(state);
  const IdptPlot plot = idpt_state_get_plot(state);
  idpt_action_enable(self, "undo", idpt_state_can_go(state, IDPT_HISTORY_UNDO));
  idpt_action_enable(self, "redo", idpt_state_can_go(state, IDPT_HISTORY_REDO));
  idpt_action_enable(self, "back", idpt_state_can_go_back(state));
  idpt_action_enable(self, "fit", !scene->fit);
  idpt_action_enable(self, "show-in-plot", plot.selected.a != 0);
  idpt_action_enable(self, "isolate", plot.selected.a != 0);
  idpt_action_enable(self, "toggle-mark", plot.selected.a != 0);
  idpt_action_enable(self, "clear-marks", scene->plot.marks != NULL);
  idpt_action_enable(self, "copy-sides", scene->selected != NULL);
  idpt_action_enable(self, "export-figure", scene->selected != NULL);
  idpt_action_enable(
      self, "print-plot",
      idpt_picture_output_is_ready(&(IdptPictureOutput){state, .subject = IDPT_SUBJECT_PLOT}));
  idpt_action_enable(self, "zoom-in", scene->tally.subject == NULL);
  idpt_action_enable(self, "zoom-out", scene->tally.subject == NULL);
  idpt_action_enable(self, "box-zoom", scene->tally.subject == NULL);
  idpt_action_set_state(self, "toggle-tally", g_variant_new_boolean(scene->tally.subject != NULL));
  idpt_action_enable(self, "print-figure", scene->selected != NULL);
  idpt_action_enable(self, "next-step",
                     idpt_figure_shows_selection(scene->selected, &scene->figure));
  idpt_action_enable(self, "previous-step", scene->figure.step > 1);
  idpt_action_enable(self, "end-steps", scene->figure.step > 0);
  idpt_action_enable(self, "copy-rows", plot.summary.n_families > 0);
  idpt_action_set_state(self, "toggle-mark",
                        g_variant_new_boolean(idpt_state_selection_is_marked(state)));
}

static void add_actions(IdptWindow *self)
{
  static const GActionEntry entries[] = {
      {.name = "present", .activate = present},
      {.name = "start-presenting", .activate = present},
      {.name = "undo", .activate = undo_or_redo},
      {.name = "redo", .activate = undo_or_redo},
      {.name = "preset", .activate = preset, .parameter_type = "s"},
      {.name = "find", .activate = find},

      {.name = "go-to-row", .activate = go_to_row},
      {.name = "copy-rows", .activate = copy_rows},
      {.name = "copy-sides", .activate = copy_sides},
      {.name = "next-triangle", .activate = step_selection},
      {.name = "previous-triangle", .activate = step_selection},
      {.name = "isolate", .activate = isolate},
      {.name = "toggle-mark", .activate = toggle_mark, .state = "false"},
      {.name = "clear-marks", .activate = clear_marks},
      {.name = "toggle-tally", .activate = toggle_tally, .state = "false"},
      {.name = "zoom-in", .activate = zoom},
      {.name = "zoom-out", .activate = zoom},
      {.name = "box-zoom", .activate = box_zoom},
      {.name = "show-in-plot", .activate = show_in_plot},
      {.name = "fit", .activate = fit},
      {.name = "back", .activate = back},
      {.name = "next-step", .activate = step_construction},
      {.name = "previous-step", .activate = step_construction},
      {.name = "end-steps", .activate = step_construction},
      {.name = "export-plot", .activate = export_picture},
      {.name = "export-figure", .activate = export_picture},
      {.name = "print-plot", .activate = print_picture},
      {.name = "print-figure", .activate = print_picture},
      {.name = "export-table", .activate = export_table},
      {.name = "worksheet", .activate = worksheet},
  };
  g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
}

/* What the state says */

static void on_changed(IdptWindow *self, IdptChange changes)
{
  enable_actions(self);
  idpt_lesson_actions_update(&self->lesson_actions);
  if (self->remembering == 0)
    self->remembering = g_timeout_add_once(REMEMBER_AFTER_MS, remember_view, self);
  if (!(changes & (IDPT_CHANGE_QUERY | IDPT_CHANGE_SELECTION | IDPT_CHANGE_FIGURE)))
    return;
  g_autofree char *query =
      idpt_scene_describe_query(idpt_state_get_scene(self->state), IDPT_DIGITS_GROUPED);
  adw_window_title_set_subtitle(self->title, query);
  gtk_widget_set_tooltip_text(GTK_WIDGET(self->title), query);
}

static void on_dismissed(IdptWindow *self)
{
  self->toast = NULL;
}

/* A new message takes the place of the last in the same toast. Dismissing a toast that is still
 * sliding in crashes libadwaita 1.2. */
static void on_message(IdptWindow *self, const char *message, const char *label, const char *action,
                       const char *target)
{
  if (is_presenting(self)) {
    g_free(self->held_message);
    self->held_message = g_strdup(message);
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
  adw_toast_set_button_label(self->toast, label);
  adw_toast_set_action_name(self->toast, NULL);
  /* libadwaita 1.2 does not take over a floating value that equals the one before. */
  g_autoptr(GVariant) value =
      target != NULL ? g_variant_ref_sink(g_variant_new_string(target)) : NULL;
  adw_toast_set_action_target_value(self->toast, value);
  adw_toast_set_action_name(self->toast, action);
  adw_toast_overlay_add_toast(self->toasts, self->toast);
}

static void on_failure(IdptWindow *self, const char *heading, const char *cause)
{
  gtk_window_present(idpt_message_new(GTK_WINDOW(self), heading, cause));
}

static void on_restore(IdptWindow *self, IdptDocument *document)
{
  idpt_files_open_document(self->files, document);
}

/* Closing */

void idpt_window_close_without_prompt(IdptWindow *self)
{
  self->skip_close_prompt = true;
  gtk_window_close(GTK_WINDOW(self));
}

/* Only now, when no question is left, are changes that the user chose to discard given up. */
static void close_after_questions(GtkWindow *window)
{
  IdptWindow *self = IDPT_WINDOW(window);
  IdptDocument *document = idpt_state_get_lesson(self->state)->document;
  if (document != NULL)
    idpt_document_close(document);
  idpt_window_close_without_prompt(self);
}

static void on_may_quit(GtkWindow *window)
{
  if (!idpt_unfinished_ask(window, close_after_questions))
    close_after_questions(window);
}

static gboolean close_request(GtkWindow *window)
{
  IdptWindow *self = IDPT_WINDOW(window);
  if (!self->skip_close_prompt && (idpt_files_ask_before_quitting(self->files) ||
                                   idpt_unfinished_ask(window, close_after_questions)))
    return TRUE;
  remember(self);
  /* The next start is not in the lesson, so it gets the view from before that. */
  idpt_memory_store_view(idpt_state_get_own_scene(self->state));
  idpt_documents_flush();
  return GTK_WINDOW_CLASS(idpt_window_parent_class)->close_request(window);
}

static void dispose(GObject *object)
{
  IdptWindow *self = IDPT_WINDOW(object);
  if (self->files != NULL) {
    /* The state outlives the window for as long as a cancelled export holds it. */
    g_signal_handlers_disconnect_by_data(self->state, self);
    idpt_pane_actions_remove(&self->pane_actions);
    g_object_run_dispose(G_OBJECT(self->files));
    g_clear_object(&self->files);
  }
  g_clear_handle_id(&self->remembering, g_source_remove);
  g_clear_pointer(&self->held_message, g_free);
  idpt_work_cancel(NULL);
  /* GTK 4.8 keeps a closed window's actions, and those of the options would keep the state. */
  g_auto(GStrv) actions = g_action_group_list_actions(G_ACTION_GROUP(self));
  for (char **name = actions; *name != NULL; name++)
    g_action_map_remove_action(G_ACTION_MAP(self), *name);
  G_OBJECT_CLASS(idpt_window_parent_class)->dispose(object);
  g_clear_object(&self->layout);
}

/* Making the window */

IdptWindow *idpt_window_new(GtkApplication *application, const IdptScene *scene, IdptResult *result)
{
  IdptWindow *self = g_object_new(IDPT_TYPE_WINDOW, "application", application, NULL);
  idpt_memory_restore_size(GTK_WINDOW(self));
  if (result != NULL)
    idpt_state_offer_result(self->state, result);
  idpt_memory_restore_view(self->state, scene);
  return self;
}

IdptFiles *idpt_window_get_files(IdptWindow *self)
{
  return self->files;
}

#define LAYOUT_CHILD(member)                                                                       \
  ((IdptTemplatePart){#member, offsetof(IdptWindow, widgets.member), NULL})

static void idpt_window_class_init(IdptWindowClass *class)
{
  G_OBJECT_CLASS(class)->dispose = dispose;
  GTK_WINDOW_CLASS(class)->close_request = close_request;

  const GType children[] = {
      IDPT_TYPE_STATE,           IDPT_TYPE_ACTIVITY,      IDPT_TYPE_CONTROLS,
      IDPT_TYPE_DERIVATION_PANE, IDPT_TYPE_FAMILIES_PANE, IDPT_TYPE_FIGURE_PANE,
      IDPT_TYPE_FIND_BAR,        IDPT_TYPE_PLOT_VIEW,     IDPT_TYPE_TABLE_PANE,
      IDPT_TYPE_LESSON_BAR,      IDPT_TYPE_DRAFT_BAR,     IDPT_TYPE_WELCOME_BAR,
  };
  for (size_t i = 0; i < G_N_ELEMENTS(children); i++)
    g_type_ensure(children[i]);

  IDPT_SET_TEMPLATE(
      class, IdptWindow, "window", IDPT_CHILD(state), IDPT_CHILD(toasts), IDPT_CHILD(title),
      IDPT_CHILD(panes_bin), IDPT_CHILD(side_bin), IDPT_CHILD(menu_button), IDPT_CHILD(recent),
      IDPT_CHILD(plot), LAYOUT_CHILD(find), IDPT_CHILD(lesson_bar), LAYOUT_CHILD(explorer),
      LAYOUT_CHILD(controls), LAYOUT_CHILD(table), LAYOUT_CHILD(figure), LAYOUT_CHILD(explanations),
      LAYOUT_CHILD(side_split), LAYOUT_CHILD(plot_split), LAYOUT_CHILD(figure_split),
      LAYOUT_CHILD(page_bar), LAYOUT_CHILD(explanation_bar), LAYOUT_CHILD(controls_toggle),
      LAYOUT_CHILD(figure_toggle), LAYOUT_CHILD(export_word), LAYOUT_CHILD(export_icon),
      IDPT_HANDLER(on_message), IDPT_HANDLER(on_failure), IDPT_HANDLER(on_restore));
}

static void idpt_window_init(IdptWindow *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  idpt_bin_put_width_first(adw_application_window_get_content(ADW_APPLICATION_WINDOW(self)));
  idpt_bin_put_width_first(self->panes_bin);
  idpt_bin_put_width_first(self->side_bin);
  idpt_widget_adapt_controls(GTK_WIDGET(self));
  idpt_focus_keep(GTK_WINDOW(self));
  gtk_window_set_focus(GTK_WINDOW(self), GTK_WIDGET(self->plot));
  idpt_recent_attach(self->menu_button, self->recent);

  add_actions(self);
  self->files = idpt_files_new(GTK_APPLICATION_WINDOW(self), self->state, self->title);
  g_signal_connect_swapped(self->files, "may-quit", G_CALLBACK(on_may_quit), self);
  self->lesson_actions =
      (IdptLessonActions){GTK_WINDOW(self), self->state, self->lesson_bar, self->files};
  idpt_lesson_actions_add(&self->lesson_actions);
  idpt_pin_actions_add(self->state, G_ACTION_MAP(self));
  idpt_tally_actions_add(self->state, GTK_APPLICATION_WINDOW(self));
  idpt_tally_pane_stand_in_for(GTK_WIDGET(self->plot), self->state);
  idpt_state_add_actions(self->state, G_ACTION_MAP(self));
  idpt_save_add_action(self->state, G_ACTION_MAP(self));

  /* The panes are first arranged with the first scene, when the window has its size. */
  idpt_memory_restore_panes(self->state);
  self->layout = idpt_window_layout_new(GTK_WINDOW(self), &self->widgets);
  self->pane_actions = (IdptPaneActions){G_ACTION_MAP(self), self->state, .layout = self->layout};
  idpt_pane_actions_add(&self->pane_actions);
  g_signal_connect_swapped(self->state, "changed", G_CALLBACK(on_changed), self);
}
