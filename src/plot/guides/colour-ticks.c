/* Every label is exact. To keep them short, the caption takes over a common power of ten, and in a
 * deep zoom the leading digits that all values share. */
#include "plot/guides/colour-ticks.h"

#include "plot/guides/label.h"
#include "plot/model/equalise.h"

#define RAMP_SPACING 52.0
/* How far a tick may move to reach a round value, as a part of the spacing. */
#define TICK_PLAY 0.33
#define LEAST_SPACING (IDPT_LABEL_SIZE + 2)

enum {
  MOST_RAMP_STEPS = 8,
  MOST_CHARACTERS = 8, /* as in "+999 999" and "125×10¹⁵" */
  SMALL = 100,         /* a number below this is short, round or not */
};

static void add_tick(IdptTicks *ticks, const IdptColourScale *scale, double least_gap, uint64_t d)
{
  const double place = idpt_colour_scale_place(scale, d);
  if (ticks->count == 0 || place - ticks->ticks[ticks->count - 1].place >= least_gap)
    ticks->ticks[ticks->count++] = (IdptTick){.value = (int64_t)d, .place = place};
}

/* Whether the family is several knots of the ramp, and is short enough to name. */
static bool fills_knots(const IdptColourScale *scale, uint64_t d)
{
  unsigned n_knots = 0;
  for (unsigned i = 0; i < scale->n_values; i++)
    n_knots += scale->d[i] == d;
  return n_knots > 1 && d <= IDPT_LONGEST_COLOUR_LABEL;
}

static uint64_t choose_on_ramp(const IdptColourScale *scale, double place, double play)
{
  const uint64_t d = idpt_colour_scale_at(scale, place);
  if (fills_knots(scale, d) || (place == 0 && d < SMALL))
    return d;
  return idpt_roundest((IdptInterval){idpt_colour_scale_at(scale, place - play),
                                      idpt_colour_scale_at(scale, place + play)},
                       d);
}

/* Takes the labelled ticks of an ordinary axis, unless the ramp would bunch them or leave a gap. */
static bool borrow_from_axis(IdptTicks *ticks, const IdptColourScale *scale, double length,
                             bool log)
{
  const IdptInterval d = idpt_colour_scale_range(scale);
  if (d.min == d.max)
    return false;
  /* Chosen as for a shorter axis: a legend needs fewer labels. */
  const IdptTicks axis = idpt_ticks_choose(&(IdptTickAxis){
      {idpt_coord_from_whole(d.min), idpt_coord_from_whole(d.max)}, log, .length = 0.7 * length});
  ticks->count = 0;
  double last = 0, widest = 0, narrowest = 1;
  for (const IdptTick *tick = axis.ticks; tick < axis.ticks + axis.count; tick++) {
    if (!idpt_tick_is_major(tick))
      continue;
    const double place = idpt_colour_scale_place(scale, (uint64_t)tick->value);
    widest = fmax(widest, place - last);
    narrowest = ticks->count > 0 ? fmin(narrowest, place - last) : 1;
    ticks->ticks[ticks->count++] = (IdptTick){.value = tick->value, .place = place};
    last = place;
  }
  return ticks->count >= 3 && narrowest * length >= LEAST_SPACING &&
         fmax(widest, 1 - last) <= 2.5 * narrowest;
}

static void choose_for_ramp(IdptTicks *ticks, const IdptColourScale *scale, double length)
{
  bool smooth = true;
  for (unsigned i = 0; i < scale->n_values; i++)
    smooth &= !fills_knots(scale, scale->d[i]);
  if (smooth && (borrow_from_axis(ticks, scale, length, true) ||
                 borrow_from_axis(ticks, scale, length, false)))
    return;
  ticks->count = 0;
  const unsigned n_steps = (unsigned)CLAMP(length / RAMP_SPACING, 3, MOST_RAMP_STEPS);
  for (unsigned i = 0; i <= n_steps; i++)
    add_tick(ticks, scale, fmax(LEAST_SPACING / length, 0.5 / n_steps),
             choose_on_ramp(scale, (double)i / n_steps, TICK_PLAY / n_steps));
}

static int64_t choose_offset(const IdptTicks *ticks)
{
  bool short_enough = true;
  for (size_t i = 0; i < ticks->count; i++) {
    const int64_t d = ticks->ticks[i].value;
    short_enough &=
        d <= IDPT_LONGEST_COLOUR_LABEL || d / idpt_power_of_ten(idpt_count_zeros(d)) < 1000;
  }
  const int64_t first = ticks->ticks[0].value, span = ticks->ticks[ticks->count - 1].value - first;
  int64_t unit = 1;
  while (unit <= span / 10)
    unit *= 10;
  return short_enough ? 0 : first / unit * unit;
}

/* 0 unless the labels need a power, and one serves them all. */
static int choose_power(const IdptTicks *ticks)
{
  const int64_t most =
      ticks->offset != 0 ? IDPT_LONGEST_COLOUR_LABEL / 10 : IDPT_LONGEST_COLOUR_LABEL;
  const int64_t top = ticks->ticks[ticks->count - 1].value - ticks->offset;
  int power = 0;
  int64_t unit = 1;
  for (bool divides = top > most; divides && unit <= top / 1000;) {
    for (size_t i = 0; i < ticks->count; i++)
      divides &= (ticks->ticks[i].value - ticks->offset) % (1000 * unit) == 0;
    power += divides ? 3 : 0;
    unit *= divides ? 1000 : 1;
  }
  return top / unit <= most ? power : 0;
}

static void write_label(const IdptTicks *ticks, IdptTick *tick, IdptDigits digits)
{
  const int64_t shown = (tick->value - ticks->offset) / idpt_power_of_ten(ticks->power);
  /* Where the last label needs a power of ten, long ones below it follow suit. */
  const bool powers = ticks->power == 0 && ticks->ticks[ticks->count - 1].value - ticks->offset >
                                               IDPT_LONGEST_COLOUR_LABEL;
  const int n_zeros = powers && shown >= 10000 ? idpt_count_zeros(shown) : 0;
  const int64_t mantissa = shown / idpt_power_of_ten(n_zeros);
  if (mantissa > IDPT_LONGEST_COLOUR_LABEL)
    digits = IDPT_DIGITS_PLAIN;
  g_autofree char *number = n_zeros > 0 ? idpt_format_power(mantissa, n_zeros, digits)
                                        : idpt_number_format((IdptWide)mantissa, digits);
  g_snprintf(tick->label, sizeof tick->label, "%s%s", ticks->offset != 0 ? "+" : "", number);
}

/* A family with a stretch of the ramp to itself may have no round value near it. */
static void drop_long_labels(IdptTicks *ticks)
{
  size_t kept = 0;
  for (size_t i = 0; i < ticks->count; i++)
    if (g_utf8_strlen(ticks->ticks[i].label, -1) <= MOST_CHARACTERS)
      ticks->ticks[kept++] = ticks->ticks[i];
  ticks->count = kept;
}

IdptTicks idpt_colour_ticks_choose(const IdptColourScale *scale, double length, IdptDigits digits)
{
  IdptTicks ticks = {0};
  if (scale->scheme == IDPT_SCHEME_RAMP)
    choose_for_ramp(&ticks, scale, length);
  for (unsigned i = 0; scale->scheme == IDPT_SCHEME_BANDS && i < scale->n_values; i++)
    add_tick(&ticks, scale, LEAST_SPACING / length, scale->d[i]);
  if (ticks.count == 0)
    return ticks;

  ticks.offset = choose_offset(&ticks);
  ticks.power = choose_power(&ticks);
  for (size_t i = 0; i < ticks.count; i++)
    write_label(&ticks, &ticks.ticks[i], digits);
  drop_long_labels(&ticks);
  return ticks;
}
