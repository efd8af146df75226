/* Right triangles with two whole sides and a third that is not whole, for problems whose answer is
 * a decimal or a root. They are not rows of any result. */
#pragma once

#include "worksheet/problem.h"

/* Fails with IDPT_ERROR_INPUT if the query asks for more than bounds on a, b and c, which are all
 * that such a triangle can be held to. */
bool idpt_irrational_check_query(const IdptQuery *query, GError **error);
/* IdptProblems that ask for this side, within the options' level and query, with their `kind` still
 * to be set. Where there are very many, it is an even sample of some thousands. */
GArray *idpt_irrational_list(const IdptWorksheetOptions *options, IdptHidden missing);
/* Whether its smallest angle is under 15.5°, which makes it hard to label. */
bool idpt_irrational_is_thin(const IdptProblem *problem);
