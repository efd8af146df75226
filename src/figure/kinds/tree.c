/* The selection in Berggren's tree: a column for its line of descent from the root, and one for
 * each generation after it that there is room for. Where columns are too wide, it is an indented
 * list. Triangles of one family have one colour. */
#include "explain/berggren.h"
#include "explain/big-integer.h"
#include "figure/chart/family-colours.h"

#include <glib/gi18n.h>

#define PADDING 7.0    /* beside the text in a box */
#define LEAST_GAP 14.0 /* between columns */
#define MOST_GAP 90.0
#define TWO_LINES 38.0 /* the height of a row that has room for d under the sides */
#define MOST_ROW 58.0
#define LEAST_ROW 18.0
#define INDENT 20.0
#define SMALL_TYPE 0.85 /* of the full size: any less is worth avoiding */
enum {
  MOST_GENERATIONS = 4,
  MOST_DESCENDANTS = 3 + 9 + 27 + 81,
  MOST_LINE = 13, /* nodes in the line of descent */
  LEAST_LINE = 5,
  FEWEST_DIGITS = 6,
};

typedef struct Node {
  IdptBigTriangle *triangle; /* NULL for the ancestors that are left out */
  unsigned column;
  double place; /* of its middle, from 0 at the top of the columns to 1 at the bottom */
  const struct Node *parent;
  const IdptText *text;
  IdptRect box;
} Node;

typedef struct {
  IdptChart *chart;
  IdptBigTriangle *idpt;
  mpz_t n_ancestors;
  unsigned n_generations;
  Node nodes[MOST_LINE + MOST_DESCENDANTS]; /* the first is the selection */
  unsigned n_nodes;
  mpz_t n_left_out;
  double widths[MOST_GENERATIONS + 1];
  bool as_list;
} Tree;

typedef enum {
  D_BELOW,
  D_BESIDE,
  D_LEFT_OUT,
} DPlace;

static Node *add_node(Tree *tree, IdptBigTriangle *triangle, unsigned column, double place,
                      const Node *parent)
{
  tree->nodes[tree->n_nodes] = (Node){triangle, column, place, .parent = parent};
  return &tree->nodes[tree->n_nodes++];
}

static void clear_nodes(Tree *tree)
{
  while (tree->n_nodes > 0)
    idpt_big_triangle_unref(tree->nodes[--tree->n_nodes].triangle);
}

/* How many rows columns have: one for each of the last generation. */
static unsigned count_column_rows(unsigned n_generations)
{
  return MAX((unsigned)pow(IDPT_N_CHILDREN, n_generations), LEAST_LINE);
}

/* A long line of descent keeps the root and the nearest ancestors. */
static void add_ancestors(Tree *tree)
{
  const unsigned n_rows = MIN(count_column_rows(tree->n_generations), MOST_LINE);
  const bool all_fit = mpz_cmp_ui(tree->n_ancestors, n_rows) < 0;
  const unsigned n_nearest = all_fit ? (unsigned)mpz_get_ui(tree->n_ancestors) : n_rows - 3;
  const unsigned last_row = all_fit ? MAX(n_nearest, n_rows / 2) : n_rows - 1;
  const double row = 1.0 / n_rows;
  Node *node = add_node(tree, idpt_big_triangle_ref(tree->idpt), 0, (last_row + 0.5) * row, NULL);
  for (unsigned i = 0; i < n_nearest; i++) {
    Node *parent =
        add_node(tree, idpt_berggren_new_parent(node->triangle), 0, node->place - row, NULL);
    node->parent = parent;
    node = parent;
  }
  if (all_fit)
    return;
  mpz_sub_ui(tree->n_left_out, tree->n_ancestors, n_nearest + 1);
  const Node *root =
      add_node(tree, idpt_big_triangle_new_small(&(IdptTriangle){3, 4, 5}), 0, row / 2, NULL);
  node->parent = add_node(tree, NULL, 0, 1.5 * row, root);
}

/* The children share the height from `top` on, each with its own descendants. */
static void add_descendants(Tree *tree, const Node *parent, double top, double height)
{
  const double share = height / IDPT_N_CHILDREN;
  for (unsigned i = 0; i < IDPT_N_CHILDREN && parent->column < tree->n_generations; i++) {
    const Node *child = add_node(tree, idpt_berggren_new_child(parent->triangle, i),
                                 parent->column + 1, top + (i + 0.5) * share, parent);
    add_descendants(tree, child, top + i * share, share);
  }
}

static void make_nodes(Tree *tree, unsigned n_generations)
{
  clear_nodes(tree);
  tree->n_generations = n_generations;
  add_ancestors(tree);
  add_descendants(tree, tree->nodes, 0, 1);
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
  return idpt_sketch_text(chart->sketch, "%s%s<small><i>d</i> = %s</small>", sides,
                          place == D_BELOW ? "\n" : "\u2002",
                          idpt_chart_family(chart, node->triangle, digits));
}

/* In the list, each node has a row of its own. */
static unsigned count_rows(const Tree *tree)
{
  return tree->as_list ? tree->n_nodes : count_column_rows(tree->n_generations);
}

static unsigned row_in_list(const Tree *tree, const Node *node)
{
  if (node->column > 0)
    return (unsigned)(node - tree->nodes); /* descendants were added in this order, and last */
  return node->parent != NULL ? row_in_list(tree, node->parent) + 1 : 0;
}

static double get_width(const Tree *tree, double gap)
{
  double width = tree->widths[0];
  for (unsigned i = 1; i <= tree->n_generations; i++)
    width =
        tree->as_list ? fmax(width, tree->widths[i] + i * INDENT) : width + gap + tree->widths[i];
  return width;
}

/* The most that the lines under the tree take. */
static double get_notes_height(const Tree *tree)
{
  const bool multiple = tree->chart->canvas->triangle->kind == IDPT_KIND_DPT;
  return IDPT_KEY_HEIGHT + (multiple ? 2 : 1) * IDPT_CHART_LINE;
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

/* How far the type must shrink for this many rows to fit. */
static double fit_rows(const Tree *tree, unsigned n_rows)
{
  return fmin(tree->chart->room.height / (n_rows * LEAST_ROW + get_notes_height(tree)), 1);
}

/* Chooses columns, unless the list saves the type from being small. Returns how far it must shrink.
 */
static double arrange(Tree *tree, size_t digits)
{
  const double room = tree->chart->room.width;
  tree->as_list = false;
  const double in_columns =
      fmin(room / write_nodes(tree, digits, D_LEFT_OUT), fit_rows(tree, count_rows(tree)));
  tree->as_list = true;
  const double in_list = fmin(room / get_width(tree, 0), fit_rows(tree, count_rows(tree)));
  tree->as_list = in_columns < SMALL_TYPE && in_list > in_columns;
  return tree->as_list ? in_list : in_columns;
}

/* Makes as many generations as fit without small type, or else one. Returns as arrange() does. */
static double make_deepest(Tree *tree, size_t digits)
{
  double factor = 0;
  for (unsigned n = MOST_GENERATIONS; n > 0 && factor < SMALL_TYPE; n--)
    if (n == 1 || fit_rows(tree, count_column_rows(n)) >= SMALL_TYPE) {
      make_nodes(tree, n);
      factor = arrange(tree, digits);
    }
  return factor;
}

/* Whole numbers come before depth, and that before the values of d, which the key has too. */
static void fit(Tree *tree)
{
  IdptChart *chart = tree->chart;
  size_t digits = IDPT_NOTE_DIGITS;
  double factor = mpz_sizeinbase(tree->idpt->c, 10) < digits ? make_deepest(tree, digits) : 0;
  if (factor < SMALL_TYPE)
    factor = make_deepest(tree, digits = FEWEST_DIGITS);
  idpt_chart_shrink(chart, factor);
  const bool tall = chart->room.height - get_notes_height(tree) >= count_rows(tree) * TWO_LINES;
  if (write_nodes(tree, digits, tall ? D_BELOW : D_BESIDE) > chart->room.width)
    write_nodes(tree, digits, D_LEFT_OUT);
}

static void place_boxes(Tree *tree)
{
  const IdptRect room = tree->chart->room;
  const double *widths = tree->widths;
  const double gap = fmin((room.width - get_width(tree, 0)) / tree->n_generations, MOST_GAP);
  const double row = room.height / count_rows(tree);

  double lefts[MOST_GENERATIONS + 1] = {room.x + (room.width - get_width(tree, gap)) / 2};
  for (unsigned i = 1; i <= tree->n_generations; i++)
    lefts[i] = lefts[i - 1] + (tree->as_list ? INDENT : widths[i - 1] + gap);
  for (Node *node = tree->nodes; node < tree->nodes + tree->n_nodes; node++) {
    const double height = CLAMP(row - 7, node->text->size.height + 1, node->text->size.height + 7);
    const double middle =
        tree->as_list ? (row_in_list(tree, node) + 0.5) * row : node->place * room.height;
    node->box =
        (IdptRect){lefts[node->column], room.y + middle - height / 2, widths[node->column], height};
  }
}

static GPtrArray *list_families(const Tree *tree)
{
  GPtrArray *families = g_ptr_array_new();
  for (const Node *node = tree->nodes; node < tree->nodes + tree->n_nodes; node++)
    if (node->triangle != NULL)
      g_ptr_array_add(families, node->triangle->d);
  idpt_families_sort(families);
  return families;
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
  /* The first child draws the stem that all three share. */
  if (!tree->as_list && node[-1].column < node->column)
    idpt_sketch_add_line(sketch, pen, start, (IdptVec){x, start.y});
}

static void add_box(const Tree *tree, const Node *node, const GPtrArray *families)
{
  IdptChart *chart = tree->chart;
  const IdptRect box = node->box;
  const bool selected = node == tree->nodes;
  idpt_sketch_add_label(chart->sketch, node->text,
                        node->triangle != NULL ? IDPT_INK_TEXT : IDPT_INK_MUTED,
                        (IdptVec){box.x + box.width / 2 + 1.5, box.y + box.height / 2}, 0.5);
  if (node->triangle == NULL)
    return;
  const IdptColour colour = idpt_chart_family_colour(chart, families, node->triangle->d);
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
  g_autoptr(IdptBigTriangle) idpt = idpt_big_triangle_new_reduced(chart->canvas->triangle);
  Tree tree = {.chart = chart, .idpt = idpt};
  mpz_inits(tree.n_ancestors, tree.n_left_out, NULL);
  idpt_berggren_count_ancestors(idpt, tree.n_ancestors);
  fit(&tree);
  idpt_chart_limit_height(chart, count_rows(&tree) * MOST_ROW + get_notes_height(&tree));
  idpt_chart_note_multiple(chart, idpt);
  g_autoptr(GPtrArray) families = list_families(&tree);
  idpt_chart_add_family_key(chart, families);
  idpt_chart_add_footnote(chart, _("Berggren’s tree, coloured by <i>d</i> = <i>c</i> − <i>b</i>"));
  place_boxes(&tree);
  for (const Node *node = tree.nodes; node < tree.nodes + tree.n_nodes; node++)
    if (node->parent != NULL)
      add_branch(&tree, node);
  for (const Node *node = tree.nodes; node < tree.nodes + tree.n_nodes; node++)
    add_box(&tree, node, families);
  clear_nodes(&tree);
  mpz_clears(tree.n_ancestors, tree.n_left_out, NULL);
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
    .colours_families = true,
};
