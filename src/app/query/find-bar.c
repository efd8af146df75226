/* Two or three numbers select their triangle as they are typed. One number would replace the query,
 * and is on the way to every other search, so it waits for Enter. */
#include "app/query/find-bar.h"

#include "app/explain/triangle-link.h"
#include "app/query/remedy.h"
#include "app/widgets.h"
#include "explain/find.h"

#include <glib/gi18n.h>

struct _IdptFindBar {
  IdptPane parent;

  GtkEditable *entry;
  GtkLabel *reading, *verdict;
  GtkBox *links;
  GtkButton *list;

  IdptWorker worker;
  IdptQuery query; /* that the button asks for */
};

typedef struct {
  char *text;
  bool entered;
  IdptFind *find;

  /* For one number: its triangles, or why they cannot be listed. */
  IdptQuery query;
  IdptResult *result;
  GError *refusal;
} Search;

G_DEFINE_FINAL_TYPE(IdptFindBar, idpt_find_bar, IDPT_TYPE_PANE)

void idpt_find_bar_open(IdptFindBar *self)
{
  gtk_widget_show(GTK_WIDGET(self));
  gtk_widget_grab_focus(GTK_WIDGET(self->entry));
  gtk_editable_select_region(self->entry, 0, -1);
}

static void on_list(IdptFindBar *self)
{
  idpt_state_try_query(idpt_pane_get_state(self), &self->query);
}

static void offer_side(IdptFindBar *self, const Search *search)
{
  const GError *error = search->refusal;
  self->query = search->query;
  idpt_label_show(self->verdict, error != NULL ? error->message : NULL);
  gtk_button_set_label(self->list, error != NULL ? idpt_remedy_apply(&self->query, error)
                                                 : _("List Its Triangles"));
  gtk_widget_show(GTK_WIDGET(self->list));
  if (search->result == NULL)
    return;
  idpt_state_offer_result(idpt_pane_get_state(self), search->result);
  if (search->entered)
    on_list(self);
}

static void clear_answer(IdptFindBar *self, const char *reading, bool wrong)
{
  gtk_label_set_text(self->reading, reading);
  idpt_widget_set_class(self->reading, "error", wrong);
  idpt_widget_set_class(self->entry, "error", wrong);
  idpt_label_show(self->verdict, NULL);
  idpt_widget_remove_children(GTK_WIDGET(self->links));
  gtk_widget_hide(GTK_WIDGET(self->list));
}

static bool run_search(void *data, G_GNUC_UNUSED IdptJob *job, GError **error)
{
  Search *search = data;
  search->find = idpt_find_new(search->text, error);
  if (search->find != NULL && search->find->n_numbers == 1) {
    search->query.side = search->find->side;
    search->result = idpt_result_new(&search->query, &search->refusal);
  }
  return search->find != NULL;
}

static void search_done(void *owner, void *data, const GError *error)
{
  IdptFindBar *self = owner;
  IdptState *state = idpt_pane_get_state(self);
  const Search *search = data;
  const IdptFind *find = search->find;
  clear_answer(self, error != NULL ? error->message : find->reading, error != NULL);
  if (error != NULL)
    return;
  if (find->n_numbers == 1) {
    offer_side(self, search);
    return;
  }
  idpt_label_show(self->verdict, find->verdict);
  for (unsigned i = 0; i < find->triples->len && find->triples->len > 1; i++)
    gtk_box_append(self->links, idpt_triangle_link_new(find->triples->pdata[i], state));
  if (find->triples->len > 0)
    idpt_state_select(state, find->triples->pdata[0]);
}

static void free_search(void *data)
{
  Search *search = data;
  g_free(search->text);
  g_clear_pointer(&search->find, idpt_find_free);
  g_clear_pointer(&search->result, idpt_result_unref);
  g_clear_error(&search->refusal);
  g_free(search);
}

static void search(IdptFindBar *self, bool entered)
{
  static const IdptWork work = {NULL, run_search, search_done, free_search};
  const char *text = gtk_editable_get_text(self->entry);
  if (*text == '\0') {
    idpt_worker_cancel(&self->worker);
    clear_answer(
        self, _("Type one side to list its triangles, two to complete one, or three to check one"),
        false);
    return;
  }
  Search request = {g_strdup(text), entered, .query = idpt_query_open()};
  request.query.multiples = idpt_pane_get_scene(self)->query.multiples;
  idpt_worker_start(&self->worker, &work, self, g_memdup2(&request, sizeof request));
}

static void on_edited(IdptFindBar *self)
{
  search(self, false);
}

static void on_enter(IdptFindBar *self)
{
  search(self, true);
}

static void on_close(IdptFindBar *self)
{
  gtk_editable_set_text(self->entry, "");
  gtk_widget_hide(GTK_WIDGET(self));
}

static void idpt_find_bar_class_init(IdptFindBarClass *class)
{

  IDPT_SET_TEMPLATE(class, IdptFindBar, "find-bar", IDPT_CHILD(entry), IDPT_CHILD(reading),
                    IDPT_CHILD(verdict), IDPT_CHILD(links), IDPT_CHILD(list),
                    IDPT_HANDLER(on_edited), IDPT_HANDLER(on_enter), IDPT_HANDLER(on_list),
                    IDPT_HANDLER(on_close));
}

static void idpt_find_bar_init(IdptFindBar *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));

  on_edited(self);
}
