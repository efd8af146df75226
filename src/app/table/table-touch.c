/* Scrolling the table with a finger. A tap and a long press are in table-input.c. */
#include "app/table/table-view-private.h"

#include "app/widgets.h"

#include <math.h>

/* After a flick the rows run on for this long, as far as a third of it would take them at the
 * finger's speed: that is how a cubic curve starts at that speed. */
enum {
  GLIDE_MS = 900
};

/* `pixels` is how far the rows have moved down since the finger landed. */
static void follow_finger(double pixels, void *data)
{
  IdptTableView *self = data;
  const int64_t top = (int64_t)self->swipe.top - llround(pixels / MAX(self->line_height, 1));
  idpt_table_view_scroll_to(self, (uint64_t)MAX(top, 0));
}

void idpt_table_view_stop_glide(IdptTableView *self)
{
  idpt_animation_pause(self->swipe.glide);
  g_clear_object(&self->swipe.glide);
}

static void on_swipe_begin(IdptTableView *self, G_GNUC_UNUSED double x, G_GNUC_UNUSED double y,
                           GtkGesture *gesture)
{
  /* A finger that stops the rows does not also select one. */
  if (idpt_animation_is_playing(self->swipe.glide))
    gtk_gesture_set_state(gesture, GTK_EVENT_SEQUENCE_CLAIMED);
  idpt_table_view_stop_glide(self);
  self->swipe = (IdptSwipe){.top = self->top, .left = gtk_adjustment_get_value(self->across)};
}

static void on_swipe_update(IdptTableView *self, double dx, double dy, GtkGesture *gesture)
{
  IdptSwipe *swipe = &self->swipe;
  if (!swipe->moving) {
    if (!gtk_drag_check_threshold(GTK_WIDGET(self), 0, 0, (int)dx, (int)dy))
      return;
    swipe->moving = true;
    swipe->sideways = fabs(dx) > fabs(dy);
    gtk_gesture_set_state(gesture, GTK_EVENT_SEQUENCE_CLAIMED);
  }
  swipe->pixels = dy;
  if (swipe->sideways)
    gtk_adjustment_set_value(self->across, round(swipe->left - dx));
  else
    follow_finger(dy, self);
}

static void on_flick(IdptTableView *self, G_GNUC_UNUSED double x_speed, double y_speed)
{
  IdptSwipe *swipe = &self->swipe;
  if (!swipe->moving || swipe->sideways)
    return;
  idpt_table_view_stop_glide(self);
  swipe->glide = adw_timed_animation_new(
      GTK_WIDGET(self), swipe->pixels, swipe->pixels + y_speed * GLIDE_MS / 3000, GLIDE_MS,
      adw_callback_animation_target_new(follow_finger, self, NULL));
  if (y_speed != 0)
    adw_animation_play(swipe->glide);
}

static GtkGesture *add_gesture(IdptTableView *self, GType type)
{
  GtkGesture *gesture =
      g_object_new(type, "touch-only", TRUE, "propagation-phase", GTK_PHASE_CAPTURE, NULL);
  gtk_widget_add_controller(gtk_widget_get_parent(GTK_WIDGET(self->columns)),
                            GTK_EVENT_CONTROLLER(gesture));
  return gesture;
}

void idpt_table_view_add_swipe(IdptTableView *self)
{
  GtkGesture *drag = add_gesture(self, GTK_TYPE_GESTURE_DRAG);
  GtkGesture *flick = add_gesture(self, GTK_TYPE_GESTURE_SWIPE);
  gtk_gesture_group(drag, flick);
  g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_swipe_begin), self);
  g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_swipe_update), self);
  g_signal_connect_swapped(flick, "swipe", G_CALLBACK(on_flick), self);
}
