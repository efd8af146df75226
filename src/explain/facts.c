/* Euclid's parameters, Berggren's tree and the angles of a right triangle of any size. */
#include "explain/facts.h"

#include "explain/big-theorem5.h"

#include <math.h>
#include <mpfr.h>

IdptFacts *idpt_facts_new(IdptBigTriangle *triangle, IdptJob *job, GError **error)
{
  g_autoptr(IdptFacts) facts = g_new0(IdptFacts, 1);
  facts->triangle = idpt_big_triangle_ref(triangle);
  mpz_inits(facts->u, facts->v, facts->r_min, NULL);
  if (triangle->kind == IDPT_KIND_NONE)
    return g_steal_pointer(&facts);

  facts->factors = idpt_factors_new(triangle->d, job, error);
  if (facts->factors == NULL)
    return NULL;
  facts->reduced = idpt_big_triangle_new_reduced(triangle);
  idpt_euclid_parameters(facts->reduced, facts->u, facts->v);
  if (triangle->kind == IDPT_KIND_IDPT) {
    idpt_big_r_min(triangle->d, facts->r_min);
    facts->parent = idpt_berggren_new_parent(triangle);
    for (unsigned i = 0; i < IDPT_N_CHILDREN; i++)
      facts->children[i] = idpt_berggren_new_child(triangle, i);
  }
  return g_steal_pointer(&facts);
}

void idpt_facts_free(IdptFacts *facts)
{
  idpt_big_triangle_unref(facts->triangle);
  idpt_big_triangle_unref(facts->reduced);
  idpt_big_triangle_unref(facts->parent);
  for (int i = 0; i < IDPT_N_CHILDREN; i++)
    idpt_big_triangle_unref(facts->children[i]);
  g_clear_pointer(&facts->factors, idpt_factors_free);
  mpz_clears(facts->u, facts->v, facts->r_min, NULL);
  g_free(facts);
}

double idpt_facts_get_degrees(const IdptFacts *facts)
{
  return atan(idpt_big_ratio(facts->triangle->a, facts->triangle->b)) * 180 / G_PI;
}

IdptAngle idpt_facts_get_small_angle(const IdptFacts *facts, size_t n_digits)
{
  MPFR_DECL_INIT(angle, 128);
  mpfr_set_z(angle, facts->triangle->a, MPFR_RNDN);
  mpfr_div_z(angle, angle, facts->triangle->b, MPFR_RNDN);
  mpfr_atanu(angle, angle, 360, MPFR_RNDN);
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  mpfr_exp_t exponent;
  mpfr_get_str(digits, &exponent, 10, n_digits, angle, MPFR_RNDN);
  mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
  return (IdptAngle){g_ascii_strtod(digits, NULL) / pow(10, (double)n_digits - 1), exponent - 1};
}
