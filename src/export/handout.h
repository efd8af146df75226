/* A lesson on paper: each stop's words, over the plot, figure and table that it shows, with
 * room to work under each question. */
#pragma once

#include "base/job.h"
#include "render/pages.h"
#include "scene/lesson.h"

typedef struct {
  IdptLesson *lesson;
  IdptPaperSize paper; /* of a file; a printer has its own */
  IdptTheme theme;
  bool key; /* whether the hidden sides are given, at the end */
} IdptHandout;

bool idpt_handout_draw(const IdptHandout *handout, IdptPages *pages, IdptJob *job, GError **error);
bool idpt_handout_save(const IdptHandout *handout, const char *path, IdptJob *job, GError **error);
/* As idpt_fonts_note_characters(), of all the lesson's words. */
char *idpt_handout_note_fonts(const IdptLesson *lesson);
