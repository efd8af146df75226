/* The ways in which a piece of text can be read as one, two or three sides. */
#pragma once

#include <glib.h>
#include <gmp.h>
#include <stdbool.h>

enum {
  IDPT_MOST_SIDES = 3
};

typedef struct {
  unsigned n_sides;
  mpz_t sides[IDPT_MOST_SIDES]; /* positive, in the order typed */
  char names[IDPT_MOST_SIDES];  /* 'a', 'b' or 'c', each at most once; 0 for a side with no name */
  unsigned decimals;            /* the sides are 10^decimals times what was typed */
  /* It uses the same character both to group digits and to separate numbers ("3,000,4,000"), or has
   * groups that are not of three digits ("5,12,130" as lakhs). */
  bool irregular;
} IdptSideList;

/* At least one IdptSideList of whole numbers, or an error that says why there is none. The array
 * owns them. */
GPtrArray *idpt_side_lists_parse(const char *text, GError **error);
/* The text with a separator in place of each name such as "a="; NULL if it has no names. */
char *idpt_side_lists_drop_names(const char *text);
/* The text as one list of two or three sides of which some have decimals; NULL if it is not that.
 */
GPtrArray *idpt_side_lists_parse_decimals(const char *text);
