/* Ticks are whole multiples of 1, 2 or 5 times a power of ten, found in integers. A label never has
 * more than five digits: the zeros that all of them end in become a shared power of ten, and the
 * digits that all of them start with become a shared offset. That bound is what lets the margins
 * hold still. A logarithmic axis that covers a small ratio is nearly linear, and gets even steps.
 */
#include "plot/guides/ticks.h"

#include "plot/guides/label.h"

#include <glib/gi18n.h>
#include <string.h>

enum {
  LARGEST_LABEL = 99999,
  SMALLEST_LABEL = -9999,
  LAST_DECADE = 18,
};

/* Below this ratio of its ends, a logarithmic axis has too few round numbers of its own. */
#define LEAST_LOG_RATIO 4.0
/* A decade needs this many units to show its minor ticks. */
#define MINOR_DECADE 45.0

/* The whole numbers on an axis. */
typedef struct {
  int64_t first, last;
} Integers;

int64_t idpt_power_of_ten(int exponent)
{
  int64_t power = 1;
  while (exponent-- > 0)
    power *= 10;
  return power;
}

int idpt_count_zeros(int64_t value)
{
  int zeros = 0;
  for (; value != 0 && value % 10 == 0; value /= 10)
    zeros++;
  return zeros;
}

static char *format_magnitude(int64_t value, IdptDigits digits)
{
  return idpt_number_format((IdptWide)ABS(value), digits);
}

char *idpt_format_power(int64_t mantissa, int exponent, IdptDigits digits)
{
  g_autofree char *factor = format_magnitude(mantissa, digits);
  g_autofree char *raised = idpt_number_raise(exponent);
  return mantissa == 1 ? g_strconcat("10", raised, NULL) : g_strconcat(factor, "×10", raised, NULL);
}

static IdptTick *add_tick(const IdptTickAxis *axis, IdptTicks *ticks, int64_t value)
{
  g_assert(ticks->count < IDPT_MAX_TICKS);
  IdptTick *tick = &ticks->ticks[ticks->count++];
  *tick = (IdptTick){
      .value = value,
      .place = idpt_axis_place(axis->interval, axis->log, idpt_coord_from_whole(value)),
  };
  return tick;
}

static void label_in_full(IdptTick *tick, int64_t shown, bool added, IdptDigits digits)
{
  g_autofree char *number = format_magnitude(shown, digits);
  g_snprintf(tick->label, sizeof tick->label, "%s%s", shown < 0 ? "−" : added ? "+" : "", number);
}

/* The least distance between the centres of labels that have this many characters. */
static double label_room(const IdptTickAxis *axis, long n_characters)
{
  if (!axis->across)
    return 1.75 * IDPT_LABEL_SIZE;
  return ((double)n_characters * 0.64 + 1.2) * IDPT_LABEL_SIZE;
}

static bool labels_are_clear(const IdptTickAxis *axis, const IdptTicks *ticks)
{
  const IdptTick *previous = NULL;
  for (size_t i = 0; i < ticks->count; i++) {
    const IdptTick *tick = &ticks->ticks[i];
    if (!idpt_tick_is_major(tick))
      continue;
    if (previous != NULL) {
      const long both = g_utf8_strlen(previous->label, -1) + g_utf8_strlen(tick->label, -1);
      if ((tick->place - previous->place) * axis->length < label_room(axis, (both + 1) / 2))
        return false;
    }
    previous = tick;
  }
  return true;
}

static size_t count_labels(const IdptTicks *ticks)
{
  size_t count = 0;
  for (size_t i = 0; i < ticks->count; i++)
    count += idpt_tick_is_major(&ticks->ticks[i]);
  return count;
}

/* Even steps */

static void share_digits(IdptTicks *ticks, int64_t first, int64_t last, int step_zeros)
{
  ticks->offset = 0;
  ticks->power = 0;
  if (first >= SMALLEST_LABEL && last <= LARGEST_LABEL)
    return;
  ticks->power = step_zeros - step_zeros % 3;
  const int64_t unit = idpt_power_of_ten(ticks->power);
  if (first / unit >= SMALLEST_LABEL && last / unit <= LARGEST_LABEL)
    return;
  const IdptSignedWide group = (IdptSignedWide)unit * 1000;
  ticks->offset = (int64_t)(idpt_divide_down(first, group) * group);
}

static void tick_steps(const IdptTickAxis *axis, Integers integers, int64_t step, IdptTicks *ticks)
{
  const int64_t first = (int64_t)idpt_divide_up(integers.first, step);
  const int64_t last = (int64_t)idpt_divide_down(integers.last, step);
  ticks->count = 0;
  share_digits(ticks, first * step, last * step, idpt_count_zeros(step));
  for (int64_t i = first; i <= last; i++)
    label_in_full(add_tick(axis, ticks, i * step),
                  (i * step - ticks->offset) / idpt_power_of_ten(ticks->power), ticks->offset != 0,
                  axis->digits);
}

static void choose_steps(const IdptTickAxis *axis, Integers integers, IdptTicks *ticks)
{
  static const int mantissas[] = {1, 2, 5};
  /* A long axis looks better with its ticks further apart than their labels need. */
  const double spacing =
      CLAMP(axis->across ? 64 : 44, axis->length / 13, axis->length / 9) * (axis->log ? 0.7 : 1);
  const double n_steps = axis->length / fmax(spacing, label_room(axis, 2));
  const double least_step = idpt_axis_length(axis->interval, false) / IDPT_COORD_UNIT / n_steps;

  for (int decade = 0; decade <= LAST_DECADE; decade++) {
    for (size_t i = 0; i < G_N_ELEMENTS(mantissas); i++) {
      const int64_t step = mantissas[i] * idpt_power_of_ten(decade);
      if ((double)step < least_step)
        continue;
      tick_steps(axis, integers, step, ticks);
      if (labels_are_clear(axis, ticks))
        return;
    }
  }
  ticks->count = 0;
}

/* Decades */

/* Which ticks of a logarithmic axis get a label. */
typedef struct {
  const char *mantissas;
  int stride; /* in decades */
} Pattern;

static void tick_decades(const IdptTickAxis *axis, Integers integers, Pattern pattern,
                         double decade_length, IdptTicks *ticks)
{
  *ticks = (IdptTicks){0};
  for (int decade = 0; decade <= LAST_DECADE; decade++) {
    for (int mantissa = 1; mantissa <= 9; mantissa++) {
      const int64_t value = mantissa * idpt_power_of_ten(decade);
      if (value < integers.first || value > integers.last)
        continue;
      if (decade % pattern.stride != 0 || strchr(pattern.mantissas, '0' + mantissa) == NULL) {
        if (mantissa == 1 || decade_length >= MINOR_DECADE)
          add_tick(axis, ticks, value);
      } else if (integers.last <= LARGEST_LABEL || value <= 10) {
        label_in_full(add_tick(axis, ticks, value), value, false, axis->digits);
      } else {
        g_autofree char *power = idpt_format_power(mantissa, decade, axis->digits);
        IdptTick *tick = add_tick(axis, ticks, value);
        g_strlcpy(tick->label, power, sizeof tick->label);
      }
    }
  }
}

/* False if the axis holds too few of the round numbers that decades offer. */
static bool choose_decades(const IdptTickAxis *axis, Integers integers, IdptTicks *ticks)
{
  static const struct {
    Pattern pattern;
    double closest; /* the least gap between its labels, in decades */
  } choices[] = {
      {{"123456789", 1}, 0.045},
      {{"12357", 1}, 0.146},
      {{"125", 1}, 0.3},
      {{"1", 1}, 1},
      {{"1", 2}, 2},
      {{"1", 3}, 3},
      {{"1", 6}, 6},
      {{"1", 9}, 9},
      {{"1", 18}, 18},
  };
  const double n_decades = idpt_axis_length(axis->interval, true) / G_LN10;
  if (n_decades < log10(LEAST_LOG_RATIO))
    return false;

  const double decade_length = axis->length / n_decades;
  for (size_t i = 0; i < G_N_ELEMENTS(choices); i++) {
    /* Labels within decades are a clutter when the decades are many, unless there is much room. */
    const bool within_decades = choices[i].closest < 1;
    const double room =
        within_decades && n_decades > 2 ? 2 * label_room(axis, 2) : 1.1 * label_room(axis, 2);
    if (choices[i].closest * decade_length < room)
      continue;
    tick_decades(axis, integers, choices[i].pattern, decade_length, ticks);
    if (labels_are_clear(axis, ticks))
      return count_labels(ticks) >= 2 || n_decades >= 2;
  }
  return false;
}

IdptTicks idpt_ticks_choose(const IdptTickAxis *axis)
{
  const IdptCoordInterval limits = idpt_axis_limits(false);
  const Integers integers = {
      (int64_t)idpt_divide_up(CLAMP(axis->interval.min, limits.min, limits.max), IDPT_COORD_UNIT),
      (int64_t)idpt_divide_down(CLAMP(axis->interval.max, limits.min, limits.max), IDPT_COORD_UNIT),
  };
  IdptTicks ticks = {0};
  if (axis->length > 0 && (!axis->log || !choose_decades(axis, integers, &ticks)))
    choose_steps(axis, integers, &ticks);
  return ticks;
}

/* From a billion on, where countries differ, the words come with figures. */
char *idpt_ticks_name_unit(int power, IdptDigits digits)
{
  static const char *const names[] = {
      /* Translators: the unit of an axis, as in "a in thousands". A billion is 10⁹, a trillion
       * 10¹², a quadrillion 10¹⁵ and a quintillion 10¹⁸. */
      N_("in thousands"), N_("in millions"),     N_("in billions"),
      N_("in trillions"), N_("in quadrillions"), N_("in quintillions"),
  };
  g_autofree char *figures = idpt_format_power(1, power, digits);
  if (power > LAST_DECADE)
    /* Translators: the unit of an axis; %s is a power of ten. */
    return g_strdup_printf(_("in units of %s"), figures);
  const char *name = _(names[power / 3 - 1]);
  return power < 9 ? g_strdup(name) : g_strdup_printf("%s (%s)", name, figures);
}

char *idpt_ticks_title(const IdptTicks *ticks, const char *letter, IdptDigits digits)
{
  g_autoptr(GString) words = g_string_new(NULL);
  if (ticks->power != 0) {
    g_autofree char *unit = idpt_ticks_name_unit(ticks->power, digits);
    g_string_append_printf(words, " %s", unit);
  }
  if (ticks->offset != 0) {
    g_autofree char *size = format_magnitude(ticks->offset, idpt_label_long_digits(digits));
    g_autofree char *offset = g_strconcat(ticks->offset < 0 ? "−" : "", size, NULL);
    g_string_append_c(words, ' ');
    /* Translators: the number that an axis counts from, as in "a in thousands above 5 000 000". */
    g_string_append_printf(words, _("above %s"), offset);
  }
  return g_markup_printf_escaped("<i>%s</i><span size='88%%'>%s</span>", letter, words->str);
}
