/* Choosing among the readings of a search, and saying what the chosen one makes. */
#include "explain/find.h"

#include "base/error.h"
#include "explain/big-integer.h"
#include "explain/notation.h"
#include "explain/reading.h"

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
static IdptBigTriangle *make_triple(const IdptReading *reading)
{
  if (reading->n_sides == 3)
    return idpt_big_triangle_new(reading->sides[0], reading->sides[1], reading->sides[2]);
  return reading->n_sides == 2 ? complete(reading->sides[0], reading->sides[1]) : NULL;
}

/* Higher is likelier to be what was meant: a right triangle, else the plainest reading with the
 * fewest numbers. Two strained numbers complete too easily by chance to count as a triangle. */
static unsigned rank(const IdptReading *reading)
{
  g_autoptr(IdptBigTriangle) triple = make_triple(reading);
  const bool is_right = triple != NULL && triple->kind != IDPT_KIND_NONE;
  if (is_right && (reading->n_sides == 3 || !reading->strained))
    return 100 + reading->n_sides;
  return (reading->strained ? 10 : 20) - reading->n_sides;
}

/* The best reading with at least so many sides, or NULL. */
static const IdptReading *choose(const GPtrArray *readings, unsigned least_sides)
{
  const IdptReading *best = NULL;
  unsigned best_rank = 0;
  for (unsigned i = 0; i < readings->len; i++) {
    const IdptReading *reading = readings->pdata[i];
    const unsigned its_rank = reading->n_sides >= least_sides ? rank(reading) : 0;
    if (its_rank > best_rank) {
      best = reading;
      best_rank = its_rank;
    }
  }
  return best;
}

/* In plain digits: grouped ones are what made the text ambiguous. */
static char *describe_reading(const IdptReading *reading)
{
  g_auto(GStrv) sides = g_new0(char *, IDPT_MOST_SIDES + 1);
  for (unsigned i = 0; i < reading->n_sides; i++)
    sides[i] = idpt_big_abridge(reading->sides[i], IDPT_DIGITS_PLAIN);
  if (reading->n_sides == 1)
    return g_strdup_printf(_("Read as one side: %s"), sides[0]);
  if (reading->n_sides == 2)
    return g_strdup_printf(_("Read as two sides: %s and %s"), sides[0], sides[1]);
  return g_strdup_printf(_("Read as three sides: %s, %s and %s"), sides[0], sides[1], sides[2]);
}

static char *judge(const IdptBigTriangle *triple)
{
  if (triple == NULL)
    return g_strdup(_("No whole number completes these to a right triangle."));
  g_autofree char *prose = idpt_big_triangle_judge(triple);
  return idpt_prose_set(prose, IDPT_NOTATION_BRIEF, NULL);
}

static void free_triple(void *triple)
{
  idpt_big_triangle_unref(triple);
}

IdptFind *idpt_find_new(const char *text, GError **error)
{
  g_autoptr(GPtrArray) readings = idpt_readings_new(text, error);
  if (readings == NULL)
    return NULL;
  const IdptReading *reading = choose(readings, 1);
  if (reading->n_sides == 1 && mpz_cmp_ui(reading->sides[0], IDPT_MAX_SIDE) > 0) {
    g_autofree char *side = idpt_big_abridge(reading->sides[0], IDPT_DIGITS_PLAIN);
    g_set_error(error, IDPT_ERROR, IDPT_ERROR_TOO_LARGE,
                _("%s is past 10¹⁸, the limit for one side alone; give two or three sides"), side);
    return NULL;
  }

  IdptFind *find = g_new0(IdptFind, 1);
  find->n_numbers = reading->n_sides;
  find->reading = describe_reading(reading);
  find->triples = g_ptr_array_new_with_free_func(free_triple);
  if (reading->n_sides == 1) {
    find->side = mpz_get_ui(reading->sides[0]);
    return find;
  }
  g_autoptr(IdptBigTriangle) triple = make_triple(reading);
  find->verdict = judge(triple);
  if (triple != NULL && triple->kind != IDPT_KIND_NONE)
    g_ptr_array_add(find->triples, idpt_big_triangle_ref(triple));
  if (reading->n_sides == 3 && triple->kind == IDPT_KIND_DPT)
    g_ptr_array_add(find->triples, idpt_big_triangle_new_reduced(triple));
  return find;
}

void idpt_find_free(IdptFind *find)
{
  if (find == NULL)
    return;
  g_free(find->reading);
  g_free(find->verdict);
  g_ptr_array_unref(find->triples);
  g_free(find);
}

IdptBigTriangle *idpt_find_triangle(const char *text, GError **error)
{
  g_autoptr(GPtrArray) readings = idpt_readings_new(text, error);
  if (readings == NULL)
    return NULL;
  const IdptReading *reading = choose(readings, 3);
  if (reading == NULL) {
    g_set_error_literal(error, IDPT_ERROR, IDPT_ERROR_INPUT,
                        _("A triangle needs three sides, such as 3, 4, 5"));
    return NULL;
  }
  g_autoptr(IdptBigTriangle) triple = make_triple(reading);
  if (triple->kind != IDPT_KIND_NONE)
    return g_steal_pointer(&triple);
  g_autofree char *verdict = judge(triple);
  g_set_error_literal(error, IDPT_ERROR, IDPT_ERROR_INPUT, verdict);
  return NULL;
}
