/* The matches of a query by Euclid's formula. It shares no mathematics with the rest of the core
 * but whole roots, the gcd and prime factors, so that a fault in either shows as a difference. */
#pragma once

#include "base/job.h"
#include "core/query.h"

/* Takes a batch of matches. Called from several threads at once. */
typedef void (*IdptEuclidVisit)(const IdptTriangle *triangles, size_t n_triangles, void *data);

/* Visits the matches that are within the limits, in no order. */
bool idpt_euclid_visit(const IdptQuery *query, IdptEuclidVisit visit, void *data, IdptJob *job,
                       GError **error);

/* Whether the triangle is a match by the plain definition, per_family aside. */
bool idpt_euclid_admits(const IdptQuery *query, const IdptTriangle *triangle);
