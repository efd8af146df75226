/* The options that describe a query, shared by both programs. */
#pragma once

#include "core/query.h"

typedef struct IdptQueryOptions IdptQueryOptions;

/* Adds --a, --a-min, --a-max and the like, --per-family, --side and --multiples to the context.
 * Free the result only when the context is no longer used. */
IdptQueryOptions *idpt_query_options_new(GOptionContext *context);
void idpt_query_options_free(IdptQueryOptions *options);

/* After parsing. */
bool idpt_query_options_given(const IdptQueryOptions *options);
/* Changes only those parts of a query for which an option was given. An error names the option. */
bool idpt_query_options_apply(const IdptQueryOptions *options, IdptQuery *query, GError **error);

/* Adds the way out, in terms of these options, to an error from idpt_result_new(). */
void idpt_query_options_advise(GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptQueryOptions, idpt_query_options_free)
