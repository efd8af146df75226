/* The selection in Berggren's tree, in three columns: its line of descent from the root, its
 * children, and theirs. Where that is too wide, it is an indented list. Triangles of one family
 * have one colour. */
#include "explain/berggren.h"
#include "explain/big-integer.h"
#include "figure/chart/chart.h"
#include "plot/model/palette.h"

#include <glib/gi18n.h>

#define PADDING 7.0    /* beside the text in a box */
#define LEAST_GAP 14.0 /* between columns */
#define MOST_GAP 90.0
#define TWO_LINES 38.0 /* the height of a row that has room for d under the sides */
#define MOST_ROW 58.0
#define LEAST_ROW 18.0
#define INDENT 20.0
#define SMALL_TYPE 0.7 /* of the full size: any less is worth avoiding */
#define FOOTNOTES (2 * IDPT_CHART_LINE)
enum {
  N_COLUMNS = 3,
  N_ROWS = IDPT_N_CHILDREN * IDPT_N_CHILDREN,
  MOST_NODES = N_ROWS + IDPT_N_CHILDREN + N_ROWS,
  FEWEST_DIGITS = 6,
};

typedef struct Node {
  IdptBigTriangle *triangle; /* NULL for the ancestors that are left out */
  unsigned column, row;
  const struct Node *parent;
  const IdptText *text;
  IdptRect box;
} Node;

typedef struct {
  IdptChart *chart;
  Node nodes[MOST_NODES]; /* the first is the selection */
  unsigned n_nodes;
  mpz_t n_left_out;
  double widths[N_COLUMNS];
  bool as_list;
} Tree;

typedef enum {
  D_BELOW,
  D_BESIDE,
  D_LEFT_OUT,
} DPlace;

static Node *add_node(Tree *tree, IdptBigTriangle *triangle, unsigned column, unsigned row,
                      const Node *parent)
{
  tree->nodes[tree->n_nodes] = (Node){triangle, column, row, .parent = parent};
  return &tree->nodes[tree->n_nodes++];
}

/* A long line of descent keeps the root and the nearest ancestors. */
static void add_ancestors(Tree *tree, IdptBigTriangle *idpt)
{
  /* Long numbers on a small canvas will make a list, where each ancestor costs a row. */
  const IdptRect room = tree->chart->room;
  const bool cramped =
      mpz_cmp_ui(idpt->c, 100000) > 0 && room.width < 450 && room.height < MOST_NODES * LEAST_ROW;
  const unsigned n_rows = cramped ? N_ROWS / 2 + 1 : N_ROWS;
  idpt_berggren_count_ancestors(idpt, tree->n_left_out);
  const bool all_fit = mpz_cmp_ui(tree->n_left_out, n_rows) < 0;
  const unsigned n_nearest = all_fit ? (unsigned)mpz_get_ui(tree->n_left_out) : n_rows - 3;
  Node *node = add_node(tree, idpt, 0, all_fit ? MAX(n_nearest, N_ROWS / 2) : n_rows - 1, NULL);
  for (unsigned i = 0; i < n_nearest; i++) {
    Node *parent = add_node(tree, idpt_berggren_new_parent(node->triangle), 0, node->row - 1, NULL);
    node->parent = parent;
    node = parent;
  }
  if (all_fit)
    return;
  mpz_sub_ui(tree->n_left_out, tree->n_left_out, n_nearest + 1);
  const Node *root =
      add_node(tree, idpt_big_triangle_new_small(&(IdptTriangle){3, 4, 5}), 0, 0, NULL);
  node->parent = add_node(tree, NULL, 0, 1, root);
}

static void add_descendants(Tree *tree)
{
  for (unsigned i = 0; i < IDPT_N_CHILDREN; i++) {
    const Node *child = add_node(tree, idpt_berggren_new_child(tree->nodes[0].triangle, i), 1,
                                 IDPT_N_CHILDREN * i + 1, tree->nodes);
    for (unsigned j = 0; j < IDPT_N_CHILDREN; j++)
      add_node(tree, idpt_berggren_new_child(child->triangle, j), 2, IDPT_N_CHILDREN * i + j,
               child);
  }
}

static const IdptText *write_node(Tree *tree, const Node *node, size_t digits, DPlace place)
{
  IdptChart *chart = tree->chart;
  if (node->triangle == NULL)
    return idpt_sketch_text(
        chart->sketch, "<small>%s</small>",
        /* Translators: so many more ancestors, at least two. */
        idpt_chart_printf(chart, _("%s more"),
                          idpt_chart_number(chart, tree->n_left_out, 0, digits)));
  const char *sides = idpt_chart_sides(chart, node->triangle, digits);
  if (node == tree->nodes)
    sides = idpt_chart_printf(chart, "<b>%s</b>", sides);
  if (place == D_LEFT_OUT)
    return idpt_sketch_text(chart->sketch, "%s", sides);
  return idpt_sketch_text(
      chart->sketch, "%s%s<small><i>d</i> = %s</small>", sides, place == D_BELOW ? "\n" : "\u2002",
      idpt_chart_number(chart, node->triangle->d, IDPT_HIDE_B | IDPT_HIDE_C, digits));
}

/* In the list, each node has a row of its own. */
static unsigned count_rows(const Tree *tree)
{
  return tree->as_list ? tree->n_nodes : N_ROWS;
}

static unsigned row_of(const Tree *tree, const Node *node)
{
  if (!tree->as_list)
    return node->row;
  if (node->column > 0)
    return (unsigned)(node - tree->nodes); /* descendants were added in this order, and last */
  return node->parent != NULL ? row_of(tree, node->parent) + 1 : 0;
}

static double get_width(const Tree *tree, double gap)
{
  const double *widths = tree->widths;
  return tree->as_list ? fmax(widths[0], fmax(widths[1] + INDENT, widths[2] + 2 * INDENT))
                       : widths[0] + widths[1] + widths[2] + 2 * gap;
}

/* Gives each node its text. Returns the width that the tree then needs. */
static double write_nodes(Tree *tree, size_t digits, DPlace place)
{
  memset(tree->widths, 0, sizeof tree->widths);
  for (Node *node = tree->nodes; node < tree->nodes + tree->n_nodes; node++) {
    node->text = write_node(tree, node, digits, place);
    tree->widths[node->column] =
        fmax(tree->widths[node->column], node->text->size.width + 2 * PADDING);
  }
  return get_width(tree, LEAST_GAP);
}

/* Chooses columns, unless the list saves the type from being small. Returns how far it must shrink.
 */
static double arrange(Tree *tree, size_t digits)
{
  const IdptRect room = tree->chart->room;
  tree->as_list = false;
  const double in_columns = fmin(room.width / write_nodes(tree, digits, D_LEFT_OUT), 1);
  tree->as_list = true;
  const double in_list =
      fmin(room.width / get_width(tree, 0), room.height / (tree->n_nodes * LEAST_ROW + FOOTNOTES));
  tree->as_list = in_columns < SMALL_TYPE && in_list > in_columns;
  return tree->as_list ? fmin(in_list, 1) : in_columns;
}

/* Whole numbers come before full-size type, and that before the values of d. */
static void fit(Tree *tree)
{
  IdptChart *chart = tree->chart;
  size_t digits = IDPT_NOTE_DIGITS;
  double factor =
      mpz_sizeinbase(tree->nodes[0].triangle->c, 10) < digits ? arrange(tree, digits) : 0;
  if (factor < SMALL_TYPE)
    factor = arrange(tree, digits = FEWEST_DIGITS);
  idpt_chart_shrink(chart, factor);
  const bool tall = chart->room.height - FOOTNOTES >= count_rows(tree) * TWO_LINES;
  if (write_nodes(tree, digits, tall ? D_BELOW : D_BESIDE) > chart->room.width)
    write_nodes(tree, digits, D_LEFT_OUT);
}

static void place_boxes(Tree *tree)
{
  const IdptRect room = tree->chart->room;
  const double *widths = tree->widths;
  const double gap = fmin((room.width - get_width(tree, 0)) / 2, MOST_GAP);
  const double row = room.height / count_rows(tree);

  double lefts[N_COLUMNS] = {room.x + (room.width - get_width(tree, gap)) / 2};
  for (unsigned i = 1; i < N_COLUMNS; i++)
    lefts[i] = lefts[i - 1] + (tree->as_list ? INDENT : widths[i - 1] + gap);
  for (Node *node = tree->nodes; node < tree->nodes + tree->n_nodes; node++) {
    const double height = CLAMP(row - 7, node->text->size.height + 1, node->text->size.height + 7);
    node->box =
        (IdptRect){lefts[node->column], room.y + (row_of(tree, node) + 0.5) * row - height / 2,
                   widths[node->column], height};
  }
}

/* By the rank of its d among those shown, which keeps the colours as far apart as they can be. */
static IdptColour colour_of(const Tree *tree, const IdptBigTriangle *triangle)
{
  unsigned n_below = 0, n_families = 0;
  for (const Node *node = tree->nodes; node < tree->nodes + tree->n_nodes; node++) {
    bool is_new = node->triangle != NULL;
    for (const Node *earlier = tree->nodes; is_new && earlier < node; earlier++)
      is_new = earlier->triangle == NULL || mpz_cmp(earlier->triangle->d, node->triangle->d) != 0;
    n_families += is_new;
    n_below += is_new && mpz_cmp(node->triangle->d, triangle->d) < 0;
  }
  return idpt_palette_ramp(tree->chart->canvas->style, n_below / fmax(n_families - 1, 1));
}

static void add_branch(const Tree *tree, const Node *node)
{
  IdptSketch *sketch = tree->chart->sketch;
  const IdptPen pen = idpt_pen_stroke(IDPT_INK_MUTED, 1);
  const IdptRect from = node->parent->box, to = node->box;
  if (node->column == 0) {
    const double x = to.x + to.width / 2;
    idpt_sketch_add_line(sketch, pen, (IdptVec){x, from.y + from.height}, (IdptVec){x, to.y});
    return;
  }
  const IdptVec start = {from.x + from.width, from.y + from.height / (tree->as_list ? 1 : 2)},
                end = {to.x, to.y + to.height / 2};
  const double x = tree->as_list ? from.x + INDENT / 2 : (start.x + end.x) / 2;
  idpt_sketch_add_line(sketch, pen, (IdptVec){x, start.y}, (IdptVec){x, end.y});
  idpt_sketch_add_line(sketch, pen, (IdptVec){x, end.y}, end);
  /* The middle child draws the stem that all three share. */
  if (!tree->as_list && node->row == (node->column == 1 ? N_ROWS / 2 : node->parent->row))
    idpt_sketch_add_line(sketch, pen, start, (IdptVec){x, start.y});
}

static void add_box(const Tree *tree, const Node *node)
{
  IdptChart *chart = tree->chart;
  const IdptRect box = node->box;
  const bool selected = node == tree->nodes;
  idpt_sketch_add_label(chart->sketch, node->text,
                        node->triangle != NULL ? IDPT_INK_TEXT : IDPT_INK_MUTED,
                        (IdptVec){box.x + box.width / 2 + 1.5, box.y + box.height / 2}, 0.5);
  if (node->triangle == NULL)
    return;
  const IdptColour colour = colour_of(tree, node->triangle);
  const IdptPolygon outline = idpt_rect_to_polygon(box);
  idpt_sketch_add_polygon(chart->sketch,
                          (IdptPen){IDPT_INK_TEXT, .opacity = 0.16, .colour = colour}, outline);
  idpt_sketch_add_polygon(chart->sketch, (IdptPen){IDPT_INK_TEXT, .opacity = 1, .colour = colour},
                          idpt_rect_to_polygon((IdptRect){box.x, box.y, 4, box.height}));
  idpt_sketch_add_polygon(chart->sketch,
                          selected ? idpt_pen_stroke(IDPT_INK_TEXT, 1.8)
                                   : (IdptPen){IDPT_INK_TEXT, 0.8, 1, .colour = colour},
                          outline);
  idpt_chart_add_place(chart, outline, 2, node->triangle, selected);
}

static void add_tree(IdptChart *chart)
{
  Tree tree = {.chart = chart};
  mpz_init(tree.n_left_out);
  add_ancestors(&tree, idpt_big_triangle_new_reduced(chart->canvas->triangle));
  add_descendants(&tree);
  fit(&tree);
  idpt_chart_limit_height(chart, count_rows(&tree) * MOST_ROW + FOOTNOTES);
  idpt_chart_note_multiple(chart, tree.nodes[0].triangle);
  idpt_chart_add_footnote(chart, _("Berggren’s tree, coloured by <i>d</i>"));
  place_boxes(&tree);
  for (const Node *node = tree.nodes; node < tree.nodes + tree.n_nodes; node++)
    if (node->parent != NULL)
      add_branch(&tree, node);
  for (const Node *node = tree.nodes; node < tree.nodes + tree.n_nodes; node++)
    add_box(&tree, node);
  for (unsigned i = 0; i < tree.n_nodes; i++)
    idpt_big_triangle_unref(tree.nodes[i].triangle);
  mpz_clear(tree.n_left_out);
}

static char *say_sides(const IdptFigureValues *values, const IdptBigTriangle *triangle)
{
  g_autofree char *a = idpt_figure_values_say(values, triangle->a, IDPT_HIDE_A);
  g_autofree char *b = idpt_figure_values_say(values, triangle->b, IDPT_HIDE_B);
  g_autofree char *c = idpt_figure_values_say(values, triangle->c, IDPT_HIDE_C);
  return g_strdup_printf("(%s, %s, %s)", a, b, c);
}

static char *describe(const IdptFigureValues *values)
{
  g_autoptr(IdptBigTriangle) idpt = idpt_big_triangle_new_reduced(values->triangle);
  g_autoptr(IdptBigTriangle) parent = idpt_berggren_new_parent(idpt);
  g_auto(GStrv) children = g_new0(char *, IDPT_N_CHILDREN + 1);
  for (unsigned i = 0; i < IDPT_N_CHILDREN; i++) {
    g_autoptr(IdptBigTriangle) child = idpt_berggren_new_child(idpt, i);
    children[i] = say_sides(values, child);
  }
  if (parent == NULL)
    return g_strdup_printf(
        _("Its IDPT is the root of Berggren’s tree, with the children %s, %s and %s."), children[0],
        children[1], children[2]);
  g_autofree char *sides = say_sides(values, parent);
  return g_strdup_printf(
      _("In Berggren’s tree its IDPT has the parent %s and the children %s, %s and %s."), sides,
      children[0], children[1], children[2]);
}

const IdptFigureClass idpt_figure_tree = {
    .name = "tree",
    .title = N_("Tree of Triangles"),
    .tooltip = N_("Its ancestors and descendants in Berggren’s tree"),
    .draw = idpt_chart_draw,
    .chart = &(const IdptChartClass){add_tree, {260, 225}},
    .describe = describe,
};
