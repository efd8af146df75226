#include "app/dialogs/unfinished.h"

#include "app/dialogs/message.h"

#include <glib/gi18n.h>

struct IdptUnfinished {
  char *sentence;
};

static GList *unfinished; /* oldest first */
static GtkWindow *question;
static IdptCloseWindow close_window; /* for the question that is showing */

IdptUnfinished *idpt_unfinished_begin(const char *sentence)
{
  IdptUnfinished *work = g_new(IdptUnfinished, 1);
  work->sentence = g_strdup(sentence);
  unfinished = g_list_append(unfinished, work);
  return work;
}

static void on_response(GtkWindow *window, const char *response)
{
  g_clear_weak_pointer(&question);
  if (g_str_equal(response, "accept"))
    close_window(window);
}

void idpt_unfinished_end(IdptUnfinished *work, bool succeeded)
{
  unfinished = g_list_remove(unfinished, work);
  g_free(work->sentence);
  g_free(work);
  if (question == NULL || (succeeded && unfinished != NULL))
    return;
  GtkWindow *window = gtk_window_get_transient_for(question);
  gtk_window_close(question);
  if (succeeded && window != NULL)
    close_window(window);
}

bool idpt_unfinished_ask(GtkWindow *window, IdptCloseWindow close)
{
  if (unfinished == NULL)
    return false;
  close_window = close;
  if (question == NULL) {
    g_autoptr(GString) body = g_string_new(NULL);
    for (const GList *link = unfinished; link != NULL; link = link->next)
      g_string_append_printf(body, "%s\n", ((const IdptUnfinished *)link->data)->sentence);
    g_string_append(body, _("If you wait, the window closes when that is done."));
    g_set_weak_pointer(&question,
                       idpt_question_new(window, _("Quit now?"), body->str, _("_Quit Anyway")));
    g_signal_connect_swapped(question, "response", G_CALLBACK(on_response), window);
  }
  gtk_window_present(question);
  return true;
}
