/* The window's commands, and when each is available. */
#include "app/window/window-private.h"

#include "app/dialogs/picture-export.h"
#include "app/dialogs/table-export.h"
#include "app/dialogs/worksheet-export.h"
#include "app/query/presets.h"
#include "app/state/state-lesson.h"
#include "app/widgets.h"

static IdptState *state_of(void *window)
{
  return IDPT_WINDOW(window)->state;
}

static bool is_presenting(IdptWindow *self)
{
  return gtk_widget_get_visible(GTK_WIDGET(self->presentation));
}

static IdptPlotView *plot_of(void *window)
{
  IdptWindow *self = window;
  return is_presenting(self) ? idpt_presentation_get_plot(self->presentation) : self->plot;
}

static void set_presenting(IdptWindow *self, bool presenting)
{
  if (presenting == is_presenting(self))
    return;

  if (presenting) {
    idpt_window_remember(self);
    self->hidden = idpt_state_get_scene(self->state)->figure.hidden;
  } else {
    const IdptLessonPlace *place = idpt_state_get_lesson(self->state);
    idpt_state_set_unsigned(
        self->state, "hide",
        place->lesson != NULL
            ? idpt_lesson_get_stop(place->lesson, place->stop)->scene.figure.hidden
            : self->hidden);
  }
  gtk_window_set_focus(GTK_WINDOW(self), NULL);
  gtk_widget_set_visible(self->explorer, !presenting);
  gtk_widget_set_visible(GTK_WIDGET(self->presentation), presenting);
  gtk_widget_grab_focus(presenting ? GTK_WIDGET(self->presentation) : GTK_WIDGET(self->plot));
  g_object_set(self, "fullscreened", presenting, NULL);
}

/* For what would otherwise happen out of sight. */
static void show_figure(void *window)
{
  idpt_window_show_pane(window, IDPT_PANE_FIGURE);
}

IDPT_ACTION(present)
{
  set_presenting(owner, !is_presenting(owner));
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
  idpt_find_bar_open(IDPT_WINDOW(owner)->find);
}

IDPT_ACTION(go_to_row)
{
  set_presenting(owner, false);
  if (!idpt_window_await_pane(owner, IDPT_PANE_TABLE, action))
    idpt_table_pane_ask_for_row(IDPT_WINDOW(owner)->table);
}

IDPT_ACTION(copy_rows)
{
  idpt_table_pane_copy(IDPT_WINDOW(owner)->table);
}

IDPT_ACTION(copy_sides)
{
  g_autofree char *text =
      idpt_big_triangle_format(idpt_state_get_scene(state_of(owner))->selected, SIZE_MAX);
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
  if (idpt_window_await_pane(owner, IDPT_PANE_PLOT, action))
    return;
  /* At the board there is no wheel to aim with. */
  if (is_presenting(owner))
    idpt_plot_view_zoom_about_selection(plot_of(owner), factor);
  else
    idpt_plot_view_zoom(plot_of(owner), factor);
}

IDPT_ACTION(box_zoom)
{
  if (!idpt_window_await_pane(owner, IDPT_PANE_PLOT, action))
    idpt_plot_view_begin_box(plot_of(owner));
}

IDPT_ACTION(show_in_plot)
{
  if (!idpt_window_await_pane(owner, IDPT_PANE_PLOT, action))
    idpt_plot_view_fly_to_selection(plot_of(owner));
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
  idpt_action_enable(self, "print-plot", idpt_state_is_summarised(state));
  idpt_action_enable(self, "print-figure", scene->selected != NULL);
  idpt_action_enable(self, "previous-step", scene->figure.step > 1);
  idpt_action_enable(self, "end-steps", scene->figure.step > 0);
  idpt_action_enable(self, "copy-rows", plot.summary.n_families > 0);
  idpt_action_set_state(self, "toggle-mark",
                        g_variant_new_boolean(idpt_state_selection_is_marked(state)));
}

void idpt_window_add_actions(IdptWindow *self)
{
  static const GActionEntry entries[] = {
      {.name = "present", .activate = present},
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
  g_signal_connect_swapped(self->state, "changed", G_CALLBACK(enable_actions), self);
}
