/* Choosing the list of sides that a search most likely means, and saying what it makes. */
#include "explain/find.h"

#include "base/error.h"
#include "base/number-parse.h"
#include "explain/arithmetic-value.h"
#include "explain/euclid-pair.h"
#include "explain/notation.h"
#include "explain/side-verdict.h"
#include "explain/typed-bounds.h"

#include <glib/gi18n.h>

enum {
  MOST_CONDITION_BYTES = 4 * IDPT_MAX_FORMULA_LENGTH
};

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

static char *judge(const IdptSideList *list)
{
  g_autofree char *prose = idpt_side_list_judge(list);
  return idpt_typeset_prose(prose, IDPT_NOTATION_BRIEF, NULL);
}

static void refuse_with_verdict(const IdptSideList *list, GError **error)
{
  g_autofree char *verdict = judge(list);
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
  g_propagate_error(
      error,
      g_error_copy(cause == NULL || (opens_list && side_error != NULL) ? side_error : cause));
  return false;
}

/* Whether the dash of "c = 2^31 - 1" is a minus, though that of "3-4" separates two sides. */
static bool is_one_calculation(const char *text, const IdptSideList *list)
{
  g_autofree char *tidy = idpt_number_tidy(text);
  if (is_right(list) || !idpt_text_has_arithmetic(tidy))
    return false;
  /* So is the stroke of "c=5*13/2" a division, even though that leaves no whole number. */
  if (g_regex_match_simple("^[abc] *= *[-0-9+*/^()]+$", tidy, G_REGEX_CASELESS, 0))
    return true;
  IdptSought sought;
  mpz_init(sought.value);
  g_autofree char *reading = idpt_sought_parse(text, &sought, NULL);
  mpz_clear(sought.value);
  return reading != NULL;
}

static void set_verdict(IdptFind *find, unsigned n_numbers, const char *prose)
{
  find->kind = IDPT_FIND_TRIANGLE;
  find->n_numbers = n_numbers;
  find->verdict = idpt_typeset_prose(prose, IDPT_NOTATION_BRIEF, NULL);
  find->full_verdict = idpt_typeset_prose(prose, IDPT_NOTATION_TEXT, NULL);
}

/* The triangle may be NULL. With `with_idpt`, a multiple is followed by its IDPT. */
static void take_triangle(IdptFind *find, IdptBigTriangle *triangle, bool with_idpt)
{
  if (triangle != NULL)
    g_ptr_array_add(find->triangles, triangle);
  if (triangle != NULL && with_idpt && triangle->kind == IDPT_KIND_DPT)
    g_ptr_array_add(find->triangles, idpt_big_triangle_new_reduced(triangle));
}

static bool read_numbers(IdptFind *find, const char *text, GError **error)
{
  g_autoptr(GError) side_error = NULL;
  g_autoptr(GPtrArray) lists = parse_any_lists(text, &side_error);
  const IdptSideList *list = lists != NULL ? choose(lists, 1) : NULL;
  if (list == NULL || list->n_sides == 1 || is_one_calculation(text, list)) {
    find->kind = IDPT_FIND_VALUE;
    find->n_numbers = 1;
    return read_one_number(find, text, list != NULL && list->n_sides == 1 ? list : NULL, side_error,
                           error);
  }

  g_autofree char *prose = idpt_side_list_judge(list);
  set_verdict(find, list->n_sides, prose);
  find->reading = idpt_side_list_describe(list);
  if (idpt_side_list_names_fit(list))
    take_triangle(find, make_whole_triangle(list), list->n_sides == 3);
  return true;
}

static void take_euclid_pair(IdptFind *find, const IdptEuclidPair *pair)
{
  g_autofree char *prose = idpt_euclid_pair_judge(pair);
  set_verdict(find, 2, prose);
  find->reading = idpt_euclid_pair_describe(pair);
  take_triangle(find, idpt_euclid_pair_make_triangle(pair), true);
}

static bool read_bounds(IdptFind *find, const char *text)
{
  if (!idpt_typed_bounds_parse(text, &find->bounds))
    return false;
  g_autofree char *bounds = idpt_query_describe(&find->bounds, IDPT_DIGITS_PLAIN);
  find->kind = IDPT_FIND_BOUNDS;
  /* Translators: %s is one or more bounds, such as c ≤ 99. */
  find->reading = g_strdup_printf(_("Read as: %s"), *bounds != '\0' ? bounds : _("no bound"));
  return true;
}

static bool read_where(IdptFind *find, const char *text, GError **error)
{
  /* "d=8 n=10" is two equations, as "a=3 b=4" is. A formula would have 8·n in it. */
  g_auto(GStrv) parts = g_regex_split_simple("(?<=[0-9])[ ,;]+(?=[a-z]+ *=)", text,
                                             G_REGEX_CASELESS | G_REGEX_RAW, 0);
  g_autofree char *joined = g_strjoinv(" and ", parts);
  const bool is_list =
      g_regex_match_simple("^ *[a-z]+ *= *[0-9]", text, G_REGEX_CASELESS | G_REGEX_RAW, 0);
  find->where = idpt_formula_parse(is_list ? joined : text, IDPT_FORMULA_CONDITION, NULL, error);
  if (find->where == NULL)
    return false;
  find->kind = IDPT_FIND_WHERE;
  find->n_numbers = 0;
  find->reading =
      g_strdup_printf(_("Read as a condition: %s"), idpt_formula_get_reading(find->where));
  return true;
}

/* Whether a text that cannot be read was more likely meant as a condition than as numbers. */
static bool looks_like_condition(const char *text)
{
  return g_regex_match_simple(
      "[a-z0-9)] *([<>|%]|!=|≤|≥|≠)(?!$)|\\b(mod|prime|square|odd|even|is|or|not)\\b|"
      "[a-z] *[-+*/^] *[a-z0-9(].*=",
      text, G_REGEX_CASELESS | G_REGEX_RAW, 0);
}

/* "d = 0" and "a=3 a=4" could be conditions, but it is more helpful to say what is wrong with their
 * numbers. */
static bool is_only_named_numbers(const char *text)
{
  g_autofree char *tidy = idpt_number_tidy(text);
  if (g_regex_match_simple("^([abc] *[=:][-0-9.,;' ]*+)+$", tidy, G_REGEX_CASELESS, 0))
    return true;
  g_auto(GStrv) parts = g_regex_split_simple(" *==? *", tidy, 0, 0);
  IdptQuantity quantity;
  return g_strv_length(parts) == 2 && idpt_quantity_from_words(parts[0], &quantity) &&
         !g_regex_match_simple("[a-df-z]", parts[1], G_REGEX_CASELESS, 0);
}

/* "a=3 b=5" and "c=21" are conditions too, but as numbers they have an answer at any size. */
static bool read_search(IdptFind *find, const char *text, GError **error)
{
  g_autoptr(GError) cause = NULL, where_cause = NULL;
  g_autoptr(IdptEuclidPair) pair = idpt_euclid_pair_parse(text, &cause);
  if (pair != NULL) {
    take_euclid_pair(find, pair);
    return true;
  }
  if (cause != NULL) {
    g_propagate_error(error, g_steal_pointer(&cause));
    return false;
  }
  /* Only numbers can be so long, and the patterns for the other forms would be slow on them. */
  if (strnlen(text, MOST_CONDITION_BYTES + 1) > MOST_CONDITION_BYTES)
    return read_numbers(find, text, error);
  if (read_bounds(find, text) || read_numbers(find, text, &cause))
    return true;
  if (!is_only_named_numbers(text) && read_where(find, text, &where_cause))
    return true;
  const bool blames_where = where_cause != NULL && looks_like_condition(text);
  g_propagate_error(error, g_error_copy(blames_where ? where_cause : cause));
  return false;
}

IdptFind *idpt_find_new(const char *text, GError **error)
{
  g_autoptr(IdptFind) find = g_new0(IdptFind, 1);
  mpz_init(find->sought.value);
  find->triangles = g_ptr_array_new_with_free_func(free_triangle);
  return read_search(find, text, error) ? g_steal_pointer(&find) : NULL;
}

void idpt_find_free(IdptFind *find)
{
  g_free(find->reading);
  g_free(find->verdict);
  g_free(find->full_verdict);
  mpz_clear(find->sought.value);
  g_clear_pointer(&find->where, idpt_formula_unref);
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
    g_autofree char *sides = idpt_side_list_describe(list), *verdict = judge(list);
    *reading = g_strconcat(sides, "\n", verdict, NULL);
  } else if (list->n_sides == 2 || list->irregular) {
    *reading = idpt_side_list_describe(list);
  }
  return triangle;
}
