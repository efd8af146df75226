/* What a handout shows of a stop's scene, on paper and on a web page alike. */
#pragma once

#include "export/picture.h"
#include "export/table-excerpt.h"
#include "scene/lesson.h"

/* How many lines a pupil gets under a question. */
#define IDPT_LINES_TO_WORK 3

/* A copy of the lesson to make a handout from. Where a stop's question or figure needs a triangle
 * and it names none, the copy has the first row selected, as the window would. */
IdptLesson *idpt_stops_select_triangles(const IdptLesson *lesson, IdptJob *job, GError **error);

/* Each is NULL if the scene does not show it. */
typedef struct {
  IdptPicture *plot, *figure;
  IdptTableExcerpt *table;
  char *step;        /* the sentence for a step of the construction, as Pango markup */
  char *explanation; /* a short form of Derivation or Families, as lines of Pango markup */
} IdptStopContent;

IdptStopContent *idpt_stop_content_new(const IdptScene *scene, IdptJob *job, GError **error);
void idpt_stop_content_free(IdptStopContent *content);
/* The content's `step` alone. Quick. */
char *idpt_stop_explain_step(const IdptScene *scene);

/* Whether it hides a side, or has a question mark in its words. */
bool idpt_stop_asks(const IdptStop *stop);
/* The sides that it hides, as Pango markup: "b = ?, c = ?", or once revealed "b = 84, c = 85". NULL
 * if there are none. */
char *idpt_stop_write_hidden_sides(const IdptStop *stop, bool revealed);
/* Says in the error which stop it is about, counted from 0. Returns false. */
bool idpt_stop_blame(unsigned index, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptStopContent, idpt_stop_content_free)
