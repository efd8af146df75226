#include "explain/euclid-pair.h"

#include "base/error.h"
#include "base/number-parse.h"
#include "explain/arithmetic-value.h"
#include "explain/big-integer.h"

/* The program's own letters, and those of textbooks. */
static const char letter_pairs[][2] = {{'u', 'v'}, {'m', 'n'}, {'p', 'q'}};

/* Either "u=10, v=1" or "(u, v) = (10, 1)". Both name their groups alike. */
static const char pattern[] =
    "(?J)^(?:(?<x>[a-z]) *+[=:]? *+(?<first>[-0-9][-0-9e*^+.,'_ ]*?)[ ,;&]{0,8}"
    "(?:(?:and|und|en) +)?"
    "(?<y>[a-df-z]) *+[=:]? *+(?<second>[-0-9][-0-9e*^+.,'_ ]*)"
    "|\\(?(?<x>[a-z]) *[,;] *(?<y>[a-z])\\)? *+= *+\\(? *+(?<first>[^,;()]+)[,;](?<second>[^,;()]+)"
    "\\)?)$";

static bool read_number(const GMatchInfo *match, const char *group, char letter, mpz_t value,
                        GError **error)
{
  g_autofree char *text = g_match_info_fetch_named(match, group);
  return idpt_arithmetic_parse(text, value, error) &&
         (mpz_sgn(value) > 0 ||
          idpt_refuse(error, _("%s must be at least 1"), (char[]){letter, 0}));
}

static IdptEuclidPair *read_pair(const GMatchInfo *match, const char *letters, bool u_first,
                                 GError **error)
{
  g_autoptr(IdptEuclidPair) pair = g_new0(IdptEuclidPair, 1);
  memcpy(pair->letters, letters, sizeof pair->letters);
  mpz_inits(pair->u, pair->v, NULL);
  if (!read_number(match, u_first ? "first" : "second", letters[0], pair->u, error) ||
      !read_number(match, u_first ? "second" : "first", letters[1], pair->v, error))
    return NULL;
  pair->swapped = mpz_cmp(pair->u, pair->v) < 0;
  if (pair->swapped)
    mpz_swap(pair->u, pair->v);
  if (idpt_number_count_digits(pair->u) < IDPT_MAX_DIGITS / 2)
    return g_steal_pointer(&pair);
  g_autofree char *limit = idpt_number_format(IDPT_MAX_DIGITS, IDPT_DIGITS_GROUPED);
  g_set_error(error, IDPT_ERROR, IDPT_ERROR_TOO_LARGE,
              _("The text is too long: a side has at most %s digits"), limit);
  return NULL;
}

IdptEuclidPair *idpt_euclid_pair_parse(const char *text, GError **error)
{
  g_autofree char *tidy = idpt_number_tidy(text), *lower = g_ascii_strdown(tidy, -1);
  g_autoptr(GRegex) regex = g_regex_new(pattern, 0, 0, NULL);
  g_autoptr(GMatchInfo) match = NULL;
  if (!g_regex_match(regex, lower, 0, &match))
    return NULL;
  g_autofree char *x = g_match_info_fetch_named(match, "x"),
                  *y = g_match_info_fetch_named(match, "y");
  for (size_t i = 0; i < G_N_ELEMENTS(letter_pairs); i++) {
    const char *letters = letter_pairs[i];
    if ((*x == letters[0] && *y == letters[1]) || (*x == letters[1] && *y == letters[0]))
      return read_pair(match, letters, *x == letters[0], error);
  }
  return NULL;
}

void idpt_euclid_pair_free(IdptEuclidPair *pair)
{
  mpz_clears(pair->u, pair->v, NULL);
  g_free(pair);
}

IdptBigTriangle *idpt_euclid_pair_make_triangle(const IdptEuclidPair *pair)
{
  return mpz_cmp(pair->u, pair->v) != 0 ? idpt_big_triangle_new_euclid(pair->u, pair->v) : NULL;
}

char *idpt_euclid_pair_describe(const IdptEuclidPair *pair)
{
  g_autofree char *u = idpt_big_abridge(pair->u, IDPT_DIGITS_PLAIN),
                  *v = idpt_big_abridge(pair->v, IDPT_DIGITS_PLAIN);
  if (pair->letters[0] != 'u')
    /* Translators: each %c is a letter, such as m and n. */
    return g_strdup_printf(_("Textbooks’ %c and %c are called u and v here. Read as u = %s and "
                             "v = %s"),
                           pair->letters[0], pair->letters[1], u, v);
  if (pair->swapped)
    return g_strdup_printf(_("u is the greater of the two. Read as u = %s and v = %s"), u, v);
  return g_strdup_printf(_("Read as Euclid’s numbers: u = %s and v = %s"), u, v);
}

char *idpt_euclid_pair_judge(const IdptEuclidPair *pair)
{
  g_autoptr(IdptBigTriangle) triangle = idpt_euclid_pair_make_triangle(pair);
  if (triangle == NULL)
    return g_strdup(_("These make no triangle, since the leg $u^2 − v^2$ would be 0."));
  g_autofree char *verdict = idpt_big_triangle_judge(triangle);
  GString *prose = g_string_new(verdict);
  IDPT_BIG(gcd);
  mpz_gcd(gcd, pair->u, pair->v);
  const bool coprime = mpz_cmp_ui(gcd, 1) == 0;
  if (!coprime) {
    g_autofree char *factor = idpt_number_format_big(gcd, IDPT_DIGITS_PLAIN);
    g_string_append_c(prose, ' ');
    g_string_append_printf(
        prose, _("$u$ and $v$ share the factor $%s$, so the sides share its square."), factor);
  }
  /* With equally many factors of 2, both are odd once their gcd is taken out. */
  if (mpz_scan1(pair->u, 0) == mpz_scan1(pair->v, 0))
    g_string_append_printf(prose, " %s",
                           coprime ? _("$u$ and $v$ are both odd, so every side is even.")
                                   : _("Without it both are odd, which gives another factor 2."));
  return g_string_free(prose, FALSE);
}
