/* What the core is tested against: Berggren's tree, a brute-force filter and qsort. */
#pragma once

#include "core/result.h"

#define TRIANGLE(array, i) g_array_index(array, IdptTriangle, i)

/* Every IDPT, or every DPT, with c up to c_max, by d and then a. */
GArray *reference_generate(uint64_t c_max, bool multiples);
/* Those of `all`, which is in that order, that match the query. */
GArray *reference_filter(const GArray *all, const IdptQuery *query);
void reference_sort(GArray *triangles, IdptOrder order);
IdptWide reference_value(const IdptTriangle *triangle, IdptQuantity quantity);

bool find_quantity(const char *name, IdptQuantity *quantity);
/* From text such as "c=..1e6 d=8 a=5..9 per-family=3 side=65 angle=29.5..30 multiples". */
IdptQuery parse_query(const char *text);
/* The result of a query that must be accepted. */
IdptResult *open_result(const IdptQuery *query);
IdptResult *parse_result(const char *text);
uint64_t count_result(IdptResult *result);
GArray *stream_result(IdptResult *result, IdptOrder order, uint64_t skip, uint64_t limit,
                      IdptJob *job);
GArray *page_result(IdptResult *result, IdptOrder order, uint64_t first, size_t capacity);

/* From 0 to just below `end`. */
uint64_t random_below(GRand *random, uint64_t end);
/* From 1 to `most`, with each number of digits about as likely. */
uint64_t random_size(GRand *random, uint64_t most);
/* Any mix of bounds around triangles of `all`, with c at most c_max. */
IdptQuery random_query(GRand *random, const GArray *all, uint64_t c_max, bool multiples);
IdptOrder random_order(GRand *random, const IdptQuery *query);

/* Names the query in the log, so that a failure can be repeated. */
void log_query(const IdptQuery *query);
/* `actual` must be the rows of `expected` from `first`, at most `most` of them. */
void assert_rows(const GArray *actual, const GArray *expected, uint64_t first, uint64_t most);
void assert_triangle(const IdptTriangle *actual, const IdptTriangle *expected);
