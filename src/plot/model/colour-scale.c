#include "plot/model/colour-scale.h"

#include "base/choice.h"
#include "base/error.h"
#include "base/number-parse.h"
#include "core/query.h"
#include "core/theorem5.h"

#include <glib/gi18n.h>
#include <math.h>

static const char *const scheme_names[] = {"", "list", "ramp", "bands", NULL};

/* How many of the values are at most d. */
static unsigned count_up_to(const IdptColourScale *scale, uint64_t d)
{
  unsigned count = 0;
  for (unsigned i = 0; i < scale->n_values; i++)
    count += scale->d[i] <= d;
  return count;
}

/* log(to / from), which keeps its digits when the two are close. A band may start at 0. */
static double log_ratio(uint64_t from, uint64_t to)
{
  return log1p((double)(to - from) / (double)MAX(from, 1));
}

IdptInterval idpt_colour_scale_range(const IdptColourScale *scale)
{
  return (IdptInterval){scale->d[0], scale->d[MAX(scale->n_values, 1) - 1]};
}

double idpt_colour_scale_place(const IdptColourScale *scale, uint64_t d)
{
  const IdptInterval range = idpt_colour_scale_range(scale);
  d = CLAMP(d, range.min, range.max);
  const unsigned last = count_up_to(scale, d) - 1;
  unsigned first = last;
  while (first > 0 && scale->d[first - 1] == d)
    first--;
  const uint64_t *below = &scale->d[last];
  const double steps = *below == d ? (first + last) / 2.0
                                   : last + log_ratio(*below, d) / log_ratio(below[0], below[1]);
  return steps / (scale->n_values - 1);
}

uint64_t idpt_colour_scale_at(const IdptColourScale *scale, double place)
{
  const double steps = CLAMP(place, 0, 1) * (scale->n_values - 1);
  const uint64_t *below = &scale->d[(unsigned)steps];
  const double part = steps - floor(steps);
  if (part == 0)
    return *below;
  const double rise = expm1(part * log_ratio(below[0], below[1])) * (double)MAX(*below, 1);
  return MIN(*below + (uint64_t)(rise + 0.5), below[1]);
}

unsigned idpt_colour_scale_slot(const IdptColourScale *scale, uint64_t d)
{
  const IdptInterval range = idpt_colour_scale_range(scale);
  const bool covered = scale->open || (d >= range.min && d <= range.max);
  const unsigned count = count_up_to(scale, d);
  switch (scale->scheme) {
  case IDPT_SCHEME_NONE:
    break;
  case IDPT_SCHEME_LIST:
    return count > 0 && scale->d[count - 1] == d ? count - 1 : IDPT_SLOT_OTHER;
  case IDPT_SCHEME_RAMP:
    return covered ? (unsigned)(idpt_colour_scale_place(scale, d) * IDPT_RAMP_STEPS + 0.5)
                   : IDPT_SLOT_OTHER;
  case IDPT_SCHEME_BANDS:
    return covered ? CLAMP(count, 1, scale->n_values - 1U) - 1 : IDPT_SLOT_OTHER;
  case IDPT_SCHEME_CYCLE:
    return (unsigned)((scale->multiples ? d - 1 : idpt_family_index(d)) % IDPT_CYCLE_LENGTH);
  }
  return IDPT_SLOT_OTHER;
}

bool idpt_colour_scale_parse(const char *text, IdptColourScale *scale, GError **error)
{
  g_autofree char *tidy = idpt_number_tidy(text);
  g_auto(GStrv) words = g_regex_split_simple("[\\s,:]+", tidy, 0, 0);
  unsigned scheme;
  if (!idpt_choice_parse(words[0] ?: "", scheme_names, &scheme, error))
    return false;
  IdptColourScale read = {.scheme = scheme, .open = true};
  const unsigned count = g_strv_length(words) - 1;
  const unsigned least = scheme == IDPT_SCHEME_LIST ? 1 : 2;
  if (count < least || count > IDPT_SCALE_VALUES)
    return idpt_refuse(error, _("This colour scale needs from %u to %u values of d"), least,
                       IDPT_SCALE_VALUES);
  for (unsigned i = 0; i < count; i++) {
    if (!idpt_number_parse_u64(words[i + 1], scheme != IDPT_SCHEME_BANDS, IDPT_MAX_SIDE, &read.d[i],
                               error))
      return false;
    if (i > 0 && read.d[i] < read.d[i - 1] + (scheme != IDPT_SCHEME_RAMP))
      return idpt_refuse(error, _("The values of a colour scale must rise"));
  }
  read.n_values = (uint16_t)count;
  *scale = read;
  return true;
}

char *idpt_colour_scale_format(const IdptColourScale *scale)
{
  if (scale->n_values == 0)
    return NULL;
  GString *text = g_string_new(scheme_names[scale->scheme]);
  for (unsigned i = 0; i < scale->n_values; i++)
    g_string_append_printf(text, " %" G_GUINT64_FORMAT, scale->d[i]);
  return g_string_free(text, FALSE);
}
