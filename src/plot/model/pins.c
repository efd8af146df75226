#include "plot/model/pins.h"

#include "base/error.h"
#include "base/number-parse.h"
#include "core/query.h"

#include <glib/gi18n.h>
#include <string.h>

/* How many of the pinned families come before d. */
static size_t count_below(const IdptPins *pins, uint64_t d)
{
  size_t count = 0;
  while (count < pins->count && pins->d[count] < d)
    count++;
  return count;
}

bool idpt_pins_contain(const IdptPins *pins, uint64_t d)
{
  const size_t at = count_below(pins, d);
  return at < pins->count && pins->d[at] == d;
}

bool idpt_pins_add(IdptPins *pins, uint64_t d, GError **error)
{
  if (idpt_pins_contain(pins, d))
    return true;
  if (pins->count == IDPT_MOST_PINS)
    return idpt_refuse(error, _("At most %d families can be pinned"), IDPT_MOST_PINS);
  const size_t at = count_below(pins, d);
  memmove(pins->d + at + 1, pins->d + at, (pins->count++ - at) * sizeof d);
  pins->d[at] = d;
  return true;
}

void idpt_pins_remove(IdptPins *pins, uint64_t d)
{
  if (!idpt_pins_contain(pins, d))
    return;
  const size_t at = count_below(pins, d);
  memmove(pins->d + at, pins->d + at + 1, (--pins->count - at) * sizeof d);
  pins->d[pins->count] = 0;
}

/* Each part between commas is a family, unless the commas group the digits of one, as in "1,250".
 */
bool idpt_pins_parse(const char *text, IdptPins *pins, GError **error)
{
  g_autofree char *tidy = idpt_number_tidy(text);
  g_auto(GStrv) parts = g_regex_split_simple("\\s*;\\s*|\\s*,(?!\\d{3}(?!\\d))\\s*", tidy, 0, 0);
  for (char **part = parts; *part != NULL || part == parts; part++) {
    uint64_t d;
    if (!idpt_number_parse_u64(*part ?: "", 1, IDPT_MAX_SIDE, &d, error) ||
        !idpt_pins_add(pins, d, error))
      return false;
  }
  return true;
}

char *idpt_pins_format(const IdptPins *pins)
{
  GString *text = g_string_new(NULL);
  for (size_t i = 0; i < pins->count; i++)
    g_string_append_printf(text, "%s%" G_GUINT64_FORMAT, i > 0 ? ", " : "", pins->d[i]);
  return g_string_free(text, text->len == 0);
}
