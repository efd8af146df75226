#include "figure/legs.h"

#include "base/error.h"
#include "base/primes.h"
#include "explain/big-integer.h"
#include "explain/side-lists.h"

#include <glib/gi18n.h>

IdptLegs *idpt_legs_new(const mpz_t across, const mpz_t up)
{
  IdptLegs *legs = g_atomic_rc_box_new(IdptLegs);
  mpz_init_set(legs->across, across);
  mpz_init_set(legs->up, up);
  return legs;
}

static void lengthen(mpz_t leg, int by)
{
  (by < 0 ? mpz_sub_ui : mpz_add_ui)(leg, leg, (unsigned)ABS(by));
  if (mpz_sgn(leg) <= 0)
    mpz_set_ui(leg, 1);
}

IdptLegs *idpt_legs_new_moved(const IdptLegs *legs, int across, int up)
{
  IdptLegs *moved = idpt_legs_new(legs->across, legs->up);
  lengthen(moved->across, across);
  lengthen(moved->up, up);
  return moved;
}

IdptLegs *idpt_legs_ref(IdptLegs *legs)
{
  return g_atomic_rc_box_acquire(legs);
}

static void clear_legs(void *data)
{
  IdptLegs *legs = data;
  mpz_clears(legs->across, legs->up, NULL);
}

void idpt_legs_unref(IdptLegs *legs)
{
  g_atomic_rc_box_release_full(legs, clear_legs);
}

IdptLegs *idpt_legs_parse(const char *text, GError **error)
{
  g_autoptr(GPtrArray) lists = idpt_side_lists_parse(text, error);
  if (lists == NULL)
    return NULL;
  const IdptSideList *pair = NULL;
  for (unsigned i = 0; i < lists->len; i++) {
    const IdptSideList *list = lists->pdata[i];
    if (list->n_sides == 2 && !list->irregular && pair == NULL)
      pair = list;
  }
  /* The leg a runs across, wherever it stands in the text. */
  const bool swapped = pair != NULL && (pair->names[0] == 'b' || pair->names[1] == 'a');
  if (pair != NULL && pair->names[0] != 'c' && pair->names[1] != 'c')
    return idpt_legs_new(pair->sides[swapped], pair->sides[!swapped]);
  idpt_refuse(error, _("The legs are two numbers, such as 3, 4"));
  return NULL;
}

bool idpt_legs_equal(const IdptLegs *one, const IdptLegs *other)
{
  return mpz_cmp(one->across, other->across) == 0 && mpz_cmp(one->up, other->up) == 0;
}

char *idpt_legs_format(const IdptLegs *legs)
{
  return idpt_strdup_big("%Zd, %Zd", legs->across, legs->up);
}

void idpt_legs_get_square(const IdptLegs *legs, mpz_t square)
{
  mpz_mul(square, legs->across, legs->across);
  mpz_addmul(square, legs->up, legs->up);
}

void idpt_legs_get_hypotenuse(const IdptLegs *legs, mpz_t factor, mpz_t radicand)
{
  idpt_legs_get_square(legs, radicand);
  if (mpz_root(factor, radicand, 2) == 0)
    mpz_gcd(factor, legs->across, legs->up);
  mpz_divexact(radicand, radicand, factor);
  mpz_divexact(radicand, radicand, factor);
  const uint64_t part = mpz_fits_ulong_p(radicand) ? idpt_square_part(mpz_get_ui(radicand)) : 1;
  mpz_mul_ui(factor, factor, part);
  mpz_divexact_ui(radicand, radicand, part * part);
}

IdptBigTriangle *idpt_legs_to_triangle(const IdptLegs *legs)
{
  IDPT_BIG(c);
  idpt_legs_get_square(legs, c);
  return mpz_root(c, c, 2) != 0 ? idpt_big_triangle_new(legs->across, legs->up, c) : NULL;
}
