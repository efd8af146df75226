/* The pinned families, each of which keeps its parabola in the plot. */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

enum {
  IDPT_MOST_PINS = 12 /* as many as have a colour each */
};

/* It has no padding, and unused values are 0, so its bytes can be compared. */
typedef struct {
  uint64_t count;
  uint64_t d[IDPT_MOST_PINS]; /* rising */
} IdptPins;

bool idpt_pins_contain(const IdptPins *pins, uint64_t d);
/* Refuses a family past IDPT_MOST_PINS. */
bool idpt_pins_add(IdptPins *pins, uint64_t d, GError **error);
void idpt_pins_remove(IdptPins *pins, uint64_t d);

/* Adds the values of d in a text such as "2, 9". */
bool idpt_pins_parse(const char *text, IdptPins *pins, GError **error);
/* NULL if there are none. */
char *idpt_pins_format(const IdptPins *pins);
