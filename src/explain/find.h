/* What a search means: sides, Euclid's two numbers, the value of a quantity, bounds, or a
 * condition. */
#pragma once

#include "core/formula.h"
#include "core/query.h"
#include "explain/big-triangle.h"
#include "explain/sought.h"

typedef enum {
  IDPT_FIND_TRIANGLE, /* two or three numbers */
  IDPT_FIND_VALUE,    /* one number */
  IDPT_FIND_BOUNDS,
  IDPT_FIND_WHERE,
} IdptFindKind;

typedef struct {
  IdptFindKind kind;
  unsigned n_numbers; /* 0 for bounds and for a condition */
  char *reading;      /* how the text was read, as a translated line: "Read as one side: 1105" */
  char *verdict;      /* for two or three numbers, a translated sentence on what they make */
  char *full_verdict; /* the same with every whole number in full */
  IdptSought sought;  /* for one number; matches.h has its triangles */
  IdptQuery bounds;
  IdptFormula *where;
  /* IdptBigTriangles: for two numbers, the right triangle that completes them, if any; for three,
   * those sides, right-angled or not, and, if they are a multiple, their IDPT. Sides with
   * decimals have only their IDPT, if any, and sides that contradict their names have nothing.
   * Euclid's numbers have their triangle, and its IDPT if it is a multiple. */
  GPtrArray *triangles;
} IdptFind;

IdptFind *idpt_find_new(const char *text, GError **error);
void idpt_find_free(IdptFind *find);

/* Text that must be three sides, such as "4,5,6". */
IdptBigTriangle *idpt_find_sides(const char *text, GError **error);
/* The same, of a right triangle. */
IdptBigTriangle *idpt_find_triangle(const char *text, GError **error);

/* Three sides, right-angled or not, or two that can be completed. `reading` is set, as in IdptFind,
 * only if the text was not plainly three sides. Right-angled sides with decimals give their IDPT,
 * and three that contradict their names are put in order; `reading` then says so on a second line.
 */
IdptBigTriangle *idpt_find_or_complete(const char *text, char **reading, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptFind, idpt_find_free)
