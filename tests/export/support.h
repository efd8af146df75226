/* What the tests of files share: a scratch folder, and triangles that owe nothing to theorem 5. */
#pragma once

#include "core/result.h"

/* Adds a test that runs inside an empty folder of its own. */
void add_scratch_test(const char *path, void (*test)(void));

char *read_text(const char *path);
void write_text(const char *path, const char *text);
void assert_text(const char *path, const char *expected);
void assert_same_bytes(const char *one, const char *other);
void assert_contains(const char *text, const char *part);
/* The names in the current folder, sorted, with a space between. */
void assert_folder(const char *expected);

/* IdptTriangles with c up to c_max, by Euclid's formula, sorted by d and then a. */
GArray *euclid_triangles(uint64_t c_max, bool multiples);
IdptResult *result_up_to(uint64_t c_max, bool multiples);
