#include "app/dialogs/message.h"

#include <glib/gi18n.h>

/* The heading is part of the body, since libadwaita 1.7 mismeasures a long heading. */
static AdwMessageDialog *new_dialog(GtkWindow *parent, const char *heading, const char *body,
                                    const char *way_out, const char *label)
{
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(adw_message_dialog_new(parent, NULL, NULL));
  gtk_window_set_title(GTK_WINDOW(dialog), heading);
  adw_message_dialog_format_body_markup(dialog, "<big><b>%s</b></big>\n\n%s", heading, body);
  adw_message_dialog_add_response(dialog, way_out, label);
  adw_message_dialog_set_close_response(dialog, way_out);
  adw_message_dialog_set_default_response(dialog, way_out);
  return dialog;
}

GtkWindow *idpt_message_new(GtkWindow *parent, const char *heading, const char *body)
{
  return GTK_WINDOW(new_dialog(parent, heading, body, "close", _("_Close")));
}

/* Accepting may close the parent. GTK 4.8 frees the dialog later, and would then still use that. */
static void leave_parent(GtkWindow *dialog)
{
  gtk_window_set_transient_for(dialog, NULL);
}

GtkWindow *idpt_question_new(GtkWindow *parent, const char *heading, const char *body,
                             const char *accept)
{
  AdwMessageDialog *dialog = new_dialog(parent, heading, body, "cancel", _("_Cancel"));
  adw_message_dialog_add_response(dialog, "accept", accept);
  adw_message_dialog_set_response_appearance(dialog, "accept", ADW_RESPONSE_DESTRUCTIVE);
  g_signal_connect(dialog, "response::accept", G_CALLBACK(leave_parent), NULL);
  return GTK_WINDOW(dialog);
}

void idpt_question_suggest(GtkWindow *question, const char *response, const char *label)
{
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(question);
  adw_message_dialog_add_response(dialog, response, label);
  adw_message_dialog_set_response_appearance(dialog, response, ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response(dialog, response);
}
