#include "plot/guides/value-ticks.h"

#include "plot/guides/label.h"

enum {
  LARGEST_LABEL = 99999
};

/* At scale 1. */
#define LEAST_SPACING 44.0
#define LABEL_CLEARANCE 14.0
#define MOST_STEPS 14.0

static void clear_tick(void *tick)
{
  g_free(((IdptValueTick *)tick)->label);
}

/* A round step of at least `least`. If that is no multiple of the unit, a round number of units. */
static void choose_step(const IdptValueAxis *axis, const mpq_t least, mpq_t step)
{
  idpt_fraction_round_up(step, least);
  if (axis->unit == NULL)
    return;
  IDPT_FRACTION(units);
  mpq_div(units, step, axis->unit);
  if (idpt_fraction_is_whole(units))
    return;
  mpq_div(units, least, axis->unit);
  if (mpq_cmp_ui(units, 1, 1) < 0)
    mpq_set_ui(units, 1, 1);
  idpt_fraction_round_up(units, units);
  mpq_mul(step, units, axis->unit);
}

static bool is_short(const mpq_t value, const mpq_t divisor)
{
  IDPT_FRACTION(size);
  mpq_div(size, value, divisor);
  mpq_abs(size, size);
  return mpq_cmp_ui(size, LARGEST_LABEL, 1) <= 0;
}

/* Long labels lose the groups of three zeros that all of them end in, if that makes them short. */
static int choose_power(const IdptValueAxis *axis, const mpq_t step)
{
  IDPT_FRACTION(divisor);
  mpq_set_ui(divisor, 1, 1);
  if (!idpt_fraction_is_whole(step) ||
      (is_short(axis->first, divisor) && is_short(axis->last, divisor)))
    return 0;
  IDPT_BIG(rest);
  mpq_set_ui(divisor, 1000, 1);
  const int power = 3 * (int)mpz_remove(rest, mpq_numref(step), mpq_numref(divisor));
  idpt_fraction_set_power_of_ten(divisor, power);
  return is_short(axis->first, divisor) && is_short(axis->last, divisor) ? power : 0;
}

/* Returns the width of the widest label. */
static double add_ticks(const IdptValueAxis *axis, const IdptStyle *style, const mpq_t step,
                        int power, GArray *ticks)
{
  IDPT_FRACTION(value);
  IDPT_FRACTION(span);
  IDPT_FRACTION(shown);
  IDPT_FRACTION(divisor);
  idpt_fraction_set_power_of_ten(divisor, power);
  mpq_sub(span, axis->last, axis->first);
  idpt_fraction_count_steps(value, axis->first, step);
  double widest = 0;
  for (mpq_mul(value, value, step); mpq_cmp(value, axis->last) <= 0; mpq_add(value, value, step)) {
    if (mpq_cmp(value, axis->first) < 0)
      continue;
    mpq_div(shown, value, divisor);
    g_autofree char *number = idpt_fraction_format_decimal(shown, style->digits);
    const bool negative = *number == '-';
    mpq_sub(shown, value, axis->first);
    mpq_div(shown, shown, span);
    const IdptValueTick tick = {
        mpq_get_d(shown), g_strconcat(negative ? "−" : "", number + negative, axis->suffix, NULL)};
    g_array_append_val(ticks, tick);
    widest = fmax(widest, idpt_label_width(style, tick.label, IDPT_LABEL_SIZE));
  }
  return widest;
}

GArray *idpt_value_ticks_choose(const IdptValueAxis *axis, const IdptStyle *style, int *power)
{
  GArray *ticks = g_array_new(FALSE, FALSE, sizeof(IdptValueTick));
  g_array_set_clear_func(ticks, clear_tick);
  IDPT_FRACTION(span);
  IDPT_FRACTION(least);
  IDPT_FRACTION(step);
  mpq_sub(span, axis->last, axis->first);
  double share = fmax(LEAST_SPACING * style->scale / axis->length, 1 / MOST_STEPS);
  for (;;) {
    g_array_set_size(ticks, 0);
    mpq_set_d(least, fmin(share, 0.4));
    mpq_mul(least, least, span);
    choose_step(axis, least, step);
    *power = choose_power(axis, step);
    const double room =
        add_ticks(axis, style, step, *power, ticks) + LABEL_CLEARANCE * style->scale;
    mpq_div(step, step, span);
    if (room <= mpq_get_d(step) * axis->length)
      return ticks;
    if (share >= 0.4)
      return g_array_set_size(ticks, MIN(ticks->len, 1));
    share = fmax(room / axis->length, 1.2 * share);
  }
}
