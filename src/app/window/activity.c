#include "app/window/activity.h"

#include "app/state/worker.h"
#include "app/widgets.h"

enum {
  POLL_MS = 100
};

struct _IdptActivity {
  AdwBin parent;
  GtkLabel *title;
  GtkProgressBar *progress;
  unsigned poll;
};

G_DEFINE_FINAL_TYPE(IdptActivity, idpt_activity, ADW_TYPE_BIN)

static gboolean poll_work(void *data)
{
  IdptActivity *self = data;
  double fraction;
  const char *title = idpt_work_describe(&fraction);
  gtk_widget_set_visible(data, title != NULL);
  if (title != NULL) {
    if (!g_str_equal(title, gtk_label_get_text(self->title)))
      gtk_label_set_text(self->title, title);
    /* A step too small to see is not worth a new frame. */
    if (fraction <= 0)
      gtk_progress_bar_pulse(self->progress);
    else if (ABS(fraction - gtk_progress_bar_get_fraction(self->progress)) > 0.002)
      gtk_progress_bar_set_fraction(self->progress, fraction);
  }
  if (!idpt_work_is_idle())
    return G_SOURCE_CONTINUE;
  self->poll = 0;
  return G_SOURCE_REMOVE;
}

static void on_started(IdptActivity *self)
{
  if (self->poll == 0)
    self->poll = g_timeout_add(POLL_MS, poll_work, self);
}

static void dispose(GObject *object)
{
  g_signal_handlers_disconnect_by_data(idpt_work_monitor_get(), object);
  g_clear_handle_id(&IDPT_ACTIVITY(object)->poll, g_source_remove);
  G_OBJECT_CLASS(idpt_activity_parent_class)->dispose(object);
}

static void idpt_activity_class_init(IdptActivityClass *class)
{
  G_OBJECT_CLASS(class)->dispose = dispose;
  IDPT_SET_TEMPLATE(class, IdptActivity, "activity", IDPT_CHILD(title), IDPT_CHILD(progress),
                    IDPT_HANDLER(idpt_work_stop));
}

static void idpt_activity_init(IdptActivity *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  g_signal_connect_swapped(idpt_work_monitor_get(), "started", G_CALLBACK(on_started), self);
}
