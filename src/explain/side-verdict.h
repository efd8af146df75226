/* What two or three typed sides make. The names a and b are legs, and c is the hypotenuse. */
#pragma once

#include "explain/big-triangle.h"
#include "explain/side-lists.h"

/* Three sides as they are, whatever their names; two completed as their names allow; else NULL.
 * Sides with decimals stay scaled, as they are in the list. */
IdptBigTriangle *idpt_side_list_make_triangle(const IdptSideList *list);
/* False if a name contradicts the order of size: c is not the longest side, or a leg is. */
bool idpt_side_list_names_fit(const IdptSideList *list);

/* A translated line on how the text was read, such as "Read as two sides: a = 3 and b = 5". */
char *idpt_side_list_describe(const IdptSideList *list);
/* Translated prose (see notation.h) on what two or three sides make, or why they make nothing. */
char *idpt_side_list_judge(const IdptSideList *list);
