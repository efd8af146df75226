/* Views as text: "A0:A1,B0:B1". An edge is a whole number in any form that people type, or has up
 * to six decimals; either may be negative. A fraction is always written with all six, so it never
 * looks like a number grouped by full stops. */
#include "plot/model/view.h"

#include "base/error.h"
#include "base/number-format.h"
#include "base/number-parse.h"

#include <glib/gi18n.h>
#include <string.h>

#define DIGITS "0123456789"

enum {
  DECIMALS = 6,
  LONGEST_TEXT = 1000,
};

/* The millionths in a plain decimal fraction, whose text is then cut at the point. Three decimals
 * that could be a group of thousands are left for the number parser to judge. */
static int take_decimals(char *text)
{
  const size_t n_whole = strspn(text, DIGITS);
  if (n_whole == 0 || text[n_whole] != '.')
    return 0;
  const char *decimals = text + n_whole + 1;
  const size_t n_decimals = strspn(decimals, DIGITS);
  const bool like_a_group = n_decimals == 3 && n_whole <= 3 && text[0] != '0';
  if (decimals[n_decimals] != '\0' || n_decimals == 0 || n_decimals > DECIMALS || like_a_group)
    return 0;

  int millionths = 0;
  for (size_t i = 0; i < DECIMALS; i++)
    millionths = 10 * millionths + (i < n_decimals ? decimals[i] - '0' : 0);
  text[n_whole] = '\0';
  return millionths;
}

static bool parse_edge(const char *text, IdptCoord *edge, GError **error)
{
  g_autofree char *copy = g_strstrip(g_strdup(text));
  const bool negative = copy[0] == '-';
  char *magnitude = negative ? copy + 1 : copy;
  const int millionths = take_decimals(magnitude);
  uint64_t whole;
  if (!idpt_number_parse_u64(magnitude, 0, UINT64_MAX, &whole, error))
    return false;

  *edge = (idpt_coord_from_whole(whole) + millionths) * (negative ? -1 : 1);
  const IdptCoordInterval limits = idpt_axis_limits(false);
  if (*edge >= limits.min && *edge <= limits.max)
    return true;
  g_set_error(error, IDPT_ERROR, IDPT_ERROR_TOO_LARGE,
              _("“%s” is too far out: the edges of a view lie from −4e18 to 5e18."), copy);
  return false;
}

static bool parse_interval(const char *name, const char *min, const char *max,
                           IdptCoordInterval *interval, GError **error)
{
  if (!parse_edge(min, &interval->min, error) || !parse_edge(max, &interval->max, error))
    return false;
  if (interval->min < interval->max)
    return true;
  /* Translators: the placeholders are an axis (a or b) and two numbers as they were typed. */
  g_set_error(error, IDPT_ERROR, IDPT_ERROR_INPUT,
              _("The view must run from a smaller %s to a larger, not from %s to %s."), name, min,
              max);
  return false;
}

/* `parts` is the text cut at its colons, and `comma` is where the middle part holds A1 and B0. */
static bool parse_split(char *const *parts, const char *comma, IdptView *view, GError **error)
{
  g_autofree char *a_max = g_strndup(parts[1], (size_t)(comma - parts[1]));
  return parse_interval("a", parts[0], a_max, &view->a, error) &&
         parse_interval("b", comma + 1, parts[2], &view->b, error);
}

/* Commas also group digits, so each is tried as the one between the axes, and just one must do. */
static bool parse_parts(char *const *parts, IdptView *view, GError **error)
{
  g_autoptr(GError) fault = NULL;
  IdptView found;
  unsigned n_splits = 0;
  for (const char *comma = strchr(parts[1], ','); comma != NULL; comma = strchr(comma + 1, ',')) {
    const bool within_number = comma[1] == '0' && g_ascii_isdigit(comma[2]);
    if (within_number && strchr(comma + 1, ',') != NULL)
      continue;
    IdptView candidate;
    g_clear_error(&fault);
    if (parse_split(parts, comma, &candidate, &fault)) {
      found = candidate;
      n_splits++;
    }
  }

  if (n_splits == 1)
    *view = found;
  else if (n_splits == 0)
    g_propagate_error(error, g_steal_pointer(&fault));
  else
    g_set_error(error, IDPT_ERROR, IDPT_ERROR_INPUT,
                _("“%s” can be split in more than one way. Put a space after the comma between "
                  "the two ranges."),
                parts[1]);
  return n_splits == 1;
}

bool idpt_view_parse(const char *text, IdptView *view, GError **error)
{
  g_autofree char *tidy = idpt_number_tidy(text);
  g_auto(GStrv) parts = g_strsplit(tidy, ":", 4);
  if (strlen(tidy) <= LONGEST_TEXT && g_strv_length(parts) == 3 && strchr(parts[1], ',') != NULL)
    return parse_parts(parts, view, error);
  g_set_error_literal(error, IDPT_ERROR, IDPT_ERROR_INPUT,
                      _("A view is written A0:A1,B0:B1, as in 0:100,0:5000."));
  return false;
}

static void append_edge(GString *text, IdptCoord edge, const char *ending)
{
  const IdptWide magnitude = (IdptWide)(edge < 0 ? -edge : edge);
  g_autofree char *whole = idpt_number_format(magnitude / IDPT_COORD_UNIT, IDPT_DIGITS_PLAIN);
  g_string_append_printf(text, "%s%s", edge < 0 ? "-" : "", whole);
  if (magnitude % IDPT_COORD_UNIT != 0)
    g_string_append_printf(text, ".%0*d", DECIMALS, (int)(magnitude % IDPT_COORD_UNIT));
  g_string_append(text, ending);
}

char *idpt_view_format(const IdptView *view)
{
  GString *text = g_string_new(NULL);
  append_edge(text, view->a.min, ":");
  append_edge(text, view->a.max, ",");
  append_edge(text, view->b.min, ":");
  append_edge(text, view->b.max, "");
  return g_string_free(text, FALSE);
}
