/* What testing a query's condition on the triangles within its bounds has found. */
#pragma once

#include "base/number-format.h"
#include "core/triangle.h"

/* A plot needs all the matches of a condition in memory, and a page needs those before it. */
#define IDPT_MAX_KEPT_MATCHES 3000000

typedef struct {
  uint64_t total;        /* the triangles within the bounds; 0 until they are counted */
  uint64_t tested, held; /* of them so far */
  bool finished;
  /* Of least c, and then least a. Each is all zero until it is known for sure. */
  IdptTriangle example, counterexample;
  IdptTriangle undefined; /* likewise, where the condition is undefined; that ends the test */
  /* Whether more than IDPT_MAX_KEPT_MATCHES hold. If so, `c_to_keep` is the greatest power of ten
   * that as a bound on c leaves few enough; or 0 if it would leave none. */
  bool too_many;
  uint64_t c_to_keep;
} IdptFindings;

/* A translated sentence, in plain text: "Holds for 4783 of 15919." */
char *idpt_findings_describe(uint64_t held, uint64_t tested, IdptDigits digits);
