#include "app/table/table-swipe.h"

#include "app/widgets.h"

#include <math.h>

/* After a flick the rows run on for this long, as far as a third of it would take them at the
 * finger's speed: that is how a cubic curve starts at that speed. */
enum {
  GLIDE_MS = 900
};

static void on_glide(double pixels, void *data)
{
  const IdptSwipe *swipe = data;
  swipe->moved(swipe->widget, pixels);
}

void idpt_swipe_stop(IdptSwipe *swipe)
{
  idpt_animation_pause(swipe->glide);
  g_clear_object(&swipe->glide);
}

static void on_swipe_begin(IdptSwipe *swipe, G_GNUC_UNUSED double x, G_GNUC_UNUSED double y,
                           GtkGesture *gesture)
{
  /* A finger that stops the rows does not also select one. */
  if (idpt_animation_is_playing(swipe->glide))
    gtk_gesture_set_state(gesture, GTK_EVENT_SEQUENCE_CLAIMED);
  idpt_swipe_stop(swipe);
  swipe->left = gtk_adjustment_get_value(swipe->across);
  swipe->moving = false;
  swipe->landed(swipe->widget);
}

static void on_swipe_update(IdptSwipe *swipe, double dx, double dy, GtkGesture *gesture)
{
  if (!swipe->moving) {
    if (!gtk_drag_check_threshold(swipe->widget, 0, 0, (int)dx, (int)dy))
      return;
    swipe->moving = true;
    swipe->sideways = fabs(dx) > fabs(dy);
    gtk_gesture_set_state(gesture, GTK_EVENT_SEQUENCE_CLAIMED);
  }
  swipe->pixels = dy;
  if (swipe->sideways)
    gtk_adjustment_set_value(swipe->across, round(swipe->left - dx));
  else
    swipe->moved(swipe->widget, dy);
}

static void on_flick(IdptSwipe *swipe, G_GNUC_UNUSED double x_speed, double y_speed)
{
  if (!swipe->moving || swipe->sideways)
    return;
  idpt_swipe_stop(swipe);
  swipe->glide = adw_timed_animation_new(swipe->widget, swipe->pixels,
                                         swipe->pixels + y_speed * GLIDE_MS / 3000, GLIDE_MS,
                                         adw_callback_animation_target_new(on_glide, swipe, NULL));
  if (y_speed != 0)
    adw_animation_play(swipe->glide);
}

static GtkGesture *add_gesture(GtkWidget *area, GType type)
{
  GtkGesture *gesture =
      g_object_new(type, "touch-only", TRUE, "propagation-phase", GTK_PHASE_CAPTURE, NULL);
  gtk_widget_add_controller(area, GTK_EVENT_CONTROLLER(gesture));
  return gesture;
}

void idpt_swipe_attach(IdptSwipe *swipe, GtkWidget *area)
{
  GtkGesture *drag = add_gesture(area, GTK_TYPE_GESTURE_DRAG);
  GtkGesture *flick = add_gesture(area, GTK_TYPE_GESTURE_SWIPE);
  gtk_gesture_group(drag, flick);
  g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_swipe_begin), swipe);
  g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_swipe_update), swipe);
  g_signal_connect_swapped(flick, "swipe", G_CALLBACK(on_flick), swipe);
}
