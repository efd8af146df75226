/* The comments of a lesson that was written by hand, which saving it puts back. Each is tied to the
 * key or heading that it stood above or beside, so it moves with its stop. */
#pragma once

#include "scene/key-text.h"

/* It never changes, and any thread may hold a reference. NULL stands for no comments. */
typedef struct IdptComments IdptComments;

/* The comments among the lines from `first` up to `end`, which are one stop or all that comes
 * before the first stop. */
IdptComments *idpt_comments_collect(const IdptKeyLine *first, const IdptKeyLine *end);
IdptComments *idpt_comments_ref(IdptComments *comments);
void idpt_comments_unref(IdptComments *comments);
bool idpt_comments_equal(const IdptComments *one, const IdptComments *other);

/* Appends the lines, as the program writes them, with the comments in their places. Those whose key
 * or heading is not among the lines come last. */
void idpt_comments_write(const IdptComments *comments, const char *lines, GString *file);
