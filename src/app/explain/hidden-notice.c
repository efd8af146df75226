#include "app/explain/hidden-notice.h"

#include "app/widgets.h"

struct _IdptHiddenNotice {
  IdptPane parent;
};

G_DEFINE_FINAL_TYPE(IdptHiddenNotice, idpt_hidden_notice, IDPT_TYPE_PANE)

static void follow_state(GtkWidget *self)
{
  gtk_widget_set_visible(self, idpt_pane_get_scene(IDPT_PANE(self))->figure.hidden != 0);
}

static void on_reveal(IdptHiddenNotice *self)
{
  idpt_state_set_unsigned(idpt_pane_get_state(IDPT_PANE(self)), "hide", 0);
}

static void bind(IdptPane *pane, IdptState *state)
{
  g_signal_connect_object(state, "notify::hide", G_CALLBACK(follow_state), pane, G_CONNECT_SWAPPED);
  follow_state(GTK_WIDGET(pane));
}

static void idpt_hidden_notice_class_init(IdptHiddenNoticeClass *class)
{
  IDPT_PANE_CLASS(class)->bind = bind;
  IDPT_SET_TEMPLATE(class, G_GNUC_UNUSED IdptHiddenNotice, "hidden-notice",
                    IDPT_HANDLER(on_reveal));
}

static void idpt_hidden_notice_init(IdptHiddenNotice *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}
