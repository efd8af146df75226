/* Copying a scene, and reading and changing it an option at a time. */
#pragma once

#include "scene/options.h"

/* Every option at its default: a query with no bounds, sorted by d, with nothing selected. */
IdptScene idpt_scene_default(void);
/* A scene owns its texts, lists and triangles. Its copy shares them, and may go to any thread. */
IdptScene idpt_scene_copy(const IdptScene *scene);
void idpt_scene_clear(IdptScene *scene);

/* The option's value as text; NULL if it is not set. */
char *idpt_scene_get(const IdptScene *scene, const IdptOption *option);
/* Quick, as texts and lists count as the same only if they are shared. */
bool idpt_scene_same_value(const IdptScene *one, const IdptScene *other, const IdptOption *option);
/* Whether the option would be saved alike. A view that a fitted plot does not show is not saved. */
bool idpt_scene_equal_value(const IdptScene *one, const IdptScene *other, const IdptOption *option);
/* Whether they would be saved alike, apart from a view that a fitted plot does not show. */
bool idpt_scene_equal(const IdptScene *one, const IdptScene *other);
/* NULL brings back the default. A text that is refused changes nothing. */
bool idpt_scene_set(IdptScene *scene, const IdptOption *option, const char *text, GError **error);

/* The sections that say which triangles a plot and a table show, and how. */
#define IDPT_RESULT_SECTIONS                                                                       \
  (IDPT_SECTION_QUERY | IDPT_SECTION_TABLE | IDPT_SECTION_PLOT | IDPT_SECTION_TALLY)

/* A stop of a lesson may have only words, or words and a figure. The window cannot be without a
 * result, so such a scene, whose query is endless, gets a small bound on c as a stand-in. Its
 * `panes.content` records that, so the bound is neither saved nor printed. */
void idpt_scene_add_stand_in(IdptScene *scene);

/* An option and its text, from a command line or a file. */
typedef struct {
  const IdptOption *option;
  const char *text;
} IdptAssignment;

/* Makes the IdptAssignments all hold at once, in place of what those options held and of any
 * stand-in. Returns NULL, or the one that it refused, and then leaves the scene only fit to be
 * cleared. */
const IdptAssignment *idpt_scene_assign(IdptScene *scene, const GArray *assignments,
                                        GError **error);
/* A translated line on how each assignment with two meanings was read; NULL if there is none. */
char *idpt_scene_note_reading(const IdptScene *scene, const GArray *assignments);
/* Bounds the query by a little more than the view shows, in a picture whose longer side is so many
 * times its shorter. */
void idpt_scene_bound_by_view(IdptScene *scene, double aspect);
/* Refuses values that are each valid but do not go together. */
bool idpt_scene_check(const IdptScene *scene, GError **error);

/* The sides of one of its triangles that the scene hides: none, unless that is the selected one. */
IdptHidden idpt_scene_hidden_in(const IdptScene *scene, const IdptTriangle *triangle);
/* Whether an option of the query names a value that is hidden, as c ≤ 101 does once the query has
 * been widened to hold (20, 99, 101). */
bool idpt_scene_hides_option(const IdptScene *scene, const IdptOption *option);
/* The query in words, for a title; "?" if it has such an option. */
char *idpt_scene_describe_query(const IdptScene *scene, IdptDigits digits);

/* The plot of a result as the scene shows it. It borrows from both. */
IdptPlot idpt_scene_get_plot(const IdptScene *scene, IdptResult *result,
                             const IdptSummary *summary);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(IdptScene, idpt_scene_clear)
