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

static void classify(IdptBigTriangle *triple)
{
  mpz_gcd(triple->gcd, triple->a, triple->b);
  mpz_gcd(triple->gcd, triple->gcd, triple->c);
  IDPT_BIG(excess);
  idpt_big_triangle_get_excess(triple, excess);
  if (mpz_sgn(excess) != 0)
    return;

  mpz_sub(triple->d, triple->c, triple->b);
  mpz_sub(triple->m, triple->a, triple->d);
  mpz_divexact_ui(triple->n, triple->m, 2);
  triple->kind = mpz_cmp_ui(triple->gcd, 1) == 0 ? IDPT_KIND_IDPT : IDPT_KIND_DPT;
  if (triple->kind != IDPT_KIND_IDPT)
    return;

  triple->f = idpt_big_f(triple->d);
  idpt_big_s(triple->d, triple->s);
  mpz_divexact(triple->r, triple->n, triple->s);
}

IdptBigTriangle *idpt_big_triangle_new(const mpz_t x, const mpz_t y, const mpz_t z)
{
  IdptBigTriangle *triple = g_atomic_rc_box_new0(IdptBigTriangle);
  mpz_init_set(triple->a, x);
  mpz_init_set(triple->b, y);
  mpz_init_set(triple->c, z);
  mpz_inits(triple->gcd, triple->d, triple->m, triple->n, triple->s, triple->r, NULL);
  put_in_order(triple->a, triple->b);
  put_in_order(triple->b, triple->c);
  put_in_order(triple->a, triple->b);
  classify(triple);
  return triple;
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

IdptBigTriangle *idpt_big_triangle_new_reduced(const IdptBigTriangle *triple)
{
  IDPT_BIG(a);
  IDPT_BIG(b);
  IDPT_BIG(c);
  mpz_divexact(a, triple->a, triple->gcd);
  mpz_divexact(b, triple->b, triple->gcd);
  mpz_divexact(c, triple->c, triple->gcd);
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

IdptBigTriangle *idpt_big_triangle_ref(IdptBigTriangle *triple)
{
  return g_atomic_rc_box_acquire(triple);
}

static void clear_triple(void *data)
{
  IdptBigTriangle *triple = data;
  mpz_clears(triple->a, triple->b, triple->c, triple->gcd, triple->d, triple->m, triple->n,
             triple->s, triple->r, NULL);
}

void idpt_big_triangle_unref(IdptBigTriangle *triple)
{
  if (triple != NULL)
    g_atomic_rc_box_release_full(triple, clear_triple);
}

bool idpt_big_triangle_equal(const IdptBigTriangle *one, const IdptBigTriangle *other)
{
  if (one == NULL || other == NULL)
    return one == other;
  return mpz_cmp(one->a, other->a) == 0 && mpz_cmp(one->b, other->b) == 0 &&
         mpz_cmp(one->c, other->c) == 0;
}

bool idpt_big_triangle_to_small(const IdptBigTriangle *triple, IdptTriangle *triangle)
{
  if (triple->kind == IDPT_KIND_NONE || mpz_cmp_ui(triple->c, IDPT_MAX_SIDE) > 0)
    return false;
  *triangle = (IdptTriangle){mpz_get_ui(triple->a), mpz_get_ui(triple->b), mpz_get_ui(triple->c)};
  return true;
}

void idpt_big_triangle_get(const IdptBigTriangle *triple, IdptQuantity quantity, mpz_t value)
{
  const mpz_srcptr stored[IDPT_N_QUANTITIES] = {
      [IDPT_QUANTITY_A] = triple->a, [IDPT_QUANTITY_B] = triple->b,
      [IDPT_QUANTITY_C] = triple->c, [IDPT_QUANTITY_D] = triple->d,
      [IDPT_QUANTITY_N] = triple->n, [IDPT_QUANTITY_M] = triple->m,
      [IDPT_QUANTITY_R] = triple->r, [IDPT_QUANTITY_GCD] = triple->gcd,
  };
  if (stored[quantity] != NULL)
    mpz_set(value, stored[quantity]);
  else
    idpt_quantity_measure(quantity, triple->a, triple->b, triple->c, value);
}

void idpt_big_triangle_get_excess(const IdptBigTriangle *triple, mpz_t excess)
{
  mpz_mul(excess, triple->a, triple->a);
  mpz_addmul(excess, triple->b, triple->b);
  mpz_submul(excess, triple->c, triple->c);
}

char *idpt_big_triangle_format(const IdptBigTriangle *triple, size_t max_digits)
{
  g_autofree char *a = idpt_number_shorten(triple->a, IDPT_DIGITS_PLAIN, max_digits);
  g_autofree char *b = idpt_number_shorten(triple->b, IDPT_DIGITS_PLAIN, max_digits);
  g_autofree char *c = idpt_number_shorten(triple->c, IDPT_DIGITS_PLAIN, max_digits);
  return g_strdup_printf("(%s, %s, %s)", a, b, c);
}

static char *judge_not_right_angled(const IdptBigTriangle *triple, const char *sides)
{
  IDPT_BIG(value);
  mpz_add(value, triple->a, triple->b);
  const bool closes = mpz_cmp(value, triple->c) > 0;
  idpt_big_triangle_get_excess(triple, value);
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

char *idpt_big_triangle_judge(const IdptBigTriangle *triple)
{
  g_autofree char *sides = idpt_big_triangle_format(triple, SIZE_MAX);
  if (triple->kind == IDPT_KIND_NONE)
    return judge_not_right_angled(triple, sides);
  if (triple->kind == IDPT_KIND_IDPT)
    return g_strdup_printf(_("$%s$ is an IDPT: right-angled and irreducible."), sides);

  g_autoptr(IdptBigTriangle) reduced = idpt_big_triangle_new_reduced(triple);
  g_autofree char *reduced_sides = idpt_big_triangle_format(reduced, SIZE_MAX);
  g_autofree char *factor = idpt_number_format_big(triple->gcd, IDPT_DIGITS_PLAIN);
  return g_strdup_printf(_("$%s$ is right-angled, and $%s$ times the IDPT $%s$."), sides, factor,
                         reduced_sides);
}
