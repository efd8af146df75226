#include "scene/scene.h"

#include "base/error.h"
#include "base/number-parse.h"
#include "explain/side-lists.h"

#include <glib/gi18n.h>

static void *value_of(IdptScene *scene, const IdptOption *option)
{
  return (char *)scene + option->offset;
}

static const void *const_value_of(const IdptScene *scene, const IdptOption *option)
{
  return (const char *)scene + option->offset;
}

IdptScene idpt_scene_default(void)
{
  return (IdptScene){
      .query = idpt_query_open(),
      .order = {.key = IDPT_QUANTITY_D},
      .plot = idpt_plot_default_options(),
      .fit = true,
      .tally = IDPT_TALLY_DEFAULTS,
      .figure = idpt_figure_default_options(),
  };
}

IdptScene idpt_scene_copy(const IdptScene *scene)
{
  IdptScene copy = *scene;
  IDPT_FOR_EACH_OPTION (option) {
    void **pointer = value_of(&copy, option);
    if (option->type->ref != NULL && *pointer != NULL)
      option->type->ref(*pointer);
  }
  return copy;
}

static void reset(IdptScene *scene, const IdptOption *option)
{
  const IdptScene defaults = idpt_scene_default();
  if (option->type->unref != NULL)
    g_clear_pointer((void **)value_of(scene, option), option->type->unref);
  memcpy(value_of(scene, option), const_value_of(&defaults, option), option->type->size);
}

void idpt_scene_clear(IdptScene *scene)
{
  IDPT_FOR_EACH_OPTION (option)
    if (option->type->unref != NULL)
      reset(scene, option);
}

char *idpt_scene_get(const IdptScene *scene, const IdptOption *option)
{
  return option->type->format(option, const_value_of(scene, option));
}

bool idpt_scene_same_value(const IdptScene *one, const IdptScene *other, const IdptOption *option)
{
  return memcmp(const_value_of(one, option), const_value_of(other, option), option->type->size) ==
         0;
}

bool idpt_scene_equal_value(const IdptScene *one, const IdptScene *other, const IdptOption *option)
{
  if (idpt_scene_same_value(one, other, option) ||
      (option->type == &idpt_type_view && one->fit && other->fit))
    return true;
  /* Only texts, lists and triangles can be equal without being shared. */
  if (option->type->ref == NULL)
    return false;
  g_autofree char *first = idpt_scene_get(one, option), *second = idpt_scene_get(other, option);
  return g_strcmp0(first, second) == 0;
}

bool idpt_scene_equal(const IdptScene *one, const IdptScene *other)
{
  IDPT_FOR_EACH_OPTION (option)
    if (!idpt_scene_equal_value(one, other, option))
      return false;
  return true;
}

void idpt_scene_add_stand_in(IdptScene *scene)
{
  enum {
    STAND_IN_C_MAX = 100
  };
  const bool has_figure =
      scene->selected != NULL || idpt_figure_kind_takes_legs(scene->figure.kind);
  scene->panes.content = has_figure ? IDPT_CONTENT_FIGURE : IDPT_CONTENT_WORDS;
  scene->query.bounds[IDPT_QUANTITY_C].max = STAND_IN_C_MAX;
}

static void remove_stand_in(IdptScene *scene)
{
  if (scene->panes.content != IDPT_CONTENT_QUERY)
    scene->query.bounds[IDPT_QUANTITY_C].max = IDPT_UNBOUNDED;
  scene->panes.content = IDPT_CONTENT_QUERY;
}

static bool takes_sides(const IdptOption *option)
{
  return option->type == &idpt_type_legs || option->type == &idpt_type_triangle ||
         option->type == &idpt_type_triangles;
}

/* Release 1.1.0 ignored the names of sides, so a text whose names do not fit, such as
 * "a=5 b=3 c=4", is still read without them. `misnamed` then becomes true. */
static bool parse_noting_names(IdptScene *scene, const IdptOption *option, const char *text,
                               bool *misnamed, GError **error)
{
  const IdptValueType *type = option->type;
  g_autoptr(GError) cause = NULL;
  if (type->parse(option, text, value_of(scene, option), &cause))
    return true;
  g_autofree char *unnamed = takes_sides(option) ? idpt_side_lists_drop_names(text) : NULL;
  *misnamed = unnamed != NULL && type->parse(option, unnamed, value_of(scene, option), NULL);
  if (!*misnamed)
    g_propagate_error(error, g_steal_pointer(&cause));
  return *misnamed;
}

static bool parse(IdptScene *scene, const IdptOption *option, const char *text, GError **error)
{
  return parse_noting_names(scene, option, text, &(bool){false}, error);
}

bool idpt_scene_set(IdptScene *scene, const IdptOption *option, const char *text, GError **error)
{
  g_auto(IdptScene) changed = idpt_scene_copy(scene);
  reset(&changed, option);
  if (text != NULL && !parse(&changed, option, text, error))
    return false;
  changed.fit &= option->type != &idpt_type_view;
  idpt_scene_clear(scene);
  *scene = idpt_scene_copy(&changed);
  return true;
}

const IdptAssignment *idpt_scene_assign(IdptScene *scene, const GArray *assignments, GError **error)
{
  const IdptAssignment *all = (const IdptAssignment *)assignments->data;
  remove_stand_in(scene);
  for (unsigned i = 0; i < assignments->len; i++)
    reset(scene, all[i].option);
  /* A view is shown, unless "fit" is given as well. */
  for (unsigned i = 0; i < assignments->len; i++)
    if (all[i].option->type == &idpt_type_view)
      scene->fit = false;
  for (int shorthand = 0; shorthand <= 1; shorthand++)
    for (unsigned i = 0; i < assignments->len; i++)
      if (all[i].option->shorthand == shorthand && !parse(scene, all[i].option, all[i].text, error))
        return &all[i];
  return NULL;
}

/* Only a view's edges can be both grouped and fractions, as 100.125 is. */
static char *note_view(const IdptScene *scene, const IdptAssignment *given)
{
  g_autofree char *tidy = idpt_number_tidy(given->text);
  if (!g_regex_match_simple("(?<![\\d.])[1-9]\\d{0,2}\\.\\d{3}\\s*([:,]|$)", tidy, 0, 0))
    return NULL;
  g_autofree char *view = idpt_scene_get(scene, given->option);
  /* Translators: %s is a view, such as "0:100125,0:200". */
  return g_strdup_printf(_("The view was read as %s, with the point grouping digits. For a "
                           "fraction, add a fourth decimal."),
                         view);
}

static char *note_names(const IdptAssignment *given)
{
  g_auto(IdptScene) alone = idpt_scene_default();
  bool misnamed = false;
  if (strpbrk(given->text, "abcABC") == NULL ||
      !parse_noting_names(&alone, given->option, given->text, &misnamed, NULL) || !misnamed)
    return NULL;
  g_autofree char *sides = idpt_scene_get(&alone, given->option);
  g_autofree char *typed = idpt_error_quote(given->text), *read = idpt_error_quote(sides);
  return g_strdup_printf(given->option->type == &idpt_type_legs
                             ? _("The names in “%s” do not fit, so it was read as the legs %s.")
                             : _("The names in “%s” do not fit, so it was read as the sides %s."),
                         typed, read);
}

char *idpt_scene_note_reading(const IdptScene *scene, const GArray *assignments)
{
  GString *notes = g_string_new(NULL);
  for (unsigned i = 0; i < assignments->len; i++) {
    const IdptAssignment *given = &g_array_index(assignments, IdptAssignment, i);
    g_autofree char *note = given->option->type == &idpt_type_view ? note_view(scene, given)
                            : takes_sides(given->option)           ? note_names(given)
                                                                   : NULL;
    if (note != NULL)
      g_string_append_printf(notes, "%s%s", notes->len > 0 ? "\n" : "", note);
  }
  return g_string_free(notes, notes->len == 0);
}

void idpt_scene_bound_by_view(IdptScene *scene, double aspect)
{
  const IdptView *view = &scene->view;
  const IdptCoord width = view->a.max - view->a.min, height = view->b.max - view->b.min;
  /* Dots reach in from just outside, and equal scales widen one of the axes. */
  const IdptCoord widening =
      scene->plot.equal_scales ? MAX(width, height) * (IdptCoord)(2 * aspect + 1) : 0;
  const IdptCoord right = view->a.max + width / 16 + widening,
                  top = view->b.max + height / 16 + widening;
  const IdptCoord most[] = {[IDPT_QUANTITY_A] = MIN(right, top),
                            [IDPT_QUANTITY_B] = scene->plot.mirror ? MAX(right, top) : top};
  for (IdptQuantity side = IDPT_QUANTITY_A; side <= IDPT_QUANTITY_B; side++) {
    const IdptWide bound = MIN((IdptWide)(MAX(most[side], 0) / IDPT_COORD_UNIT), IDPT_MAX_SIDE);
    scene->query.bounds[side].max = MIN(scene->query.bounds[side].max, bound);
  }
}

bool idpt_scene_check(const IdptScene *scene, GError **error)
{
  const IdptView *view = &scene->view;
  if (!idpt_query_can_sort(&scene->query, scene->order.key))
    return idpt_refuse(error, _("A multiple has no r to sort by; choose another order"));
  if (!scene->fit && view->a.min >= view->a.max)
    return idpt_refuse(error, _("A plot that is not fitted needs a view"));
  if (!scene->fit && scene->plot.log && MIN(view->a.min, view->b.min) <= 0)
    return idpt_refuse(error, _("A view on logarithmic axes must start above 0"));
  return true;
}

/* All zero unless a plot or a table could hold it. */
static IdptTriangle get_small_selection(const IdptScene *scene)
{
  IdptTriangle selected;
  return scene->selected != NULL && idpt_big_triangle_to_small(scene->selected, &selected)
             ? selected
             : (IdptTriangle){0};
}

IdptHidden idpt_scene_hidden_in(const IdptScene *scene, const IdptTriangle *triangle)
{
  const IdptTriangle selected = get_small_selection(scene);
  return idpt_hidden_in(scene->figure.hidden, &selected, triangle);
}

/* Whether the option sets this quantity's bound, or asks for a side that this quantity could be. */
static bool is_about(const IdptOption *option, IdptQuantity quantity)
{
  if (option->offset == offsetof(IdptScene, query.side) ||
      option->offset == offsetof(IdptScene, query.leg))
    return quantity <= IDPT_QUANTITY_C;
  const size_t bound = offsetof(IdptScene, query.bounds) + quantity * sizeof(IdptWideInterval);
  return option->offset >= bound && option->offset < bound + sizeof(IdptWideInterval);
}

bool idpt_scene_hides_option(const IdptScene *scene, const IdptOption *option)
{
  const IdptTriangle selected = get_small_selection(scene);
  if (scene->figure.hidden == 0 || selected.c == 0)
    return false;
  for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++) {
    if (!is_about(option, quantity) || !idpt_hidden_given_away_by(scene->figure.hidden, quantity))
      continue;
    g_autofree char *named = idpt_scene_get(scene, option);
    g_autofree char *value =
        idpt_quantity_format(quantity, idpt_triangle_get(&selected, quantity), IDPT_DIGITS_PLAIN);
    if (g_strcmp0(named, value) == 0)
      return true;
  }
  return false;
}

char *idpt_scene_describe_query(const IdptScene *scene, IdptDigits digits)
{
  IDPT_FOR_EACH_OPTION (option)
    if (idpt_scene_hides_option(scene, option))
      return g_strdup("?");
  return idpt_query_describe(&scene->query, digits);
}

IdptPlot idpt_scene_get_plot(const IdptScene *scene, IdptResult *result, const IdptSummary *summary)
{
  return (IdptPlot){result,
                    *summary,
                    scene->plot,
                    .fit = scene->fit,
                    .view = scene->view,
                    .selected = get_small_selection(scene),
                    .hidden = scene->figure.hidden};
}
