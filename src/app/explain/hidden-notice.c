#include "app/explain/hidden-notice.h"

#include "app/widgets.h"

#include <glib/gi18n.h>

struct _IdptHiddenNotice {
  IdptPane parent;
  GtkLabel *reason;
  GtkWidget *reveal;
};

G_DEFINE_FINAL_TYPE(IdptHiddenNotice, idpt_hidden_notice, IDPT_TYPE_PANE)

/* The board has its own Reveal, and a class needs no reason. */
static void follow_state(IdptHiddenNotice *self)
{
  const bool projected = idpt_pane_is_projected(IDPT_PANE(self));
  gtk_label_set_text(self->reason, projected ? "?" : _("This would give a hidden side away"));
  idpt_widget_set_class(self->reason, "title-1", projected);
  gtk_widget_set_visible(self->reveal, !projected);
  gtk_widget_set_visible(GTK_WIDGET(self),
                         idpt_pane_get_scene(IDPT_PANE(self))->figure.hidden != 0);
}

static void bind(IdptPane *pane, IdptState *state)
{
  g_signal_connect_object(state, "notify::hide", G_CALLBACK(follow_state), pane, G_CONNECT_SWAPPED);
  follow_state(IDPT_HIDDEN_NOTICE(pane));
}

static void idpt_hidden_notice_class_init(IdptHiddenNoticeClass *class)
{
  IDPT_PANE_CLASS(class)->bind = bind;
  IDPT_SET_TEMPLATE(class, IdptHiddenNotice, "hidden-notice", IDPT_CHILD(reason),
                    IDPT_CHILD(reveal));
}

static void idpt_hidden_notice_init(IdptHiddenNotice *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}
