/* Choosing the list of sides that a search most likely means, and saying what it makes. */
#include "explain/find.h"

#include "base/error.h"
#include "explain/big-integer.h"
#include "explain/notation.h"
#include "explain/side-lists.h"

#include <glib/gi18n.h>

/* The right triangle with these two sides, or NULL. There is at most one: Fermat showed that
 * y² + x² and y² − x² are never both squares. */
static IdptBigTriangle *complete(const mpz_t x, const mpz_t y)
{
  IDPT_BIG(third);
  for (int as_legs = 0; as_legs <= 1; as_legs++) {
    mpz_mul(third, y, y);
    (as_legs ? mpz_addmul : mpz_submul)(third, x, x);
    mpz_abs(third, third);
    if (mpz_sgn(third) > 0 && mpz_root(third, third, 2))
      return idpt_big_triangle_new(x, y, third);
  }
  return NULL;
}

/* Three sides as they are, two completed if they can be; else NULL. */
static IdptBigTriangle *make_triangle(const IdptSideList *list)
{
  if (list->n_sides == 3)
    return idpt_big_triangle_new(list->sides[0], list->sides[1], list->sides[2]);
  return list->n_sides == 2 ? complete(list->sides[0], list->sides[1]) : NULL;
}

/* Higher is likelier to be what was meant: a right triangle, else the plainest list with the
 * fewest numbers. An irregular pair completes to a triangle too often by chance to count. */
static unsigned rank(const IdptSideList *list)
{
  g_autoptr(IdptBigTriangle) triangle = make_triangle(list);
  const bool is_right = triangle != NULL && triangle->kind != IDPT_KIND_NONE;
  if (is_right && (list->n_sides == 3 || !list->irregular))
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

/* In plain digits: grouped ones are what made the text ambiguous. */
static char *describe_list(const IdptSideList *list)
{
  g_auto(GStrv) sides = g_new0(char *, IDPT_MOST_SIDES + 1);
  for (unsigned i = 0; i < list->n_sides; i++)
    sides[i] = idpt_big_abridge(list->sides[i], IDPT_DIGITS_PLAIN);
  if (list->n_sides == 1)
    return g_strdup_printf(_("Read as one side: %s"), sides[0]);
  if (list->n_sides == 2)
    return g_strdup_printf(_("Read as two sides: %s and %s"), sides[0], sides[1]);
  return g_strdup_printf(_("Read as three sides: %s, %s and %s"), sides[0], sides[1], sides[2]);
}

static char *judge(const IdptBigTriangle *triangle)
{
  if (triangle == NULL)
    return g_strdup(_("No whole number completes these to a right triangle."));
  g_autofree char *prose = idpt_big_triangle_judge(triangle);
  return idpt_typeset_prose(prose, IDPT_NOTATION_BRIEF, NULL);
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
  IdptCondition *condition = &find->condition;
  g_autoptr(GError) cause = NULL;
  find->reading = idpt_condition_parse(text, condition, &cause);
  if (find->reading != NULL)
    return true;
  if (side != NULL) {
    condition->quantities = IDPT_ANY_SIDE;
    mpz_set(condition->value, side->sides[0]);
    find->reading = describe_list(side);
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
  g_autoptr(GPtrArray) lists = idpt_side_lists_parse(text, &side_error);
  const IdptSideList *list = lists != NULL ? choose(lists, 1) : NULL;
  g_autoptr(IdptFind) find = g_new0(IdptFind, 1);
  mpz_init(find->condition.value);
  find->n_numbers = list != NULL ? list->n_sides : 1;
  find->triangles = g_ptr_array_new_with_free_func(free_triangle);
  if (list == NULL || list->n_sides == 1)
    return read_one_number(find, text, list, side_error, error) ? g_steal_pointer(&find) : NULL;

  find->reading = describe_list(list);
  g_autoptr(IdptBigTriangle) triangle = make_triangle(list);
  find->verdict = judge(triangle);
  if (triangle != NULL)
    g_ptr_array_add(find->triangles, idpt_big_triangle_ref(triangle));
  if (list->n_sides == 3 && triangle->kind == IDPT_KIND_DPT)
    g_ptr_array_add(find->triangles, idpt_big_triangle_new_reduced(triangle));
  return g_steal_pointer(&find);
}

void idpt_find_free(IdptFind *find)
{
  g_free(find->reading);
  g_free(find->verdict);
  mpz_clear(find->condition.value);
  g_ptr_array_unref(find->triangles);
  g_free(find);
}

IdptBigTriangle *idpt_find_sides(const char *text, GError **error)
{
  g_autoptr(GPtrArray) lists = idpt_side_lists_parse(text, error);
  if (lists == NULL)
    return NULL;
  const IdptSideList *list = choose(lists, 3);
  if (list == NULL) {
    g_set_error_literal(error, IDPT_ERROR, IDPT_ERROR_INPUT,
                        _("A triangle needs three sides, such as 3, 4, 5"));
    return NULL;
  }
  return make_triangle(list);
}

IdptBigTriangle *idpt_find_triangle(const char *text, GError **error)
{
  g_autoptr(IdptBigTriangle) triangle = idpt_find_sides(text, error);
  if (triangle == NULL || triangle->kind != IDPT_KIND_NONE)
    return g_steal_pointer(&triangle);
  g_autofree char *verdict = judge(triangle);
  g_set_error_literal(error, IDPT_ERROR, IDPT_ERROR_INPUT, verdict);
  return NULL;
}

IdptBigTriangle *idpt_find_or_complete(const char *text, char **reading, GError **error)
{
  g_autoptr(GPtrArray) lists = idpt_side_lists_parse(text, error);
  if (lists == NULL)
    return NULL;
  const IdptSideList *list = choose(lists, 2);
  IdptBigTriangle *triangle = list != NULL ? make_triangle(list) : NULL;
  if (list == NULL)
    idpt_refuse(error, _("A triangle needs three sides, such as 3, 4, 5"));
  else if (triangle == NULL)
    idpt_refuse(error, _("No whole number completes these to a right triangle."));
  else if (list->n_sides == 2 || list->irregular)
    *reading = describe_list(list);
  return triangle;
}
