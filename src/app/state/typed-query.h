/* The query as its fields show it. On the way to what the user means, a field may be unreadable or
 * the whole may be refused; the last good query stays in force meanwhile. */
#pragma once

#include "scene/scene.h"

typedef struct {
  IdptQuery query;
  GHashTable *unreadable;   /* for each IdptOption whose text could not be read, the GError */
  const IdptOption *edited; /* the option that was edited last */
  GError *refusal;          /* of the query as a whole, to show at the option edited last */
  GObject *notified;        /* whose properties show the fields */
} IdptTypedQuery;

/* The object has a property for each option. That is notified when a text that could not be read
 * has given way to a value, so that its field is rewritten. */
void idpt_typed_query_init(IdptTypedQuery *self, GObject *notified);
void idpt_typed_query_clear(IdptTypedQuery *self);

/* Replaces every field, which ends all problems. */
void idpt_typed_query_reset(IdptTypedQuery *self, const IdptQuery *query);
/* Sets one field; NULL is its default. Returns whether every field can now be read. */
bool idpt_typed_query_set(IdptTypedQuery *self, const IdptOption *option, const char *text);
bool idpt_typed_query_is_readable(const IdptTypedQuery *self);
/* Notes why the query that followed an edit of this option was refused, or NULL if it was not. This
 * does nothing if the user has typed on since. */
void idpt_typed_query_set_refusal(IdptTypedQuery *self, const IdptOption *option,
                                  const IdptQuery *query, const GError *refusal);
const GError *idpt_typed_query_get_problem(const IdptTypedQuery *self, const IdptOption *option);
