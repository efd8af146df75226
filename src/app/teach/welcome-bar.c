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

static void changed(IdptPane *pane, IdptChange changes)
{
  if (changes & IDPT_CHANGE_LESSON)
    update(pane);
}

static void bind(IdptPane *pane, G_GNUC_UNUSED IdptState *state)
{
  update(pane);
}

static void idpt_welcome_bar_class_init(IdptWelcomeBarClass *class)
{
  IDPT_PANE_CLASS(class)->bind = bind;
  IDPT_PANE_CLASS(class)->changed = changed;
  IDPT_PANE_CLASS(class)->hears_when_hidden = true;
  IDPT_SET_TEMPLATE(class, IdptWelcomeBar, "welcome-bar", IDPT_HANDLER(on_dismiss));
}

static void idpt_welcome_bar_init(IdptWelcomeBar *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}
