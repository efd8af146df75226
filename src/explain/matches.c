#include "explain/matches.h"

#include "base/error.h"
#include "base/factors.h"
#include "explain/big-search.h"
#include "explain/big-theorem5.h"
#include "explain/family-report.h"
#include "explain/ruled-out.h"

enum {
  FIRST_TRIANGLES = 100, /* of a d, a gcd, a u or a v; the notes name this number */
};

#define LEAST_TOLERANCE (IDPT_DEGREE / 1000000) /* which even 0° meets within the limits */

static const IdptOrder by_hypotenuse = {.key = IDPT_QUANTITY_C};

bool idpt_sought_to_query(const IdptSought *sought, bool multiples, IdptQuery *query)
{
  const IdptQuantity quantity = idpt_sought_get_quantity(sought);
  const IdptWide value = idpt_big_get_wide(sought->value);
  if (!idpt_quantity_is_bound(quantity) || quantity == IDPT_QUANTITY_ANGLE ||
      mpz_size(sought->value) > 2 || value > idpt_quantity_limit(quantity))
    return false;
  *query = idpt_query_open();
  query->multiples = multiples;
  if (sought->quantities == IDPT_ANY_SIDE)
    query->side = (uint64_t)value;
  else if (sought->quantities == IDPT_EITHER_LEG)
    query->leg = (uint64_t)value;
  else
    query->bounds[quantity] = (IdptWideInterval){value, value};
  if (quantity == IDPT_QUANTITY_D)
    query->per_family = FIRST_TRIANGLES;
  if (quantity == IDPT_QUANTITY_GAP && multiples)
    query->bounds[IDPT_QUANTITY_A].max = IDPT_MAX_MULTIPLES_A;
  else if (quantity == IDPT_QUANTITY_GAP)
    query->bounds[IDPT_QUANTITY_C].max = IDPT_MAX_SIDE;
  return true;
}

static void add_scaled(IdptBigList *list, const IdptTriangle *triangle, const mpz_t factor)
{
  IDPT_BIG(a);
  IDPT_BIG(b);
  IDPT_BIG(c);
  mpz_mul_ui(a, factor, triangle->a);
  mpz_mul_ui(b, factor, triangle->b);
  mpz_mul_ui(c, factor, triangle->c);
  idpt_big_list_add(list, a, b, c);
}

/* So many rows by c, of a query that has them within the limits. */
static bool get_smallest(const IdptQuery *query, size_t n_rows, IdptJob *job, IdptTriangle *rows,
                         GError **error)
{
  g_autoptr(IdptResult) result = idpt_result_new_head(query, by_hypotenuse, n_rows, job, error);
  return result != NULL &&
         idpt_result_get_rows(result, by_hypotenuse, 0, n_rows, job, rows, &n_rows, error);
}

static bool list_near_angle(IdptWide angle, IdptJob *job, IdptBigList *list, GError **error)
{
  IDPT_BIG(one);
  mpz_set_ui(one, 1);
  IdptTriangle previous = {0}, smallest;
  for (IdptWide tolerance = IDPT_DEGREE; tolerance >= LEAST_TOLERANCE; tolerance /= 10) {
    IdptQuery query = idpt_query_open();
    query.bounds[IDPT_QUANTITY_ANGLE] =
        (IdptWideInterval){angle - MIN(angle, tolerance), MIN(angle + tolerance, IDPT_MAX_ANGLE)};
    if (!get_smallest(&query, 1, job, &smallest, error))
      return false;
    if (!idpt_triangle_equal(&smallest, &previous))
      add_scaled(list, &smallest, one);
    previous = smallest;
  }
  return true;
}

static bool list_by_gcd(const mpz_t gcd, IdptJob *job, IdptBigList *list, GError **error)
{
  const IdptQuery all = idpt_query_open();
  IdptTriangle rows[FIRST_TRIANGLES];
  if (!get_smallest(&all, FIRST_TRIANGLES, job, rows, error))
    return false;
  for (size_t i = 0; i < FIRST_TRIANGLES; i++)
    add_scaled(list, &rows[i], gcd);
  return true;
}

static void list_family(const mpz_t d, IdptBigList *list)
{
  IDPT_BIG(s);
  if (!idpt_big_s(d, s))
    return;
  g_autoptr(IdptBigTriangle) triangle = NULL;
  while (list->len < FIRST_TRIANGLES) {
    g_autoptr(IdptBigTriangle) previous = triangle;
    triangle =
        previous != NULL ? idpt_family_next_triangle(previous) : idpt_family_first_triangle(d);
    idpt_big_list_add(list, triangle->a, triangle->b, triangle->c);
  }
}

/* The IDPTs with one value of u or of v, by c. The other number is of the other parity, and shares
 * no factor with it. */
static void list_by_euclid_number(IdptQuantity quantity, const mpz_t value, IdptBigList *list)
{
  IDPT_BIG(other);
  IDPT_BIG(gcd);
  const bool is_u = quantity == IDPT_QUANTITY_U;
  if (is_u)
    mpz_set_ui(other, mpz_odd_p(value) ? 2 : 1);
  else
    mpz_add_ui(other, value, 1);
  for (; list->len < FIRST_TRIANGLES && (!is_u || mpz_cmp(other, value) < 0);
       mpz_add_ui(other, other, 2)) {
    mpz_gcd(gcd, other, value);
    if (mpz_cmp_ui(gcd, 1) != 0)
      continue;
    g_autoptr(IdptBigTriangle) triangle = idpt_big_triangle_new_euclid(value, other);
    idpt_big_list_add(list, triangle->a, triangle->b, triangle->c);
  }
}

/* Multiplies by the least number whose square the power divides. */
static void multiply_by_root(mpz_t step, const IdptPower *power)
{
  IDPT_BIG(root);
  mpz_pow_ui(root, power->base, (power->exponent + 1) / 2);
  mpz_mul(step, step, root);
}

/* Formula [27] needs d | 2n² and 2n² > d², so the n are the multiples of one step above d/√2. */
static bool list_family_with_multiples(const mpz_t d, IdptJob *job, IdptBigList *list,
                                       bool *complete, GError **error)
{
  IDPT_BIG(step);
  IDPT_BIG(n);
  mpz_divexact_ui(n, d, idpt_big_f(d));
  g_autoptr(IdptFactors) factors = idpt_factors_new(n, job, error);
  if (factors == NULL)
    return false;
  *complete = idpt_factors_are_complete(factors);
  mpz_set_ui(step, 1);
  multiply_by_root(step, &factors->rest);
  for (unsigned i = 0; i < factors->primes->len; i++)
    multiply_by_root(step, &g_array_index(factors->primes, IdptPower, i));
  mpz_mul(n, d, d);
  mpz_fdiv_q_ui(n, n, 2);
  mpz_sqrt(n, n);
  mpz_fdiv_q(n, n, step);
  mpz_mul(n, n, step);

  IDPT_BIG(a);
  IDPT_BIG(b);
  IDPT_BIG(c);
  while (list->len < FIRST_TRIANGLES) {
    mpz_add(n, n, step);
    mpz_set(a, d);
    mpz_addmul_ui(a, n, 2);
    mpz_mul(c, n, n);
    mpz_mul_ui(c, c, 2);
    mpz_divexact(c, c, d);
    mpz_add(c, c, a);
    mpz_sub(b, c, d);
    idpt_big_list_add(list, a, b, c);
  }
  return true;
}

static bool fill_list(IdptMatches *matches, const IdptSought *sought, bool multiples, IdptJob *job,
                      bool *complete, GError **error)
{
  const IdptQuantity quantity = idpt_sought_get_quantity(sought);
  if (quantity == IDPT_QUANTITY_GAP) {
    g_set_error_literal(error, IDPT_ERROR, IDPT_ERROR_TOO_LARGE,
                        _("Find looks for a gap only among sides up to 10¹⁸"));
    return false;
  }
  if (idpt_quantities[quantity].rule == IDPT_RULE_EUCLID) {
    matches->list = idpt_big_list_new();
    list_by_euclid_number(quantity, sought->value, matches->list);
    return true;
  }
  if (quantity != IDPT_QUANTITY_D && quantity != IDPT_QUANTITY_ANGLE &&
      quantity != IDPT_QUANTITY_GCD) {
    matches->list = idpt_big_search(sought, multiples, job, complete, error);
    return matches->list != NULL;
  }
  IdptBigList *list = matches->list = idpt_big_list_new();
  if (quantity == IDPT_QUANTITY_ANGLE)
    return list_near_angle(idpt_big_get_wide(sought->value), job, list, error);
  if (quantity == IDPT_QUANTITY_GCD)
    return list_by_gcd(sought->value, job, list, error);
  if (multiples)
    return list_family_with_multiples(sought->value, job, list, complete, error);
  list_family(sought->value, list);
  return true;
}

/* Which triangles are taken where there is no last one; else NULL. */
static char *describe_choice(const IdptBigList *list, IdptQuantity quantity, bool multiples)
{
  if (list != NULL && idpt_quantities[quantity].rule == IDPT_RULE_EUCLID)
    return g_strdup(list->len == FIRST_TRIANGLES ? _("The first 100 IDPTs, by c.")
                    : multiples ? _("The IDPTs. Each of their multiples has the same u and v.")
                                : NULL);
  if (quantity == IDPT_QUANTITY_D || quantity == IDPT_QUANTITY_GCD)
    return g_strdup(_("The first 100 of infinitely many triangles."));
  if (quantity == IDPT_QUANTITY_ANGLE)
    return g_strdup(_("No triangle has it exactly. These are the smallest within 1°, 0.1° and so "
                      "on."));
  if (quantity != IDPT_QUANTITY_GAP)
    return NULL;
  return g_strdup_printf(_("The triangles with %s."), multiples ? "a ≤ 10⁸" : "c ≤ 10¹⁸");
}

/* False too if the job is cancelled. */
static bool has_rows(IdptResult *result, IdptJob *job)
{
  IdptTriangle first;
  size_t found;
  return idpt_result_get_rows(result, (IdptOrder){.key = IDPT_QUANTITY_D}, 0, 1, job, &first,
                              &found, NULL) &&
         found > 0;
}

static void look_for_multiples(IdptMatches *matches, const IdptSought *sought, IdptJob *job)
{
  IdptQuery wider;
  if (!idpt_sought_to_query(sought, true, &wider))
    return;
  g_autoptr(IdptResult) result = idpt_result_new(&wider, NULL);
  if (result != NULL && has_rows(result, job))
    matches->with_multiples = g_steal_pointer(&result);
}

/* Says first that there is none, and then why. NULL if some may only have been missed. */
static char *explain_none(IdptMatches *matches, const IdptSought *sought, bool multiples,
                          bool complete, IdptJob *job)
{
  g_autofree char *reason = idpt_explain_ruled_out(sought, multiples, job);
  if (reason == NULL && !complete)
    return NULL;
  if (matches->result != NULL && !multiples)
    look_for_multiples(matches, sought, job);
  const char *none = matches->with_multiples != NULL ? _("No IDPT has that, but multiples do.")
                     : multiples                     ? _("No triangle has that.")
                                                     : _("No IDPT has that.");
  return g_strjoin(" ", none, reason, NULL);
}

static bool fill(IdptMatches *matches, const IdptSought *sought, bool multiples, IdptJob *job,
                 GError **error)
{
  const IdptQuantity quantity = idpt_sought_get_quantity(sought);
  IdptQuery query;
  if (idpt_sought_to_query(sought, multiples, &query))
    matches->result = idpt_result_new(&query, NULL);
  bool complete = matches->result == NULL || idpt_result_get_notice(matches->result) == NULL;
  if (matches->result == NULL && !fill_list(matches, sought, multiples, job, &complete, error))
    return false;

  matches->empty =
      matches->result != NULL ? !has_rows(matches->result, job) : matches->list->len == 0;
  if (matches->empty)
    matches->note = explain_none(matches, sought, multiples, complete, job);
  else if (complete)
    matches->note = describe_choice(matches->list, quantity, multiples);
  if (!complete && matches->note == NULL)
    matches->note =
        g_strdup(_("The list may be incomplete: the number has a factor too large to factorise."));
  return idpt_job_check(job, error);
}

IdptMatches *idpt_matches_new(const IdptSought *sought, bool multiples, IdptJob *job,
                              GError **error)
{
  g_autoptr(IdptMatches) matches = g_new0(IdptMatches, 1);
  if (sought->quantities != 1U << IDPT_QUANTITY_M)
    return fill(matches, sought, multiples, job, error) ? g_steal_pointer(&matches) : NULL;
  if (mpz_odd_p(sought->value)) {
    matches->list = idpt_big_list_new();
    matches->empty = true;
    matches->note = g_strdup(_("No triangle has that: m is always even."));
    return g_steal_pointer(&matches);
  }
  IDPT_BIG(n);
  mpz_divexact_ui(n, sought->value, 2);
  return idpt_matches_new(&(IdptSought){1U << IDPT_QUANTITY_N, {*n}}, multiples, job, error);
}

/* Gives a query that was refused the upper bound that it lacks, and returns a note on that. */
static char *end_query(IdptQuery *query, const GError *refusal)
{
  const bool endless = refusal->code == IDPT_ERROR_ENDLESS;
  const IdptUpperBound end =
      endless ? idpt_query_bound_near_start(query) : idpt_query_bound_at_limit(query);
  query->bounds[end.quantity].max = MIN(query->bounds[end.quantity].max, end.max);
  g_autofree char *most = idpt_number_format_round(end.max, IDPT_DIGITS_GROUPED);
  g_autofree char *bound = g_strdup_printf("%s ≤ %s", idpt_quantity_name(end.quantity), most);
  /* Translators: %s is a bound, such as c ≤ 1000. */
  return g_strdup_printf(endless ? _("There are infinitely many. These are the ones with %s.")
                                 : _("The triangles with %s."),
                         bound);
}

IdptMatches *idpt_matches_new_within(const IdptQuery *bounds, bool multiples, IdptJob *job,
                                     GError **error)
{
  g_autoptr(IdptMatches) matches = g_new0(IdptMatches, 1);
  g_autoptr(GError) refusal = NULL;
  IdptQuery query = *bounds;
  query.multiples = multiples;
  matches->result = idpt_result_new(&query, &refusal);
  if (matches->result == NULL) {
    matches->note = end_query(&query, refusal);
    matches->result = idpt_result_new(&query, error);
  }
  if (matches->result == NULL)
    return NULL;
  matches->empty = !has_rows(matches->result, job);
  if (matches->empty) {
    g_autofree char *reason = idpt_query_explain_empty(&query);
    g_free(matches->note);
    matches->note = g_strjoin(" ", _("There is none."), reason, NULL);
  }
  return idpt_job_check(job, error) ? g_steal_pointer(&matches) : NULL;
}

IdptMatches *idpt_matches_new_for(const IdptFind *find, bool multiples, IdptJob *job,
                                  GError **error)
{
  return find->kind == IDPT_FIND_BOUNDS
             ? idpt_matches_new_within(&find->bounds, multiples, job, error)
             : idpt_matches_new(&find->sought, multiples, job, error);
}

void idpt_matches_free(IdptMatches *matches)
{
  g_clear_pointer(&matches->result, idpt_result_unref);
  g_clear_pointer(&matches->with_multiples, idpt_result_unref);
  g_clear_pointer(&matches->list, idpt_big_list_free);
  g_free(matches->note);
  g_free(matches);
}
