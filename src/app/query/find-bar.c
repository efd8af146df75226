/* Two or three numbers select their triangle as they are typed. One number would replace the query
 * or open a list, and is on the way to every other search, so it waits for Enter. An angle ends
 * where its ° is typed, so its list opens at once. Bounds and conditions wait for Enter too. */
#include "app/query/find-bar.h"

#include "app/explain/triangle-link.h"
#include "app/query/find-list.h"
#include "app/query/remedy.h"
#include "app/widgets.h"
#include "explain/find.h"
#include "explain/matches.h"
#include "explain/notation.h"

#include <glib/gi18n.h>

enum {
  PATIENCE_MS = 300 /* for which the last answer stays while the next is sought */
};

struct _IdptFindBar {
  IdptPane parent;

  GtkEditable *entry;
  GtkLabel *reading, *verdict;
  GtkBox *links;
  GtkButton *action;
  IdptFindList *list;
  GtkWidget *verdict_bin, *links_bin, *list_bin, *withheld;

  IdptWorker worker;
  unsigned waiting; /* the timer that ends that patience */
  bool has_hint;    /* for an empty field, in place of an answer */
  bool has_sought;  /* the answer on show is that to one number or to bounds */
  bool multiples;   /* as they were for the last search */
  IdptQuery query;  /* that the button asks for, unless there is a list for it to open */
  char *where;      /* or a condition for it to give the present query */
};

typedef enum {
  CAUSE_EDIT,
  CAUSE_ENTER,
  CAUSE_REFILL, /* of a list that is open, and stays so */
} Cause;

typedef struct {
  char *text;
  Cause cause;
  bool multiples;
  IdptFind *find;

  /* For one number or for bounds: the triangles, or why they cannot be listed. */
  IdptMatches *matches;
  GError *refusal;
} Search;

G_DEFINE_FINAL_TYPE(IdptFindBar, idpt_find_bar, IDPT_TYPE_PANE)

void idpt_find_bar_open(IdptFindBar *self)
{
  gtk_widget_show(GTK_WIDGET(self));
  gtk_widget_grab_focus(GTK_WIDGET(self->entry));
  gtk_editable_select_region(self->entry, 0, -1);
}

/* Hides the label if there is no text. */
static void show_text(GtkLabel *label, const char *text)
{
  g_autofree char *markup = idpt_typeset_unbroken(text != NULL ? text : "");
  gtk_label_set_markup(label, markup);
  gtk_widget_set_visible(GTK_WIDGET(label), text != NULL);
}

/* Any answer could name the triangle whose side is hidden, so all of it waits for Reveal. */
static void withhold_answer(IdptFindBar *self)
{
  const bool hidden = idpt_pane_get_scene(IDPT_PANE(self))->figure.hidden != 0;
  gtk_widget_set_visible(self->verdict_bin, !hidden);
  gtk_widget_set_visible(self->links_bin, !hidden);
  gtk_widget_set_visible(self->list_bin, !hidden);
  gtk_widget_set_visible(self->withheld, hidden);
}

static void show_action(IdptFindBar *self, const char *label)
{
  gtk_button_set_label(self->action, label);
  gtk_widget_show(GTK_WIDGET(self->action));
}

static void on_action(IdptFindBar *self)
{
  if (self->where != NULL) {
    g_object_set(idpt_pane_get_state(IDPT_PANE(self)), "where", self->where, NULL);
    return;
  }
  if (idpt_find_list_is_empty(self->list)) {
    idpt_state_try_query(idpt_pane_get_state(IDPT_PANE(self)), &self->query);
    return;
  }
  if (gtk_widget_has_focus(GTK_WIDGET(self->action)))
    gtk_widget_grab_focus(GTK_WIDGET(self->entry));
  gtk_widget_hide(GTK_WIDGET(self->action));
  gtk_widget_show(GTK_WIDGET(self->list));
  idpt_find_list_select(self->list);
}

/* Too many to list, but a query can still hold those within the limits. */
static void offer_remedy(IdptFindBar *self, const Search *search)
{
  show_text(self->verdict, search->refusal->message);
  if (search->find->kind == IDPT_FIND_VALUE &&
      idpt_sought_to_query(&search->find->sought, search->multiples, &self->query) &&
      idpt_query_is_fixed(&self->query))
    show_action(self, idpt_remedy_limit_sides(&self->query));
}

static void offer_list(IdptFindBar *self, const Search *search)
{
  IdptMatches *matches = search->matches;
  const unsigned length = matches->list->len;
  const bool is_angle = idpt_sought_get_quantity(&search->find->sought) == IDPT_QUANTITY_ANGLE;
  g_autofree char *number = idpt_number_format(length, IDPT_DIGITS_GROUPED);
  g_autofree char *count = g_strdup_printf(ngettext("%s triangle", "%s triangles", length), number);
  show_text(self->verdict, matches->note != NULL ? matches->note : count);
  idpt_find_list_set(self->list, g_steal_pointer(&matches->list), is_angle,
                     idpt_pane_get_state(IDPT_PANE(self)));
  if (search->cause == CAUSE_ENTER)
    on_action(self);
  else if (is_angle || search->cause == CAUSE_REFILL)
    gtk_widget_show(GTK_WIDGET(self->list));
  else
    show_action(self, _("List Its Triangles"));
}

static void offer_result(IdptFindBar *self, const Search *search)
{
  IdptResult *wider = search->matches->with_multiples;
  IdptResult *result = wider != NULL ? wider : search->matches->result;
  self->query = *idpt_result_get_query(result);
  show_text(self->verdict, search->matches->note);
  show_action(self, wider != NULL ? _("List the Multiples") : _("List Its Triangles"));
  idpt_state_offer_result(idpt_pane_get_state(IDPT_PANE(self)), result);
  if (search->cause == CAUSE_ENTER)
    on_action(self);
}

static void offer_where(IdptFindBar *self, const Search *search)
{
  self->where = g_strdup(idpt_formula_get_text(search->find->where));
  show_action(self, _("Make It the Query’s Condition"));
  if (search->cause == CAUSE_ENTER)
    on_action(self);
}

static void clear_answer(IdptFindBar *self, const char *reading, bool wrong)
{
  g_clear_handle_id(&self->waiting, g_source_remove);
  self->has_hint = self->has_sought = false;
  g_clear_pointer(&self->where, g_free);
  show_text(self->reading, reading);
  idpt_widget_set_class(self->reading, "error", wrong);
  idpt_widget_set_class(self->entry, "error", wrong);
  show_text(self->verdict, NULL);
  idpt_widget_remove_children(GTK_WIDGET(self->links));
  gtk_widget_hide(GTK_WIDGET(self->action));
  gtk_widget_hide(GTK_WIDGET(self->list));
  idpt_find_list_set(self->list, NULL, false, NULL);
}

static bool has_matches(const IdptFind *find)
{
  return find->kind == IDPT_FIND_VALUE || find->kind == IDPT_FIND_BOUNDS;
}

static bool run_search(void *data, IdptJob *job, GError **error)
{
  Search *search = data;
  search->find = idpt_find_new(search->text, error);
  if (search->find != NULL && has_matches(search->find))
    search->matches = idpt_matches_new_for(search->find, search->multiples, job, &search->refusal);
  return search->find != NULL && idpt_job_check(job, error);
}

static void search_done(void *owner, void *data, const GError *error)
{
  IdptFindBar *self = owner;
  IdptState *state = idpt_pane_get_state(IDPT_PANE(self));
  const Search *search = data;
  const IdptFind *find = search->find;
  clear_answer(self, error != NULL ? error->message : find->reading, error != NULL);
  if (error != NULL)
    return;
  if (find->kind == IDPT_FIND_WHERE) {
    offer_where(self, search);
    return;
  }
  self->has_sought = has_matches(find);
  if (self->has_sought) {
    if (search->matches == NULL)
      offer_remedy(self, search);
    else if (search->matches->empty && search->matches->with_multiples == NULL)
      show_text(self->verdict, search->matches->note);
    else
      (search->matches->list != NULL ? offer_list : offer_result)(self, search);
    return;
  }
  show_text(self->verdict, find->verdict);
  for (unsigned i = 0; i < find->triangles->len && find->triangles->len > 1; i++)
    gtk_box_append(self->links, idpt_triangle_link_new(find->triangles->pdata[i], state));
  if (find->triangles->len > 0)
    idpt_state_select(state, find->triangles->pdata[0]);
}

static void free_search(void *data)
{
  Search *search = data;
  g_free(search->text);
  g_clear_pointer(&search->find, idpt_find_free);
  g_clear_pointer(&search->matches, idpt_matches_free);
  g_clear_error(&search->refusal);
  g_free(search);
}

static void show_searching(void *self)
{
  clear_answer(self, _("Searching…"), false);
}

static void search(IdptFindBar *self, Cause cause)
{
  static const IdptWork work = {N_("Searching"), run_search, search_done, free_search};
  const char *text = gtk_editable_get_text(self->entry);
  if (*text == '\0') {
    idpt_worker_cancel(&self->worker);
    clear_answer(self,
                 _("Type one, two or three sides, a value such as area 210 or 30°, or a condition "
                   "such as c prime"),
                 false);
    self->has_hint = true;
    return;
  }
  if (self->has_hint)
    show_searching(self);
  else if (self->waiting == 0)
    self->waiting = g_timeout_add_once(PATIENCE_MS, show_searching, self);
  self->multiples = idpt_pane_get_scene(IDPT_PANE(self))->query.multiples;
  const Search request = {.text = g_strdup(text), .cause = cause, .multiples = self->multiples};
  idpt_worker_start(&self->worker, &work, self, g_memdup2(&request, sizeof request));
}

static void on_edited(IdptFindBar *self)
{
  search(self, CAUSE_EDIT);
}

static void on_enter(IdptFindBar *self)
{
  search(self, CAUSE_ENTER);
}

static void on_close(IdptFindBar *self)
{
  gtk_editable_set_text(self->entry, "");
  gtk_widget_hide(GTK_WIDGET(self));
}

/* Two or three sides are not searched for again, since that would take the selection back. */
static void changed(IdptPane *pane, IdptChange changes)
{
  IdptFindBar *self = IDPT_FIND_BAR(pane);
  if (changes & IDPT_CHANGE_FIGURE)
    withhold_answer(self);
  if (changes & IDPT_CHANGE_QUERY && (self->has_sought || idpt_worker_is_busy(&self->worker)) &&
      self->multiples != idpt_pane_get_scene(IDPT_PANE(self))->query.multiples)
    search(self, gtk_widget_get_visible(GTK_WIDGET(self->list)) ? CAUSE_REFILL : CAUSE_EDIT);
}

static void dispose(GObject *object)
{
  G_OBJECT_CLASS(idpt_find_bar_parent_class)->dispose(object);
  g_clear_handle_id(&IDPT_FIND_BAR(object)->waiting, g_source_remove);
  g_clear_pointer(&IDPT_FIND_BAR(object)->where, g_free);
}

static void idpt_find_bar_class_init(IdptFindBarClass *class)
{
  G_OBJECT_CLASS(class)->dispose = dispose;
  IDPT_PANE_CLASS(class)->changed = changed;
  g_type_ensure(IDPT_TYPE_FIND_LIST);
  IDPT_SET_TEMPLATE(class, IdptFindBar, "find-bar", IDPT_CHILD(entry), IDPT_CHILD(reading),
                    IDPT_CHILD(verdict), IDPT_CHILD(links), IDPT_CHILD(action), IDPT_CHILD(list),
                    IDPT_CHILD(verdict_bin), IDPT_CHILD(links_bin), IDPT_CHILD(list_bin),
                    IDPT_CHILD(withheld), IDPT_HANDLER(on_edited), IDPT_HANDLER(on_enter),
                    IDPT_HANDLER(on_action), IDPT_HANDLER(on_close));
}

static void idpt_find_bar_init(IdptFindBar *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  idpt_bin_put_width_first(self->links_bin);

  on_edited(self);
}
