/* Find's triangles, against Euclid's formula and published counts. */
#include "base/error.h"
#include "explain/big-integer.h"
#include "explain/big-search.h"
#include "explain/find.h"
#include "explain/matches.h"
#include "samples.h"

#include <math.h>

enum {
  MOST_VALUE = 420,
  /* Holds every triangle with a side, n or perimeter up to that. */
  MOST_C = 2 * (MOST_VALUE + 1) * (MOST_VALUE + 1),
};

static IdptMatches *match(const char *text, bool multiples, GError **error)
{
  g_autoptr(IdptFind) find = idpt_find_new(text, NULL);
  return idpt_matches_new(&find->sought, multiples, NULL, error);
}

/* Every triangle within these bounds, by Euclid's formula. */
static GArray *list_by_euclid(uint64_t most_c, uint64_t most_a)
{
  GArray *all = g_array_new(FALSE, FALSE, sizeof(IdptTriangle));
  for (uint64_t u = 2; u * u < most_c; u++)
    for (uint64_t v = 1 + u % 2; v < u; v += 2) {
      const uint64_t x = u * u - v * v, y = 2 * u * v, c = u * u + v * v;
      for (uint64_t k = 1; k * MIN(x, y) <= most_a && k * c <= most_c && idpt_gcd(u, v) == 1; k++)
        g_array_append_vals(all, (&(IdptTriangle){k * MIN(x, y), k * MAX(x, y), k * c}), 1);
    }
  return all;
}

static bool has_value(const IdptTriangle *t, unsigned quantities, uint64_t value)
{
  const uint64_t values[IDPT_N_QUANTITIES] = {
      [IDPT_QUANTITY_A] = t->a,
      [IDPT_QUANTITY_B] = t->b,
      [IDPT_QUANTITY_C] = t->c,
      [IDPT_QUANTITY_N] = (t->a + t->b - t->c) / 2,
      [IDPT_QUANTITY_PERIMETER] = t->a + t->b + t->c,
      [IDPT_QUANTITY_AREA] = t->a * t->b / 2,
  };
  for (unsigned i = 0; quantities >> i != 0; i++)
    if (quantities >> i & 1 && values[i] == value)
      return true;
  return false;
}

/* Each is right-angled, meets the sought value, and follows the one before. */
static void assert_sound(const IdptBigList *list, const IdptSought *sought, bool multiples)
{
  IDPT_BIG(value);
  g_autoptr(IdptBigTriangle) triangle = NULL;
  for (unsigned i = 0; i < list->len; i++) {
    g_autoptr(IdptBigTriangle) previous = triangle;
    triangle = idpt_big_list_get(list, i);
    g_assert_cmpint(triangle->kind, >=, multiples ? IDPT_KIND_DPT : IDPT_KIND_IDPT);
    bool meets = false;
    for (IdptQuantity quantity = 0; quantity < IDPT_N_QUANTITIES; quantity++)
      if (sought->quantities >> quantity & 1) {
        idpt_big_triangle_get(triangle, quantity, value);
        meets |= mpz_cmp(value, sought->value) == 0;
      }
    g_assert_true(meets);
    g_assert_true(
        previous == NULL || mpz_cmp(previous->d, triangle->d) < 0 ||
        (mpz_cmp(previous->d, triangle->d) == 0 && mpz_cmp(previous->a, triangle->a) < 0));
  }
}

static unsigned count_found(const IdptSought *sought, bool multiples)
{
  bool complete;
  g_autoptr(IdptBigList) list = idpt_big_search(sought, multiples, NULL, &complete, NULL);
  g_assert_true(complete);
  assert_sound(list, sought, multiples);
  return list->len;
}

static void test_against_euclid(void)
{
  static const unsigned sets[] = {IDPT_ANY_SIDE,
                                  IDPT_EITHER_LEG,
                                  1U << IDPT_QUANTITY_A,
                                  1U << IDPT_QUANTITY_B,
                                  1U << IDPT_QUANTITY_C,
                                  1U << IDPT_QUANTITY_N,
                                  1U << IDPT_QUANTITY_PERIMETER,
                                  1U << IDPT_QUANTITY_AREA};
  g_autoptr(GArray) all = list_by_euclid(MOST_C, 4 * (uint64_t)MOST_VALUE);
  IDPT_BIG(big);
  for (size_t i = 0; i < G_N_ELEMENTS(sets); i++)
    for (uint64_t k = 1; k <= MOST_VALUE; k++) {
      const uint64_t value = sets[i] == 1U << IDPT_QUANTITY_AREA ? 30 * k : k;
      unsigned expected[2] = {0};
      for (unsigned j = 0; j < all->len; j++) {
        const IdptTriangle *triangle = &g_array_index(all, IdptTriangle, j);
        if (!has_value(triangle, sets[i], value))
          continue;
        expected[false] += idpt_gcd(triangle->a, triangle->b) == 1;
        expected[true]++;
      }
      mpz_set_ui(big, value);
      for (int multiples = 0; multiples <= 1; multiples++)
        g_assert_cmpuint(count_found(&(IdptSought){sets[i], {*big}}, multiples), ==,
                         expected[multiples]);
    }
}

/* A huge triangle is among those that share its side, n, perimeter or area. */
static void test_huge(void)
{
  static const IdptQuantity quantities[] = {IDPT_QUANTITY_A,         IDPT_QUANTITY_B,
                                            IDPT_QUANTITY_C,         IDPT_QUANTITY_N,
                                            IDPT_QUANTITY_PERIMETER, IDPT_QUANTITY_AREA};
  g_autoptr(GRand) random = g_rand_new_with_seed(SAMPLE_SEED);
  IDPT_BIG(u);
  IDPT_BIG(v);
  IDPT_BIG(value);
  unsigned n_checked = 0;
  for (unsigned i = 0; i < 60; i++) {
    sample_number(random, 33, u);
    sample_number(random, 1 + i % 30, v);
    g_autoptr(IdptBigTriangle) wanted = sample_by_euclid(u, v, 1 + i % 5);
    const IdptQuantity quantity = quantities[i % G_N_ELEMENTS(quantities)];
    idpt_big_triangle_get(wanted, quantity, value);
    const IdptSought sought = {1U << quantity, {*value}};
    const bool multiples = wanted->kind == IDPT_KIND_DPT;
    bool complete, found = false;
    g_autoptr(IdptBigList) list = idpt_big_search(&sought, multiples, NULL, &complete, NULL);
    assert_sound(list, &sought, multiples);
    for (unsigned k = 0; k < list->len && !found; k++) {
      g_autoptr(IdptBigTriangle) triangle = idpt_big_list_get(list, k);
      found = idpt_big_triangle_equal(triangle, wanted);
    }
    g_assert_true(found || !complete);
    n_checked += complete;
  }
  g_assert_cmpuint(n_checked, >, 50);
}

static void test_counts(void)
{
  static const struct {
    const char *text;
    bool multiples;
    unsigned count;
  } cases[] = {
      {"2000000011", false, 1},
      {"96818198400000", true, 47552}, /* Project Euler 176 */
      {"leg 96818198400000", true, 47547},
      {"c 5^100", true, 100}, /* OEIS A046080 */
      {"c 5^100", false, 1},
      {"1e9999", false, 2},
      {"r 6", false, 3}, /* d = 1, 25 and 49 */
      {"r 7", false, 8}, /* d = 1, 9, 25, 81 and 2, 8, 18, 32 */
      {"d 2e100", false, 100},
      {"d 3e100", false, 0},
      {"d 3e100", true, 100},
  };
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(IdptFind) find = idpt_find_new(cases[i].text, NULL);
    g_autoptr(IdptMatches) matches = match(cases[i].text, cases[i].multiples, NULL);
    g_assert_cmpuint(matches->list->len, ==, cases[i].count);
    assert_sound(matches->list, &find->sought, cases[i].multiples);
  }
}

/* This d is past the limit on multiples, though its first triangles can be found by trial. */
static void test_family_with_multiples(void)
{
  const uint64_t d = 72000000;
  g_autoptr(IdptMatches) matches = match("d 72000000", true, NULL);
  uint64_t n = d * 7 / 10;
  for (unsigned i = 0; i < matches->list->len; i++) {
    do
      n++;
    while (2 * n * n % d != 0 || 2 * n * n <= d * d);
    g_autoptr(IdptBigTriangle) triangle = idpt_big_list_get(matches->list, i);
    assert_big_is(triangle->a, 2 * n + d);
  }
  g_assert_cmpuint(matches->list->len, ==, 100);
}

static void test_angles(void)
{
  g_autoptr(GArray) all = list_by_euclid(50000, 50000);
  for (unsigned degrees = 10; degrees < 90; degrees += 7) {
    g_autofree char *text = g_strdup_printf("%u°", degrees);
    g_autoptr(IdptMatches) matches = match(text, false, NULL);
    uint64_t previous = 0;
    for (unsigned decimals = 0, row = 0; decimals <= 1; decimals++) {
      uint64_t least = UINT64_MAX;
      for (unsigned j = 0; j < all->len; j++) {
        const IdptTriangle *t = &g_array_index(all, IdptTriangle, j);
        const double angle = atan2((double)t->a, (double)t->b) * 180 / M_PI;
        if (fabs(angle - MIN(degrees, 90 - degrees)) < pow(0.1, decimals))
          least = MIN(least, t->c);
      }
      row += previous != 0 && least != previous;
      previous = least;
      g_autoptr(IdptBigTriangle) triangle = idpt_big_list_get(matches->list, row);
      assert_big_is(triangle->c, least);
    }
  }
}

static void test_incomplete(void)
{
  IDPT_BIG(p);
  IDPT_BIG(q);
  mpz_ui_pow_ui(p, 10, 30);
  mpz_nextprime(p, p);
  mpz_nextprime(q, p);
  mpz_mul(p, p, q);
  mpz_mul_ui(p, p, 3);
  const IdptSought sought = {IDPT_ANY_SIDE, {*p}};
  g_autoptr(IdptMatches) matches = idpt_matches_new(&sought, false, NULL, NULL);
  assert_contains(matches->note, "incomplete");
  g_assert_cmpuint(matches->list->len, ==, 2); /* of 4 */
  assert_sound(matches->list, &sought, false);
}

static void test_limits(void)
{
  static const char *const cases[][2] = {
      {"1e9999", "is 5000"},      {"897612484786617600", "Too many"}, {"r 1e9", "Too many"},
      {"c 1105^500", "Too many"}, {"area 30030^99", "Too many"},      {"gap 1e19", "10¹⁸"}};
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(GError) error = NULL;
    g_assert_null(match(cases[i][0], true, &error));
    g_assert_error(error, IDPT_ERROR, IDPT_ERROR_TOO_LARGE);
    assert_contains(error->message, cases[i][1]);
  }
}

static void test_cancelled(void)
{
  static const char *const texts[] = {"65", "1e30", "30°", "r 1000", "gcd 2"};
  g_autoptr(IdptJob) job = idpt_job_new();
  g_cancellable_cancel(G_CANCELLABLE(job));
  for (size_t i = 0; i < G_N_ELEMENTS(texts); i++) {
    g_autoptr(GError) error = NULL;
    g_autoptr(IdptFind) find = idpt_find_new(texts[i], NULL);
    g_assert_null(idpt_matches_new(&find->sought, true, job, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  }
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/matches/against-euclid", test_against_euclid);
  g_test_add_func("/matches/huge", test_huge);
  g_test_add_func("/matches/counts", test_counts);
  g_test_add_func("/matches/family-with-multiples", test_family_with_multiples);
  g_test_add_func("/matches/angles", test_angles);
  g_test_add_func("/matches/incomplete", test_incomplete);
  g_test_add_func("/matches/limits", test_limits);
  g_test_add_func("/matches/cancelled", test_cancelled);
  return g_test_run();
}
