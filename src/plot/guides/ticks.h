/* The ticks along an axis and what is written at them. */
#pragma once

#include "base/number-format.h"
#include "plot/model/axis.h"

enum {
  IDPT_MAX_TICKS = 200
};

typedef struct {
  int64_t value;
  double place;
  char label[32]; /* empty at a minor tick */
} IdptTick;

static inline bool idpt_tick_is_major(const IdptTick *tick)
{
  return tick->label[0] != '\0';
}

/* A label gives (value − offset) / 10^power, with a plus sign if there is an offset, and the title
 * says so in words. The power is a multiple of 3. */
typedef struct {
  int64_t offset;
  int power;
  size_t count;
  IdptTick ticks[IDPT_MAX_TICKS]; /* in rising order */
} IdptTicks;

typedef struct {
  IdptCoordInterval interval;
  bool log;
  double length; /* in drawing units at scale 1 */
  bool across;   /* labels stand side by side, not above one another */
  IdptDigits digits;
} IdptTickAxis;

IdptTicks idpt_ticks_choose(const IdptTickAxis *axis);
/* Markup such as "a in thousands above 123 000 000", for the quantity with this letter. */
char *idpt_ticks_title(const IdptTicks *ticks, const char *letter, IdptDigits digits);

/* For those who write ticks of their own. */
/* "in thousands" for 10^power, where the power is a positive multiple of 3. */
char *idpt_ticks_name_unit(int power, IdptDigits digits);
int64_t idpt_power_of_ten(int exponent);
/* How many zeros the number ends in; none for 0. */
int idpt_count_zeros(int64_t value);
/* "2×10⁶", or "10⁶" for a mantissa of 1. */
char *idpt_format_power(int64_t mantissa, int exponent, IdptDigits digits);
