/* Message dialogs, made but not yet shown. Their texts are plain. */
#pragma once

#include <adwaita.h>

/* With one button, whose response is "close". */
GtkWindow *idpt_message_new(GtkWindow *parent, const char *heading, const char *body);
/* Asks before something is lost. Its responses are "accept", with this label, and "cancel". */
GtkWindow *idpt_question_new(GtkWindow *parent, const char *heading, const char *body,
                             const char *accept);
/* Adds the answer that loses nothing to a question. */
void idpt_question_suggest(GtkWindow *question, const char *response, const char *label);
