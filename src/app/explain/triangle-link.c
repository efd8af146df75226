#include "app/explain/triangle-link.h"

#include "app/widgets.h"
#include "explain/notation.h"

#include <glib/gi18n.h>

enum {
  SHOWN_DIGITS = 20
};

static void on_clicked(GtkButton *button, IdptState *state)
{
  g_autoptr(IdptBigTriangle) triangle =
      idpt_big_triangle_ref(g_object_get_data(G_OBJECT(button), "triangle"));
  idpt_state_select(state, triangle);
}

GtkWidget *idpt_triangle_link_new(IdptBigTriangle *triangle, IdptState *state)
{
  g_autofree char *text = idpt_big_triangle_format(triangle, SHOWN_DIGITS);
  g_autofree char *markup = idpt_typeset_unbroken(text);
  GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "child", idpt_label_new(markup, 0, NULL),
                                   "halign", GTK_ALIGN_START, "has-frame", FALSE, NULL);
  gtk_widget_add_css_class(button, "triangle");
  gtk_widget_set_tooltip_text(button, _("Select that triangle"));
  gtk_widget_set_cursor_from_name(button, "pointer");
  idpt_widget_set_label(button, text);
  g_object_set_data_full(G_OBJECT(button), "triangle", idpt_big_triangle_ref(triangle),
                         (GDestroyNotify)idpt_big_triangle_unref);
  g_signal_connect_object(button, "clicked", G_CALLBACK(on_clicked), state, G_CONNECT_DEFAULT);
  return button;
}
