#include "app/teach/welcome-bar.h"

#include "app/settings.h"
#include "app/state/state-lesson.h"
#include "app/widgets.h"

struct _IdptWelcomeBar {
  IdptPane parent;
};

G_DEFINE_FINAL_TYPE(IdptWelcomeBar, idpt_welcome_bar, IDPT_TYPE_PANE)

static void update(IdptPane *pane)
{
  gtk_widget_set_visible(GTK_WIDGET(pane),
                         g_settings_get_boolean(idpt_settings_get(), "welcome") &&
                             idpt_state_get_lesson(idpt_pane_get_state(pane))->lesson == NULL);
}

static void on_dismiss(IdptPane *pane)
{
  g_settings_set_boolean(idpt_settings_get(), "welcome", FALSE);
  update(pane);
}

/* Not the pane's own `changed`, which a hidden bar would not hear. */
static void on_changed(IdptPane *pane, IdptChange changes)
{
  if (changes & IDPT_CHANGE_LESSON)
    update(pane);
}

static void bind(IdptPane *pane, IdptState *state)
{
  g_signal_connect_object(state, "changed", G_CALLBACK(on_changed), pane, G_CONNECT_SWAPPED);
  update(pane);
}

static void idpt_welcome_bar_class_init(IdptWelcomeBarClass *class)
{
  IDPT_PANE_CLASS(class)->bind = bind;
  IDPT_SET_TEMPLATE(class, IdptWelcomeBar, "welcome-bar", IDPT_HANDLER(on_dismiss));
}

static void idpt_welcome_bar_init(IdptWelcomeBar *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}
