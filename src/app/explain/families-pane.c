#include "app/explain/families-pane.h"

#include "app/explain/hidden-notice.h"
#include "app/explain/triangle-link.h"
#include "app/widgets.h"
#include "base/error.h"
#include "base/number-parse.h"
#include "explain/family-report.h"

#include <glib/gi18n.h>

enum {
  MORE_ROWS = 12,
  MOST_ROWS = 120,
  CLASS_MEMBERS = 8,
  SHOWN_DIGITS = 20,
  MOST_TABULAR_D = 1000000,
  MOST_PLAIN_ZEROS = 6,
};

struct _IdptFamiliesPane {
  IdptPane parent;
  GtkEntry *d;
  GtkLabel *problem, *title, *summary, *nearest;
  GtkWidget *previous, *details, *more, *isolate, *copy;
  GtkGrid *candidates;
  GtkBox *classes;

  IdptWorker worker;
  size_t n_rows;
  IdptFamilyReport *report;
  bool following; /* the field is being set from the scene */
};

typedef struct {
  mpz_t d;
  size_t n_rows;
  IdptFamilyReport *report;
} Request;

G_DEFINE_FINAL_TYPE(IdptFamiliesPane, idpt_families_pane, IDPT_TYPE_PANE)

static GtkWidget *new_number(const char *prefix, const mpz_t value, bool struck)
{
  g_autofree char *text = idpt_number_shorten(value, IDPT_DIGITS_GROUPED, SHOWN_DIGITS);
  g_autofree char *markup = g_strdup_printf(struck ? "%s<s>%s</s>" : "%s%s", prefix, text);
  GtkWidget *label = idpt_label_new(markup, *prefix == '\0', struck ? "dim-label" : NULL);
  g_object_set(label, "yalign", 0.5F, "wrap", *prefix != '\0', NULL);
  return label;
}

static GtkWidget *new_sides(IdptFamiliesPane *self, const IdptCandidate *candidate)
{
  if (candidate->triangle != NULL)
    return idpt_triangle_link_new(candidate->triangle, idpt_pane_get_state(IDPT_PANE(self)));
  g_autofree char *a = idpt_number_shorten(candidate->a, IDPT_DIGITS_PLAIN, SHOWN_DIGITS);
  g_autofree char *b = idpt_number_shorten(candidate->b, IDPT_DIGITS_PLAIN, SHOWN_DIGITS);
  g_autofree char *c = idpt_number_shorten(candidate->c, IDPT_DIGITS_PLAIN, SHOWN_DIGITS);
  g_autofree char *markup =
      g_markup_printf_escaped("<s>(%s, %s, %s)</s>  %s", a, b, c, candidate->rejection);
  return idpt_label_new(markup, 0, "rejected");
}

/* A table as in the paper; or, for numbers too long to stand side by side, a list. */
static void show_candidates(IdptFamiliesPane *self, const GPtrArray *candidates)
{
  static const char *const titles[] = {"<i>r</i>", "<i>n</i>", "(<i>a</i>, <i>b</i>, <i>c</i>)"};
  const bool table = mpz_cmp_ui(self->report->d, MOST_TABULAR_D) <= 0;
  GtkGrid *grid = self->candidates;
  idpt_widget_remove_children(GTK_WIDGET(grid));
  for (int column = 0; column < 3 && table && candidates->len > 0; column++) {
    GtkWidget *title = idpt_label_new(titles[column], column < 2, "heading");
    gtk_widget_set_margin_start(title, column < 2 ? 0 : 6);
    gtk_grid_attach(grid, title, column, 0, 1, 1);
  }

  for (int row = 1; row <= (int)candidates->len; row++) {
    const IdptCandidate *candidate = candidates->pdata[row - 1];
    const bool struck = candidate->triangle == NULL;
    GtkWidget *cells[] = {new_number(table ? "" : "<i>r</i> = ", candidate->r, struck),
                          new_number(table ? "" : "<i>n</i> = ", candidate->n, struck),
                          new_sides(self, candidate)};
    gtk_widget_set_margin_bottom(cells[2], table ? 0 : 8);
    for (int i = 0; i < 3; i++)
      gtk_grid_attach(grid, cells[i], table ? i : 0, table ? row : 3 * row + i, 1, 1);
  }
}

/* Markup for on_link(). */
static char *link_to(const mpz_t d)
{
  g_autofree char *whole = idpt_number_format_big(d, IDPT_DIGITS_PLAIN);
  g_autofree char *shown = idpt_number_shorten(d, IDPT_DIGITS_PLAIN, SHOWN_DIGITS);
  return g_markup_printf_escaped("<a href=\"%s\">%s</a>", whole, shown);
}

static void show_nearest(IdptFamiliesPane *self)
{
  g_autofree char *below = link_to(self->report->below), *above = link_to(self->report->above);
  g_autofree char *markup = idpt_family_name_nearest(below, above);
  gtk_label_set_markup(self->nearest, markup);
}

static void show_report(IdptFamiliesPane *self)
{
  const IdptFamilyReport *report = self->report;
  const bool exists = report->family_class != IDPT_CLASS_NONE;
  g_autofree char *name = g_markup_escape_text(idpt_family_class_name(report->family_class), -1);
  g_autofree char *equation = exists ? idpt_family_equation(report->d, IDPT_DIGITS_GROUPED) : NULL;
  g_autofree char *title = g_strconcat("<b>", name, "</b>\n<i>d</i> = ", report->factorisation,
                                       exists ? "\n" : NULL, equation, NULL);
  gtk_label_set_markup(self->title, title);
  gtk_label_set_text(self->summary, report->summary);
  show_candidates(self, report->candidates);
  gtk_widget_set_visible(GTK_WIDGET(self->nearest), !exists);
  if (!exists)
    show_nearest(self);

  gtk_widget_set_sensitive(self->previous, mpz_sgn(report->below) > 0);
  gtk_widget_set_sensitive(self->isolate, exists && mpz_cmp_ui(report->d, IDPT_MAX_SIDE) <= 0);
  gtk_widget_set_sensitive(self->copy, exists);
  gtk_widget_set_visible(self->more, exists && self->n_rows < MOST_ROWS);
  gtk_widget_remove_css_class(self->details, "stale");
}

static bool run_report(void *data, IdptJob *job, GError **error)
{
  Request *request = data;
  request->report = idpt_family_report_new(request->d, request->n_rows, job, error);
  return request->report != NULL;
}

static void report_done(void *owner, void *data, const GError *error)
{
  IdptFamiliesPane *self = owner;
  Request *request = data;
  if (error != NULL)
    return;
  g_clear_pointer(&self->report, idpt_family_report_free);
  self->report = g_steal_pointer(&request->report);
  show_report(self);
}

static void free_request(void *data)
{
  Request *request = data;
  mpz_clear(request->d);
  g_clear_pointer(&request->report, idpt_family_report_free);
  g_free(request);
}

/* False if the field holds no d. */
static bool request_report(IdptFamiliesPane *self, size_t n_rows)
{
  static const IdptWork work = {NULL, run_report, report_done, free_request};
  g_autoptr(GError) error = NULL;
  Request *request = g_new0(Request, 1);
  request->n_rows = n_rows;
  mpz_init(request->d);
  const bool blank = idpt_entry_is_blank(self->d);
  if (!blank &&
      idpt_number_parse(gtk_editable_get_text(GTK_EDITABLE(self->d)), request->d, &error) &&
      mpz_sgn(request->d) == 0)
    g_set_error_literal(&error, IDPT_ERROR, IDPT_ERROR_INPUT, _("d is at least 1, as c > b"));

  idpt_entry_show_problem(self->d, error != NULL ? error->message : NULL);
  idpt_label_show(self->problem, error != NULL ? error->message : NULL);
  if (blank || error != NULL) {
    free_request(request);
    return false;
  }
  self->n_rows = n_rows;
  gtk_widget_add_css_class(self->details, "stale");
  idpt_worker_start(&self->worker, &work, self, request);
  return true;
}

static void on_edited(IdptFamiliesPane *self)
{
  if (request_report(self, MORE_ROWS) && !self->following)
    g_object_set(idpt_pane_get_state(IDPT_PANE(self)), "family",
                 gtk_editable_get_text(GTK_EDITABLE(self->d)), NULL);
}

static void on_more(IdptFamiliesPane *self)
{
  request_report(self, self->n_rows + MORE_ROWS);
}

/* A field that already holds the number stays as it was typed. A long number shows its start, and
 * a round one is written as 2e9000. */
static void set_d(IdptFamiliesPane *self, const mpz_t d)
{
  GtkEditable *field = GTK_EDITABLE(self->d);
  if (idpt_number_is(gtk_editable_get_text(field), d))
    return;
  g_autofree char *digits = idpt_number_format_big(d, IDPT_DIGITS_PLAIN);
  size_t length = strlen(digits), zeros = 0;
  while (zeros + 1 < length && digits[length - zeros - 1] == '0')
    zeros++;
  g_autofree char *round = g_strdup_printf("%.*se%zu", (int)(length - zeros), digits, zeros);
  gtk_editable_set_text(field, zeros > MOST_PLAIN_ZEROS ? round : digits);
  gtk_editable_set_position(field, 0);
}

static void on_step(IdptFamiliesPane *self, const GtkWidget *button)
{
  if (self->report != NULL)
    set_d(self, button == self->previous ? self->report->below : self->report->above);
}

static gboolean on_link(IdptFamiliesPane *self, const char *d)
{
  gtk_editable_set_text(GTK_EDITABLE(self->d), d);
  gtk_widget_grab_focus(GTK_WIDGET(self->d));
  return TRUE;
}

/* The family alone: within the query if it has members there, else its first few. */
static void on_isolate(IdptFamiliesPane *self)
{
  IdptState *state = idpt_pane_get_state(IDPT_PANE(self));
  const uint64_t d = mpz_get_ui(self->report->d);
  g_autoptr(IdptBigTriangle) first = idpt_family_first_triangle(self->report->d);
  IdptTriangle triangle;
  IdptQuery query = idpt_state_get_scene(state)->query;
  if (!idpt_big_triangle_to_small(first, &triangle) ||
      !idpt_result_contains(idpt_state_get_result(state), &triangle)) {
    query = idpt_query_open();
    query.per_family = MOST_ROWS;
  }
  query.bounds[IDPT_QUANTITY_D] = (IdptWideInterval){d, d};
  idpt_state_try_query(state, &query);
}

static void on_copy(IdptFamiliesPane *self)
{
  g_autoptr(GString) text = g_string_new("d\tr\tn\ta\tb\tc\n");
  for (unsigned i = 0; i < self->report->candidates->len; i++) {
    const IdptCandidate *row = self->report->candidates->pdata[i];
    const mpz_srcptr values[] = {self->report->d, row->r, row->n, row->a, row->b, row->c};
    for (size_t k = 0; k < G_N_ELEMENTS(values) && row->triangle != NULL; k++) {
      g_autofree char *digits = idpt_number_format_big(values[k], IDPT_DIGITS_PLAIN);
      g_string_append_printf(text, "%s%c", digits, k + 1 < G_N_ELEMENTS(values) ? '\t' : '\n');
    }
  }
  idpt_state_copy(idpt_pane_get_state(IDPT_PANE(self)), text->str);
}

static void add_class(IdptFamiliesPane *self, IdptFamilyClass family_class)
{
  uint64_t members[CLASS_MEMBERS];
  const size_t n_members = idpt_family_class_members(family_class, members, CLASS_MEMBERS);
  g_autofree char *name = g_markup_escape_text(idpt_family_class_name(family_class), -1);
  g_autoptr(GString) markup = g_string_new(NULL);
  g_string_printf(markup, "<b>%s</b>  <span allow_breaks=\"false\">%s</span>\n", name,
                  idpt_family_class_form(family_class));
  for (size_t i = 0; i < n_members; i++) {
    mpz_t d;
    g_autofree char *link = link_to(mpz_roinit_n(d, &members[i], 1));
    g_string_append_printf(markup, "%s%s", i > 0 ? ", " : "", link);
  }
  g_string_append(markup, n_members == CLASS_MEMBERS ? ", …" : "");

  GtkWidget *label = idpt_label_new(markup->str, 0, NULL);
  g_signal_connect_object(label, "activate-link", G_CALLBACK(on_link), self, G_CONNECT_SWAPPED);
  gtk_box_append(self->classes, label);
}

static void changed(IdptPane *pane, IdptChange changes)
{
  IdptFamiliesPane *self = IDPT_FAMILIES_PANE(pane);
  const IdptScene *scene = idpt_pane_get_scene(IDPT_PANE(self));
  const IdptWideInterval d = scene->query.bounds[IDPT_QUANTITY_D];
  if (!(changes & (IDPT_CHANGE_SELECTION | IDPT_CHANGE_QUERY | IDPT_CHANGE_PANES)))
    return;
  self->following = true;
  if (scene->panes.family != NULL) {
    g_autofree char *typed = idpt_number_tidy(gtk_editable_get_text(GTK_EDITABLE(self->d)));
    if (!g_str_equal(typed, scene->panes.family))
      gtk_editable_set_text(GTK_EDITABLE(self->d), scene->panes.family);
  } else if (scene->selected != NULL && scene->selected->kind != IDPT_KIND_NONE) {
    set_d(self, scene->selected->d);
  } else if (d.min == d.max || self->report == NULL) {
    idpt_entry_write(self->d, (uint64_t)MAX(d.min, 1));
  }
  self->following = false;
}

static gboolean grab_focus(GtkWidget *widget)
{
  return gtk_widget_grab_focus(GTK_WIDGET(IDPT_FAMILIES_PANE(widget)->d));
}

static void dispose(GObject *object)
{
  IdptFamiliesPane *self = IDPT_FAMILIES_PANE(object);
  g_clear_pointer(&self->report, idpt_family_report_free);
  G_OBJECT_CLASS(idpt_families_pane_parent_class)->dispose(object);
}

static void idpt_families_pane_class_init(IdptFamiliesPaneClass *class)
{
  G_OBJECT_CLASS(class)->dispose = dispose;
  IDPT_PANE_CLASS(class)->changed = changed;
  GTK_WIDGET_CLASS(class)->grab_focus = grab_focus;
  g_type_ensure(IDPT_TYPE_HIDDEN_NOTICE);
  IDPT_SET_TEMPLATE(class, IdptFamiliesPane, "families-pane", IDPT_CHILD(d), IDPT_CHILD(problem),
                    IDPT_CHILD(title), IDPT_CHILD(summary), IDPT_CHILD(nearest),
                    IDPT_CHILD(previous), IDPT_CHILD(details), IDPT_CHILD(more),
                    IDPT_CHILD(isolate), IDPT_CHILD(copy), IDPT_CHILD(candidates),
                    IDPT_CHILD(classes), IDPT_HANDLER(on_edited), IDPT_HANDLER(on_more),
                    IDPT_HANDLER(on_link), IDPT_HANDLER(on_step), IDPT_HANDLER(on_isolate),
                    IDPT_HANDLER(on_copy));
}

static void idpt_families_pane_init(IdptFamiliesPane *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  for (IdptFamilyClass each = IDPT_CLASS_FIRST; each <= IDPT_CLASS_GENERAL; each++)
    add_class(self, each);
}
