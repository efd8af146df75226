#include "explain/side-verdict.h"

#include "explain/big-integer.h"

#include <glib/gi18n.h>

/* The index of the side with this name; -1 if there is none. */
static int find_name(const IdptSideList *list, char name)
{
  const char *found = memchr(list->names, name, list->n_sides);
  return found != NULL ? (int)(found - list->names) : -1;
}

static bool is_named_leg(const IdptSideList *list, unsigned index)
{
  return list->names[index] == 'a' || list->names[index] == 'b';
}

/* Whether no other side is longer, and its name lets it be the hypotenuse. */
static bool may_be_hypotenuse(const IdptSideList *list, unsigned index)
{
  for (unsigned i = 0; i < list->n_sides; i++)
    if (i != index && (list->names[i] == 'c' || mpz_cmp(list->sides[i], list->sides[index]) > 0))
      return false;
  return !is_named_leg(list, index);
}

static bool has_hypotenuse(const IdptSideList *list)
{
  for (unsigned i = 0; i < list->n_sides; i++)
    if (may_be_hypotenuse(list, i))
      return true;
  return false;
}

bool idpt_side_list_names_fit(const IdptSideList *list)
{
  return has_hypotenuse(list) || (list->n_sides < 3 && find_name(list, 'c') < 0);
}

/* The square of the third side, if the list's two are legs, or else a leg and the hypotenuse. */
static void square_third(const IdptSideList *pair, bool as_legs, mpz_t square)
{
  mpz_mul(square, pair->sides[1], pair->sides[1]);
  (as_legs ? mpz_addmul : mpz_submul)(square, pair->sides[0], pair->sides[0]);
  mpz_abs(square, square);
}

/* There is at most one such triangle: Fermat showed that y² + x² and y² − x² are never both
 * squares. */
static IdptBigTriangle *complete(const IdptSideList *pair)
{
  IDPT_BIG(third);
  for (int as_legs = 0; as_legs <= 1; as_legs++) {
    if (as_legs ? find_name(pair, 'c') >= 0 : !has_hypotenuse(pair))
      continue;
    square_third(pair, as_legs, third);
    if (mpz_sgn(third) > 0 && mpz_root(third, third, 2))
      return idpt_big_triangle_new(pair->sides[0], pair->sides[1], third);
  }
  return NULL;
}

IdptBigTriangle *idpt_side_list_make_triangle(const IdptSideList *list)
{
  if (list->n_sides == 3)
    return idpt_big_triangle_new(list->sides[0], list->sides[1], list->sides[2]);
  return list->n_sides == 2 ? complete(list) : NULL;
}

/* value / 10^decimals, in plain digits: grouped ones are what can make a text ambiguous. */
static char *format_decimal(const mpz_t value, unsigned decimals)
{
  enum {
    MOST_DECIMALS = 20
  };
  IDPT_BIG(whole);
  IDPT_BIG(fraction);
  mpz_ui_pow_ui(fraction, 10, decimals);
  mpz_fdiv_qr(whole, fraction, value, fraction);
  g_autofree char *before = idpt_big_abridge(whole, IDPT_DIGITS_PLAIN);
  if (mpz_sgn(fraction) == 0)
    return g_steal_pointer(&before);
  g_autofree char *after = idpt_strdup_big("%0*Zd", (int)decimals, fraction);
  int length = (int)decimals;
  while (after[length - 1] == '0')
    length--;
  return g_strdup_printf(idpt_number_is_shortened(before) ? "%s + 0.%.*s%s" : "%s.%.*s%s", before,
                         MIN(length, MOST_DECIMALS), after, length > MOST_DECIMALS ? "…" : "");
}

char *idpt_side_list_describe(const IdptSideList *list)
{
  g_auto(GStrv) sides = g_new0(char *, IDPT_MOST_SIDES + 1);
  for (unsigned i = 0; i < list->n_sides; i++) {
    g_autofree char *length = format_decimal(list->sides[i], list->decimals);
    sides[i] = list->names[i] != '\0' ? g_strdup_printf("%c = %s", list->names[i], length)
                                      : g_steal_pointer(&length);
  }
  if (list->n_sides == 1)
    return g_strdup_printf(_("Read as one side: %s"), sides[0]);
  if (list->n_sides == 2)
    return g_strdup_printf(_("Read as two sides: %s and %s"), sides[0], sides[1]);
  return g_strdup_printf(_("Read as three sides: %s, %s and %s"), sides[0], sides[1], sides[2]);
}

static char *format_sides(const IdptBigTriangle *scaled, unsigned decimals)
{
  g_autofree char *a = format_decimal(scaled->a, decimals),
                  *b = format_decimal(scaled->b, decimals),
                  *c = format_decimal(scaled->c, decimals);
  return g_strdup_printf("(%s, %s, %s)", a, b, c);
}

static char *judge_incomplete(const IdptSideList *pair)
{
  const bool as_legs = find_name(pair, 'c') < 0;
  /* Without a name on it, the longer side could have been either a leg or the hypotenuse. */
  if (as_legs && has_hypotenuse(pair))
    return g_strdup(pair->decimals == 0
                        ? _("No whole number completes these to a right triangle.")
                        : _("No whole number or fraction completes these to a right triangle."));
  IDPT_BIG(square);
  square_third(pair, as_legs, square);
  g_autofree char *number = format_decimal(square, 2 * pair->decimals);
  g_autofree char *radicand = idpt_number_bracket(number);
  if (as_legs)
    return g_strdup_printf(_("These are the legs, so $c$ = √%s, which is not a whole number."),
                           radicand);
  /* Translators: %c is a or b. */
  return g_strdup_printf(_("$c$ is the hypotenuse, so $%c$ = √%s, which is not a whole number."),
                         find_name(pair, 'b') >= 0 ? 'a' : 'b', radicand);
}

static char *judge_decimals(const IdptBigTriangle *scaled, unsigned decimals)
{
  g_autofree char *sides = format_sides(scaled, decimals);
  if (scaled->kind != IDPT_KIND_NONE) {
    g_autoptr(IdptBigTriangle) reduced = idpt_big_triangle_new_reduced(scaled);
    g_autofree char *factor = format_decimal(scaled->gcd, decimals),
                    *idpt = idpt_big_triangle_format(reduced, SIZE_MAX);
    return g_strdup_printf(_("%s is right-angled, and %s times the IDPT $%s$."), sides, factor,
                           idpt);
  }
  IDPT_BIG(square);
  mpz_mul(square, scaled->a, scaled->a);
  mpz_addmul(square, scaled->b, scaled->b);
  g_autofree char *sum = format_decimal(square, 2 * decimals);
  mpz_mul(square, scaled->c, scaled->c);
  g_autofree char *c_squared = format_decimal(square, 2 * decimals);
  return g_strdup_printf(_("%s is not right-angled: $a^2 + b^2$ is %s, but $c^2$ is %s."), sides,
                         sum, c_squared);
}

static char *judge_misnamed(const IdptSideList *list, const IdptBigTriangle *triangle)
{
  const char *cause = _("$c$ is the hypotenuse, so it must be the longest side.");
  if (triangle == NULL || triangle->kind == IDPT_KIND_NONE)
    return g_strdup(cause);
  g_autofree char *sides = format_sides(triangle, list->decimals);
  /* Translators: the sentence that c must be the longest side, then a triangle. */
  return g_strdup_printf(_("%s With other names, these sides make the right triangle %s."), cause,
                         sides);
}

char *idpt_side_list_judge(const IdptSideList *list)
{
  g_autoptr(IdptBigTriangle) triangle = idpt_side_list_make_triangle(list);
  const bool equal_pair = list->n_sides == 2 && mpz_cmp(list->sides[0], list->sides[1]) == 0;
  if (!idpt_side_list_names_fit(list) || (equal_pair && find_name(list, 'c') >= 0))
    return judge_misnamed(list, triangle);
  if (triangle == NULL)
    return judge_incomplete(list);
  return list->decimals > 0 ? judge_decimals(triangle, list->decimals)
                            : idpt_big_triangle_judge(triangle);
}
