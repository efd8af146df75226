#include "app/explain/derivation-pane.h"

#include "app/explain/hidden-notice.h"
#include "app/explain/triangle-link.h"
#include "app/widgets.h"
#include "explain/derivation.h"

#include <glib/gi18n.h>

struct _IdptDerivationPane {
  IdptPane parent;
  GtkGrid *lines;
  GtkWidget *tools;
  IdptWorker worker;
  struct Working *shown;
};

/* Every form is made on the worker: at 10,000 digits, writing the numbers out takes a while. */
typedef struct Working {
  IdptBigTriangle *triangle;
  IdptStyle style;
  IdptDerivation *derivation;
  GPtrArray *lines;
  char *text, *latex;
} Working;

G_DEFINE_FINAL_TYPE(IdptDerivationPane, idpt_derivation_pane, IDPT_TYPE_PANE)

static void clear_working(void *data)
{
  Working *working = data;
  idpt_big_triangle_unref(working->triangle);
  g_clear_pointer(&working->derivation, idpt_derivation_free);
  g_clear_pointer(&working->lines, g_ptr_array_unref);
  g_free(working->text);
  g_free(working->latex);
}

static void release_working(void *data)
{
  g_rc_box_release_full(data, clear_working);
}

static bool run_derive(void *data, IdptJob *job, GError **error)
{
  Working *working = data;
  working->derivation = idpt_derivation_new(working->triangle, job, error);
  if (working->derivation == NULL)
    return false;
  g_autofree char *d = idpt_colour_format(idpt_style_colour(&working->style, IDPT_INK_D));
  g_autofree char *m = idpt_colour_format(idpt_style_colour(&working->style, IDPT_INK_M));
  g_autofree char *n = idpt_colour_format(idpt_style_colour(&working->style, IDPT_INK_N));
  working->lines = idpt_derivation_to_lines(working->derivation, &(IdptLetterColours){d, m, n});
  working->text = idpt_derivation_to_text(working->derivation);
  working->latex = idpt_derivation_to_latex(working->derivation);
  return true;
}

static void add_heading(GtkGrid *grid, const char *text, int *row)
{
  g_autofree char *markup = g_markup_escape_text(text, -1);
  GtkWidget *label = idpt_label_new(markup, 0, "heading");
  gtk_widget_set_margin_top(label, *row > 0 ? 12 : 0);
  gtk_grid_attach(grid, label, 0, (*row)++, 3, 1);
}

static void add_line(GtkGrid *grid, const IdptDerivationLine *line, int *row)
{
  if (line->heading != NULL)
    add_heading(grid, line->heading, row);
  if (line->left == NULL) {
    gtk_grid_attach(grid, idpt_label_new(line->right, 0, NULL), 0, (*row)++, 3, 1);
  } else {
    GtkWidget *cells[] = {idpt_label_new(line->left, 1, "maths"), idpt_label_new("=", 0, "maths"),
                          idpt_label_new(line->right, 0, "maths")};
    for (int column = 0; column < 3; column++) {
      g_object_set(cells[column], "wrap", column == 2, "hexpand", column == 2, "valign",
                   GTK_ALIGN_BASELINE, NULL);

      gtk_grid_attach(grid, cells[column], column, *row, 1, 1);
    }
    (*row)++;
  }
  if (line->note != NULL) {
    const int indent = line->left != NULL ? 2 : 0;
    gtk_grid_attach(grid, idpt_label_new(line->note, 0, "note"), indent, (*row)++, 3 - indent, 1);
  }
}

static void add_relatives(IdptDerivationPane *self, const GPtrArray *relatives, int *row)
{
  if (relatives->len > 0)
    add_heading(self->lines, _("Related triangles"), row);
  for (unsigned i = 0; i < relatives->len; i++) {
    const IdptRelative *relative = relatives->pdata[i];
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    gtk_box_append(GTK_BOX(box), g_object_new(GTK_TYPE_LABEL, "label", relative->relation, "wrap",
                                              TRUE, "xalign", 0.0F, NULL));
    gtk_box_append(GTK_BOX(box), idpt_triangle_link_new(relative->triangle,
                                                        idpt_pane_get_state(IDPT_PANE(self))));
    gtk_grid_attach(self->lines, box, 0, (*row)++, 3, 1);
  }
}

/* NULL shows nothing. */
static void show_working(IdptDerivationPane *self, Working *working)
{
  g_clear_pointer(&self->shown, release_working);
  idpt_widget_remove_children(GTK_WIDGET(self->lines));
  gtk_widget_remove_css_class(GTK_WIDGET(self->lines), "stale");
  gtk_widget_set_sensitive(self->tools, working != NULL);
  if (working == NULL)
    return;

  self->shown = g_rc_box_acquire(working);
  int row = 0;
  for (unsigned i = 0; i < working->lines->len; i++)
    add_line(self->lines, working->lines->pdata[i], &row);
  add_relatives(self, idpt_derivation_get_relatives(working->derivation), &row);

  /* Mathematics runs left to right in any language, and the notes keep with it. */
  for (GtkWidget *child = gtk_widget_get_first_child(GTK_WIDGET(self->lines)); child != NULL;
       child = gtk_widget_get_next_sibling(child))
    gtk_widget_set_direction(child, GTK_TEXT_DIR_LTR);
}

static void derive_done(void *owner, void *data, const GError *error)
{
  show_working(owner, error == NULL ? data : NULL);
}

static void changed(IdptPane *pane, IdptChange changes)
{
  static const IdptWork work = {NULL, run_derive, derive_done, release_working};
  IdptDerivationPane *self = IDPT_DERIVATION_PANE(pane);
  const IdptScene *scene = idpt_pane_get_scene(IDPT_PANE(self));
  if (!(changes & (IDPT_CHANGE_SELECTION | IDPT_CHANGE_STYLE | IDPT_CHANGE_FIGURE)))
    return;
  g_autoptr(IdptBigTriangle) selected = idpt_figure_get_triangle(scene->selected, &scene->figure);
  if (!(changes & IDPT_CHANGE_STYLE) && !idpt_worker_is_busy(&self->worker) &&
      self->shown != NULL && idpt_big_triangle_equal(selected, self->shown->triangle))
    return;

  idpt_worker_cancel(&self->worker);
  if (selected == NULL) {
    show_working(self, NULL);
    if (idpt_figure_has_own_legs(&scene->figure))
      gtk_grid_attach(
          self->lines,
          g_object_new(GTK_TYPE_LABEL, "label",
                       _("The figure’s hypotenuse is not whole, so it has no d, m and n."), "wrap",
                       TRUE, "xalign", 0.0, NULL),
          0, 0, 3, 1);
    return;
  }
  Working *working = g_rc_box_new0(Working);
  working->triangle = idpt_big_triangle_ref(selected);
  working->style = idpt_pane_get_style(IDPT_PANE(self));
  gtk_widget_add_css_class(GTK_WIDGET(self->lines), "stale");
  idpt_worker_start(&self->worker, &work, self, working);
}

static void on_copy_text(IdptDerivationPane *self)
{
  idpt_state_copy(idpt_pane_get_state(IDPT_PANE(self)), self->shown->text);
}

static void on_copy_latex(IdptDerivationPane *self)
{
  idpt_state_copy(idpt_pane_get_state(IDPT_PANE(self)), self->shown->latex);
}

static void dispose(GObject *object)
{
  IdptDerivationPane *self = IDPT_DERIVATION_PANE(object);
  g_clear_pointer(&self->shown, release_working);
  G_OBJECT_CLASS(idpt_derivation_pane_parent_class)->dispose(object);
}

static void idpt_derivation_pane_class_init(IdptDerivationPaneClass *class)
{
  G_OBJECT_CLASS(class)->dispose = dispose;
  IDPT_PANE_CLASS(class)->changed = changed;
  g_type_ensure(IDPT_TYPE_HIDDEN_NOTICE);
  IDPT_SET_TEMPLATE(class, IdptDerivationPane, "derivation-pane", IDPT_CHILD(lines),
                    IDPT_CHILD(tools), IDPT_HANDLER(on_copy_text), IDPT_HANDLER(on_copy_latex));
}

static void idpt_derivation_pane_init(IdptDerivationPane *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  gtk_widget_set_direction(GTK_WIDGET(self->lines), GTK_TEXT_DIR_LTR);
}
