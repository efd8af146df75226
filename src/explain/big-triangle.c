/* Classifying three sides runs theorem 5 backwards: d = c − b by [C5c], n = (a − d)/2 by [C5a], f
 * and s by [C5d], and r = n/s by [C5n]. Nothing needs a factorisation. */
#include "explain/big-triangle.h"

#include "base/error.h"
#include "base/number-format.h"
#include "base/number-parse.h"
#include "explain/big-theorem5.h"

#include <glib/gi18n.h>

static void put_in_order(mpz_t low, mpz_t high)
{
  if (mpz_cmp(low, high) > 0)
    mpz_swap(low, high);
}

static void classify(IdptBigTriangle *triangle)
{
  mpz_gcd(triangle->gcd, triangle->a, triangle->b);
  mpz_gcd(triangle->gcd, triangle->gcd, triangle->c);
  IDPT_BIG(excess);
  idpt_big_triangle_get_excess(triangle, excess);
  if (mpz_sgn(excess) != 0)
    return;

  mpz_sub(triangle->d, triangle->c, triangle->b);
  mpz_sub(triangle->m, triangle->a, triangle->d);
  mpz_divexact_ui(triangle->n, triangle->m, 2);
  triangle->kind = mpz_cmp_ui(triangle->gcd, 1) == 0 ? IDPT_KIND_IDPT : IDPT_KIND_DPT;
  if (triangle->kind != IDPT_KIND_IDPT)
    return;

  triangle->f = idpt_big_f(triangle->d);
  idpt_big_s(triangle->d, triangle->s);
  mpz_divexact(triangle->r, triangle->n, triangle->s);
}

IdptBigTriangle *idpt_big_triangle_new(const mpz_t x, const mpz_t y, const mpz_t z)
{
  IdptBigTriangle *triangle = g_atomic_rc_box_new0(IdptBigTriangle);
  mpz_init_set(triangle->a, x);
  mpz_init_set(triangle->b, y);
  mpz_init_set(triangle->c, z);
  mpz_inits(triangle->gcd, triangle->d, triangle->m, triangle->n, triangle->s, triangle->r, NULL);
  put_in_order(triangle->a, triangle->b);
  put_in_order(triangle->b, triangle->c);
  put_in_order(triangle->a, triangle->b);
  classify(triangle);
  return triangle;
}

IdptBigTriangle *idpt_big_triangle_new_small(const IdptTriangle *triangle)
{
  IDPT_BIG(a);
  IDPT_BIG(b);
  IDPT_BIG(c);
  mpz_set_ui(a, triangle->a);
  mpz_set_ui(b, triangle->b);
  mpz_set_ui(c, triangle->c);
  return idpt_big_triangle_new(a, b, c);
}

IdptBigTriangle *idpt_big_triangle_new_euclid(const mpz_t u, const mpz_t v)
{
  IDPT_BIG(difference);
  IDPT_BIG(product);
  IDPT_BIG(sum);
  mpz_mul(sum, u, u);
  mpz_set(difference, sum);
  mpz_addmul(sum, v, v);
  mpz_submul(difference, v, v);
  mpz_abs(difference, difference);
  mpz_mul(product, u, v);
  mpz_mul_2exp(product, product, 1);
  return idpt_big_triangle_new(difference, product, sum);
}

IdptBigTriangle *idpt_big_triangle_new_reduced(const IdptBigTriangle *triangle)
{
  IDPT_BIG(a);
  IDPT_BIG(b);
  IDPT_BIG(c);
  mpz_divexact(a, triangle->a, triangle->gcd);
  mpz_divexact(b, triangle->b, triangle->gcd);
  mpz_divexact(c, triangle->c, triangle->gcd);
  return idpt_big_triangle_new(a, b, c);
}

bool idpt_big_triangle_parse_side(const char *text, mpz_t side, GError **error)
{
  if (!idpt_number_parse(text, side, error))
    return false;
  if (mpz_sgn(side) > 0)
    return true;
  g_set_error_literal(error, IDPT_ERROR, IDPT_ERROR_INPUT, _("A side cannot be 0"));
  return false;
}

IdptBigTriangle *idpt_big_triangle_parse_sides(const char *x, const char *y, const char *z,
                                               GError **error)
{
  IDPT_BIG(first);
  IDPT_BIG(second);
  IDPT_BIG(third);
  if (!idpt_big_triangle_parse_side(x, first, error) ||
      !idpt_big_triangle_parse_side(y, second, error) ||
      !idpt_big_triangle_parse_side(z, third, error))
    return NULL;
  return idpt_big_triangle_new(first, second, third);
}

IdptBigTriangle *idpt_big_triangle_ref(IdptBigTriangle *triangle)
{
  return g_atomic_rc_box_acquire(triangle);
}

static void clear_triangle(void *data)
{
  IdptBigTriangle *triangle = data;
  mpz_clears(triangle->a, triangle->b, triangle->c, triangle->gcd, triangle->d, triangle->m,
             triangle->n, triangle->s, triangle->r, NULL);
}

void idpt_big_triangle_unref(IdptBigTriangle *triangle)
{
  if (triangle != NULL)
    g_atomic_rc_box_release_full(triangle, clear_triangle);
}

bool idpt_big_triangle_equal(const IdptBigTriangle *one, const IdptBigTriangle *other)
{
  if (one == NULL || other == NULL)
    return one == other;
  return mpz_cmp(one->a, other->a) == 0 && mpz_cmp(one->b, other->b) == 0 &&
         mpz_cmp(one->c, other->c) == 0;
}

bool idpt_big_triangle_to_small(const IdptBigTriangle *triangle, IdptTriangle *small)
{
  if (triangle->kind == IDPT_KIND_NONE || mpz_cmp_ui(triangle->c, IDPT_MAX_SIDE) > 0)
    return false;
  *small =
      (IdptTriangle){mpz_get_ui(triangle->a), mpz_get_ui(triangle->b), mpz_get_ui(triangle->c)};
  return true;
}

void idpt_big_triangle_get(const IdptBigTriangle *triangle, IdptQuantity quantity, mpz_t value)
{
  const mpz_srcptr stored[IDPT_N_QUANTITIES] = {
      [IDPT_QUANTITY_A] = triangle->a, [IDPT_QUANTITY_B] = triangle->b,
      [IDPT_QUANTITY_C] = triangle->c, [IDPT_QUANTITY_D] = triangle->d,
      [IDPT_QUANTITY_N] = triangle->n, [IDPT_QUANTITY_M] = triangle->m,
      [IDPT_QUANTITY_R] = triangle->r, [IDPT_QUANTITY_GCD] = triangle->gcd,
  };
  if (stored[quantity] != NULL)
    mpz_set(value, stored[quantity]);
  else
    idpt_quantity_measure(quantity, triangle->a, triangle->b, triangle->c, value);
}

void idpt_big_triangle_get_excess(const IdptBigTriangle *triangle, mpz_t excess)
{
  mpz_mul(excess, triangle->a, triangle->a);
  mpz_addmul(excess, triangle->b, triangle->b);
  mpz_submul(excess, triangle->c, triangle->c);
}

char *idpt_big_triangle_format(const IdptBigTriangle *triangle, size_t max_digits)
{
  g_autofree char *a = idpt_number_shorten(triangle->a, IDPT_DIGITS_PLAIN, max_digits);
  g_autofree char *b = idpt_number_shorten(triangle->b, IDPT_DIGITS_PLAIN, max_digits);
  g_autofree char *c = idpt_number_shorten(triangle->c, IDPT_DIGITS_PLAIN, max_digits);
  return g_strdup_printf("(%s, %s, %s)", a, b, c);
}

static char *judge_not_right_angled(const IdptBigTriangle *triangle, const char *sides)
{
  IDPT_BIG(value);
  mpz_add(value, triangle->a, triangle->b);
  const bool closes = mpz_cmp(value, triangle->c) > 0;
  idpt_big_triangle_get_excess(triangle, value);
  const bool exceeds = mpz_sgn(value) > 0;
  mpz_abs(value, value);
  g_autofree char *gap = idpt_number_format_big(value, IDPT_DIGITS_PLAIN);
  if (exceeds)
    /* Translators: here and in other messages, keep what stands between dollar signs as it is. */
    return g_strdup_printf(_("$%s$ is not right-angled: $a^2 + b^2$ exceeds $c^2$ by $%s$."), sides,
                           gap);
  if (closes)
    return g_strdup_printf(_("$%s$ is not right-angled: $a^2 + b^2$ falls short of $c^2$ by $%s$."),
                           sides, gap);
  return g_strdup_printf(_("$%s$ is not right-angled, nor even a triangle: $a^2 + b^2$ falls short "
                           "of $c^2$ by $%s$."),
                         sides, gap);
}

char *idpt_big_triangle_judge(const IdptBigTriangle *triangle)
{
  g_autofree char *sides = idpt_big_triangle_format(triangle, SIZE_MAX);
  if (triangle->kind == IDPT_KIND_NONE)
    return judge_not_right_angled(triangle, sides);
  if (triangle->kind == IDPT_KIND_IDPT)
    return g_strdup_printf(_("$%s$ is an IDPT: right-angled and irreducible."), sides);

  g_autoptr(IdptBigTriangle) reduced = idpt_big_triangle_new_reduced(triangle);
  g_autofree char *reduced_sides = idpt_big_triangle_format(reduced, SIZE_MAX);
  g_autofree char *factor = idpt_number_format_big(triangle->gcd, IDPT_DIGITS_PLAIN);
  return g_strdup_printf(_("$%s$ is right-angled, and $%s$ times the IDPT $%s$."), sides, factor,
                         reduced_sides);
}
