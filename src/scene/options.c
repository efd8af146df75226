/* Each option is declared here, once. From this table come its command-line argument and help, its
 * key in a saved view, and in the window its property, its action and its place in Undo. */
#include "scene/options.h"

#include <glib/gi18n.h>

/* The type of value, and the member of IdptScene that holds it, which must be of that C type. */
/* NOLINTBEGIN(bugprone-macro-parentheses): a type cannot stand in parentheses */
#define VALUE(value_type, c_type, member)                                                          \
  .type = &idpt_type_##value_type, .offset = _Generic(((IdptScene *)NULL)->member, c_type          \
                                                      : offsetof(IdptScene, member))
/* NOLINTEND(bugprone-macro-parentheses) */
#define SWITCH(member) VALUE(switch, bool, member)
#define CHOICE(member, names) VALUE(choice, unsigned, member), .choices = (names)
#define CHOICES(member, names) VALUE(choices, unsigned, member), .choices = (names)
#define COUNT(member, most) VALUE(count, unsigned, member), .limit = (most), .value_name = "N"
#define POSITIVE(member)                                                                           \
  VALUE(positive, uint64_t, member), .limit = IDPT_MAX_SIDE, .value_name = "N"
#define TEXT(member) VALUE(text, char *, member), .value_name = "TEXT", .undo_step = true
#define TRIANGLES(member)                                                                          \
  VALUE(triangles, GPtrArray *, member), .value_name = "A,B,C", .undo_step = true

#define FIND_ADVICE N_("For one value of up to 10,000 digits, use “idpt find”.")

static const char *const colourings[] = {"auto", "cycle", "log", "pinned", NULL};
static const char *const groups[] = {"auto", "values", "bins", NULL};
static const char *const sides[] = {"a", "b", "c", NULL};
static const char *const panes[] = {"none", "controls", "plot", "table", "figure", NULL};
static const char *const explanations[] = {"", "none", "derivation", "families", NULL};
static const char *extra_columns[1 + IDPT_N_QUANTITIES + 1] = {"none"};
static const char *algorithm_columns[1 + IDPT_N_QUANTITIES + 1] = {"none"};
static const char *sort_keys[IDPT_N_QUANTITIES + 1], *figures[IDPT_N_FIGURES + 1];

const char *idpt_quantity_names[IDPT_N_QUANTITIES + 1];

static void add_options(GArray *table)
{
  const IdptOption options[] = {
      {"per-family", IDPT_SECTION_QUERY, POSITIVE(query.per_family),
       .help = N_("Only the first N matches of each d")},
      {"side", IDPT_SECTION_QUERY, POSITIVE(query.side), .advice = FIND_ADVICE,
       .help = N_("a, b or c equals N")},
      {"leg", IDPT_SECTION_QUERY, POSITIVE(query.leg), .advice = FIND_ADVICE,
       .help = N_("a or b equals N")},
      {"multiples", IDPT_SECTION_QUERY, SWITCH(query.multiples),
       .help = N_("Include the multiples of IDPTs")},
      {"where", IDPT_SECTION_QUERY, VALUE(condition, char *, query.where),
       .value_name = "CONDITION", .help = N_("Only where this holds, as in “c prime”; repeatable")},

      {"sort", IDPT_SECTION_TABLE, CHOICE(order.key, sort_keys), .value_name = "KEY",
       .help = N_("The order, by d unless given")},
      {"reverse", IDPT_SECTION_TABLE, SWITCH(order.reverse), .help = N_("Turn the order round")},

      {"fit", IDPT_SECTION_PLOT, SWITCH(fit), .help = N_("Show the whole result (default)")},
      {"view", IDPT_SECTION_PLOT, VALUE(view, IdptView, view), .value_name = "A0:A1,B0:B1",
       .help = N_("The ranges of a and b to show")},
      {"log", IDPT_SECTION_PLOT, SWITCH(plot.log), .help = N_("Logarithmic axes")},
      {"equal-scales", IDPT_SECTION_PLOT, SWITCH(plot.equal_scales),
       .help = N_("One scale for both axes")},
      {"mirror", IDPT_SECTION_PLOT, SWITCH(plot.mirror),
       .help = N_("Also draw each triangle at (b, a)")},
      {"show-rest", IDPT_SECTION_PLOT, SWITCH(plot.show_rest),
       .help = N_("Also draw, in grey, those that the condition leaves out")},
      {"axes", IDPT_SECTION_PLOT, SWITCH(plot.axes), .negated = true,
       .help = N_("Draw the view and nothing else")},
      {"grid", IDPT_SECTION_PLOT, SWITCH(plot.grid), .negated = true,
       .help = N_("Leave out the grid")},
      {"legend", IDPT_SECTION_PLOT, SWITCH(plot.legend), .negated = true,
       .help = N_("Leave out the legend")},
      {"curve", IDPT_SECTION_PLOT, SWITCH(plot.curve), .negated = true,
       .help = N_("Leave out the selected triangle’s parabola")},
      {"colouring", IDPT_SECTION_PLOT, CHOICE(plot.colouring, colourings), .value_name = "NAME",
       .help = N_("How the families are coloured")},
      {"colour-scale", IDPT_SECTION_PLOT, VALUE(colour_scale, IdptColourScale, plot.locked),
       .value_name = "SCALE", .help = N_("Lock the colours, as in “bands 0 100 500 2000”")},
      {"point-size", IDPT_SECTION_PLOT, VALUE(size, double, plot.point_size), .limit = 1000,
       .value_name = "PX", .help = N_("Diameter of a point in pixels")},
      {"mark", IDPT_SECTION_PLOT, TRIANGLES(plot.marks),
       .help = N_("Label this triangle; may be repeated")},
      {"pin", IDPT_SECTION_PLOT, VALUE(pins, IdptPins, plot.pins), .value_name = "D",
       .undo_step = true, .help = N_("Draw and label this family’s parabola; repeatable")},

      {"tally", IDPT_SECTION_TALLY, VALUE(subject, char *, tally.subject), .value_name = "Q",
       .help = N_("Group the triangles by this quantity or formula")},
      {"bin-width", IDPT_SECTION_TALLY, VALUE(width, char *, tally.width), .value_name = "W",
       .help = N_("Group them in bins of this width")},
      {"group", IDPT_SECTION_TALLY, CHOICE(tally.group, groups), .value_name = "KIND",
       .help = N_("Single values, or bins of a round width")},
      {"at-least", IDPT_SECTION_TALLY, VALUE(min, IdptWide, tally.at_least), .limit = IDPT_MAX_SIDE,
       .value_name = "K", .help = N_("Only the rows with at least K triangles")},
      {"at-most", IDPT_SECTION_TALLY, VALUE(max, IdptWide, tally.at_most), .limit = IDPT_MAX_SIDE,
       .value_name = "K", .help = N_("Only the rows with at most K triangles")},
      {"most", IDPT_SECTION_TALLY, SWITCH(tally.most), .help = N_("The greatest count first")},
      {"cumulative", IDPT_SECTION_TALLY, SWITCH(tally.cumulative),
       .help = N_("Each count includes those before it")},

      {"figure", IDPT_SECTION_FIGURE, CHOICE(figure.kind, figures), .value_name = "NAME",
       .help = N_("The figure, 2 unless given")},
      {"incircle", IDPT_SECTION_FIGURE, SWITCH(figure.incircle),
       .help = N_("Add the incircle to d, m and n (figure 2)")},
      {"step", IDPT_SECTION_FIGURE, COUNT(figure.step, idpt_figure_count_steps()),
       .help = N_("Construct d, m and n (figure 2) up to step N")},
      {"hide", IDPT_SECTION_FIGURE, CHOICES(figure.hidden, sides), .value_name = "LIST",
       .help = N_("Show these sides as “?”")},
      {"legs", IDPT_SECTION_FIGURE, VALUE(legs, IdptLegs *, figure.legs), .value_name = "X,Y",
       .help = N_("The legs of the grid or the plain figure, across and up")},
      {"hits", IDPT_SECTION_FIGURE, TRIANGLES(figure.hits),
       .help = N_("Mark this triangle on the grid; repeatable")},

      {"title", IDPT_SECTION_PICTURE, TEXT(title), .help = N_("A title above the picture")},

      {"select", IDPT_SECTION_SELECTION, VALUE(triangle, IdptBigTriangle *, selected),
       .value_name = "A,B,C", .help = N_("Select this triangle")},

      {"panes", IDPT_SECTION_WINDOW, CHOICES(panes.open, panes), .value_name = "LIST",
       .help = N_("The panes that are open")},
      {"explanation", IDPT_SECTION_WINDOW, CHOICE(panes.explanation, explanations),
       .value_name = "NAME", .help = N_("The pane under the figure")},
      {"family", IDPT_SECTION_WINDOW, VALUE(big_positive, char *, panes.family), .value_name = "N",
       .help = N_("The d that Families shows")},
      {"extra-columns", IDPT_SECTION_WINDOW, CHOICES(panes.extra_columns, extra_columns),
       .value_name = "LIST", .help = N_("The table’s optional columns")},
      {"algorithm-columns", IDPT_SECTION_WINDOW,
       CHOICES(panes.algorithm_columns, algorithm_columns), .value_name = "LIST",
       .help = N_("Which of d, n, m and r the table has")},
      {"formula-columns", IDPT_SECTION_WINDOW, VALUE(formulas, GPtrArray *, panes.formulas),
       .value_name = "LIST", .help = N_("Formulas as columns, such as “c mod 4”")},
  };
  g_array_append_vals(table, options, G_N_ELEMENTS(options));
}

/* Q, Q-min and Q-max for a quantity Q. No triangle has a given angle exactly, so that has no Q. */
static void add_bounds(GArray *table, IdptQuantity quantity)
{
  static const struct {
    const char *suffix, *sign;
    const IdptValueType *type, *angle_type;
    size_t offset;
  } relations[] = {
      {"", "=", &idpt_type_equal, NULL, 0},
      {"-min", "≥", &idpt_type_min, &idpt_type_min_angle, offsetof(IdptWideInterval, min)},
      {"-max", "≤", &idpt_type_max, &idpt_type_max_angle, offsetof(IdptWideInterval, max)}};
  const bool angle = quantity == IDPT_QUANTITY_ANGLE;
  const char *value_name = angle ? "DEG" : "N";
  for (size_t i = angle; i < G_N_ELEMENTS(relations); i++) {
    const bool equal = relations[i].type == &idpt_type_equal;
    const IdptOption option = {
        .name = g_strconcat(idpt_quantity_name(quantity), relations[i].suffix, NULL),
        .section = IDPT_SECTION_QUERY,
        .type = angle ? relations[i].angle_type : relations[i].type,
        .offset = offsetof(IdptScene, query.bounds[quantity]) + relations[i].offset,
        .value_name = value_name,
        .help = g_strjoin(" ", idpt_quantity_symbol(quantity), relations[i].sign, value_name, NULL),
        .limit = idpt_quantity_limit(quantity),
        .advice =
            equal && idpt_quantities[quantity].listed != IDPT_LISTED_NEVER ? FIND_ADVICE : NULL,
        .shorthand = equal,
    };
    g_array_append_val(table, option);
  }
}

static void *make_table(G_GNUC_UNUSED void *data)
{
  GArray *table = g_array_new(TRUE, TRUE, sizeof(IdptOption));
  for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++) {
    if (idpt_quantity_is_bound(quantity))
      add_bounds(table, quantity);
    idpt_quantity_names[quantity] = idpt_quantity_name(quantity);
    extra_columns[1 + quantity] =
        idpt_column_is_extra(quantity) ? idpt_quantity_name(quantity) : "";
    algorithm_columns[1 + quantity] =
        idpt_column_is_of_algorithm(quantity) ? idpt_quantity_name(quantity) : "";
    sort_keys[quantity] = idpt_quantity_is_sort_key(quantity) ? idpt_quantity_name(quantity) : "";
  }
  for (IdptFigureKind kind = 0; kind < IDPT_N_FIGURES; kind++)
    figures[kind] = idpt_figure_kind_name(kind);
  add_options(table);
  return g_array_free(table, FALSE);
}

const IdptOption *idpt_options(void)
{
  static GOnce once = G_ONCE_INIT;
  return g_once(&once, make_table, NULL);
}

const IdptOption *idpt_option_find(const char *name)
{
  IDPT_FOR_EACH_OPTION (option)
    if (g_str_equal(option->name, name))
      return option;
  return NULL;
}

const char *idpt_section_name(IdptSection section)
{
  static const char *const names[] = {"query",     "table",  "plot",    "figure",
                                      "selection", "window", "picture", "tally"};
  return names[g_bit_nth_lsf(section, -1)];
}
