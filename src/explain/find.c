/* Choosing the list of sides that a search most likely means, and saying what it makes. */
#include "explain/find.h"

#include "base/error.h"
#include "explain/notation.h"
#include "explain/side-verdict.h"

#include <glib/gi18n.h>

static bool is_right(const IdptSideList *list)
{
  g_autoptr(IdptBigTriangle) triangle = idpt_side_list_make_triangle(list);
  return triangle != NULL && triangle->kind != IDPT_KIND_NONE;
}

/* Higher is likelier to be what was meant: a right triangle, else the plainest list with the
 * fewest numbers. An irregular pair completes to a triangle too often by chance to count. */
static unsigned rank(const IdptSideList *list)
{
  if (is_right(list) && (list->n_sides == 3 || !list->irregular))
    return 100 + list->n_sides;
  return (list->irregular ? 10 : 20) - list->n_sides;
}

/* The best list with at least so many sides, or NULL. */
static const IdptSideList *choose(const GPtrArray *lists, unsigned least_sides)
{
  const IdptSideList *best = NULL;
  unsigned best_rank = 0;
  for (unsigned i = 0; i < lists->len; i++) {
    const IdptSideList *list = lists->pdata[i];
    const unsigned its_rank = list->n_sides >= least_sides ? rank(list) : 0;
    if (its_rank > best_rank) {
      best = list;
      best_rank = its_rank;
    }
  }
  return best;
}

/* Lists of whole numbers, or failing those, one with decimals. That is also taken for "4,5 6",
 * where only a decimal comma makes a right triangle. */
static GPtrArray *parse_any_lists(const char *text, GError **error)
{
  g_autoptr(GError) cause = NULL;
  g_autoptr(GPtrArray) whole = idpt_side_lists_parse(text, &cause);
  const IdptSideList *best = whole != NULL ? choose(whole, 1) : NULL;
  if (best != NULL && (best->n_sides < 3 || is_right(best)))
    return g_steal_pointer(&whole);
  g_autoptr(GPtrArray) decimal = idpt_side_lists_parse_decimals(text);
  const IdptSideList *other = decimal != NULL ? decimal->pdata[0] : NULL;
  if (other != NULL && (best == NULL || (other->n_sides == 2 && is_right(other))))
    return g_steal_pointer(&decimal);
  if (whole == NULL)
    g_propagate_error(error, g_steal_pointer(&cause));
  return g_steal_pointer(&whole);
}

static char *judge(const IdptSideList *list, IdptNotation notation)
{
  g_autofree char *prose = idpt_side_list_judge(list);
  return idpt_typeset_prose(prose, notation, NULL);
}

static void refuse_with_verdict(const IdptSideList *list, GError **error)
{
  g_autofree char *verdict = judge(list, IDPT_NOTATION_BRIEF);
  g_set_error_literal(error, IDPT_ERROR, IDPT_ERROR_INPUT, verdict);
}

/* The triangle of whole sides that stands for the list; NULL if there is none. */
static IdptBigTriangle *make_whole_triangle(const IdptSideList *list)
{
  g_autoptr(IdptBigTriangle) triangle = idpt_side_list_make_triangle(list);
  if (list->decimals == 0 || triangle == NULL)
    return g_steal_pointer(&triangle);
  return triangle->kind != IDPT_KIND_NONE ? idpt_big_triangle_new_reduced(triangle) : NULL;
}

static void free_triangle(void *triangle)
{
  idpt_big_triangle_unref(triangle);
}

/* The name of a quantity settles what one number is. But "a=" may also open a list of sides, and if
 * that cannot be read, its own error says best why. */
static bool read_one_number(IdptFind *find, const char *text, const IdptSideList *side,
                            const GError *side_error, GError **error)
{
  IdptSought *sought = &find->sought;
  g_autoptr(GError) cause = NULL;
  find->reading = idpt_sought_parse(text, sought, &cause);
  if (find->reading != NULL)
    return true;
  if (side != NULL) {
    const char name = side->names[0];
    sought->quantities = name == 'a'   ? 1U << IDPT_QUANTITY_A
                         : name == 'b' ? 1U << IDPT_QUANTITY_B
                         : name == 'c' ? 1U << IDPT_QUANTITY_C
                                       : IDPT_ANY_SIDE;
    mpz_set(sought->value, side->sides[0]);
    find->reading = idpt_side_list_describe(side);
    return true;
  }
  const bool opens_list =
      g_regex_match_simple("^ *[abc] *[=:]", text, G_REGEX_CASELESS | G_REGEX_RAW, 0);
  g_propagate_error(error, g_error_copy(cause == NULL || opens_list ? side_error : cause));
  return false;
}

IdptFind *idpt_find_new(const char *text, GError **error)
{
  g_autoptr(GError) side_error = NULL;
  g_autoptr(GPtrArray) lists = parse_any_lists(text, &side_error);
  const IdptSideList *list = lists != NULL ? choose(lists, 1) : NULL;
  g_autoptr(IdptFind) find = g_new0(IdptFind, 1);
  mpz_init(find->sought.value);
  find->n_numbers = list != NULL ? list->n_sides : 1;
  find->triangles = g_ptr_array_new_with_free_func(free_triangle);
  if (list == NULL || list->n_sides == 1)
    return read_one_number(find, text, list, side_error, error) ? g_steal_pointer(&find) : NULL;

  find->reading = idpt_side_list_describe(list);
  find->verdict = judge(list, IDPT_NOTATION_BRIEF);
  find->full_verdict = judge(list, IDPT_NOTATION_TEXT);
  IdptBigTriangle *triangle = idpt_side_list_names_fit(list) ? make_whole_triangle(list) : NULL;
  if (triangle != NULL)
    g_ptr_array_add(find->triangles, triangle);
  if (triangle != NULL && list->n_sides == 3 && triangle->kind == IDPT_KIND_DPT)
    g_ptr_array_add(find->triangles, idpt_big_triangle_new_reduced(triangle));
  return g_steal_pointer(&find);
}

void idpt_find_free(IdptFind *find)
{
  g_free(find->reading);
  g_free(find->verdict);
  g_free(find->full_verdict);
  mpz_clear(find->sought.value);
  g_ptr_array_unref(find->triangles);
  g_free(find);
}

static IdptBigTriangle *read_three_sides(const char *text, bool only_right, GError **error)
{
  g_autoptr(GPtrArray) lists = idpt_side_lists_parse(text, error);
  if (lists == NULL)
    return NULL;
  const IdptSideList *list = choose(lists, 3);
  if (list == NULL) {
    idpt_refuse(error, _("A triangle needs three sides, such as 3, 4, 5"));
    return NULL;
  }
  g_autoptr(IdptBigTriangle) triangle = idpt_side_list_make_triangle(list);
  if (idpt_side_list_names_fit(list) && (!only_right || triangle->kind != IDPT_KIND_NONE))
    return g_steal_pointer(&triangle);
  refuse_with_verdict(list, error);
  return NULL;
}

IdptBigTriangle *idpt_find_sides(const char *text, GError **error)
{
  return read_three_sides(text, false, error);
}

IdptBigTriangle *idpt_find_triangle(const char *text, GError **error)
{
  return read_three_sides(text, true, error);
}

IdptBigTriangle *idpt_find_or_complete(const char *text, char **reading, GError **error)
{
  g_autoptr(GPtrArray) lists = parse_any_lists(text, error);
  if (lists == NULL)
    return NULL;
  const IdptSideList *list = choose(lists, 2);
  if (list == NULL) {
    idpt_refuse(error, _("A triangle needs three sides, such as 3, 4, 5"));
    return NULL;
  }
  IdptBigTriangle *triangle = make_whole_triangle(list);
  if (triangle == NULL) {
    refuse_with_verdict(list, error);
  } else if (list->decimals > 0 || !idpt_side_list_names_fit(list)) {
    g_autofree char *sides = idpt_side_list_describe(list),
                    *verdict = judge(list, IDPT_NOTATION_BRIEF);
    *reading = g_strconcat(sides, "\n", verdict, NULL);
  } else if (list->n_sides == 2 || list->irregular) {
    *reading = idpt_side_list_describe(list);
  }
  return triangle;
}
