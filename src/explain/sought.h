/* One value that a triangle is to have, as it is typed into Find: "area 210", "d=9", "30°". */
#pragma once

#include "core/quantity.h"

enum {
  IDPT_EITHER_LEG = 1U << IDPT_QUANTITY_A | 1U << IDPT_QUANTITY_B,
  IDPT_ANY_SIDE = IDPT_EITHER_LEG | 1U << IDPT_QUANTITY_C,
};

typedef struct {
  /* A bit for each IdptQuantity that may have the value: one bit, or one of the two sets above. */
  unsigned quantities;
  mpz_t value; /* positive; an angle is the smallest one, in the units of core/angle.h */
} IdptSought;

/* The first of its quantities. */
static inline IdptQuantity idpt_sought_get_quantity(const IdptSought *sought)
{
  return (IdptQuantity)g_bit_nth_lsf(sought->quantities, -1);
}

/* Whether the whole text is the name or the title of a quantity, or a textbook's word for it. */
bool idpt_quantity_from_words(const char *text, IdptQuantity *quantity);

/* Fills a sought value whose value has been initialised, and returns a translated line on how the
 * text was read. If the text names no quantity, it returns NULL and sets neither `quantities` nor
 * an error. */
char *idpt_sought_parse(const char *text, IdptSought *sought, GError **error);
