/* A lesson: a row of stops, each a whole scene with a title and a few sentences.
 *
 * A lesson never changes, so Undo and other threads can share it. Each edit makes a new one. */
#pragma once

#include "scene/comments.h"
#include "scene/scene.h"

#define IDPT_MAX_STOPS 100

/* The words of a stop, or the title of a lesson. These are plain text in GRefStrings. */
typedef struct {
  char *title, *text;     /* in the user's language if the file has that; "" for none */
  char *translations;     /* the file's lines for every language, if it has several; else NULL */
  IdptComments *comments; /* of the file, in the lines of this stop or before the first; or NULL */
} IdptLessonWords;

typedef struct {
  IdptLessonWords words;
  IdptScene scene;
} IdptStop;

typedef struct {
  IdptLessonWords words;
  IdptScene common; /* the options that its file gives before the first stop, which every stop's own
 scene already includes. It is kept only so that saving can put them there again. */
  GArray *stops;    /* of IdptStop */
  int id;           /* which its copies share, and so all its edited versions */
} IdptLesson;

IdptLessonWords idpt_lesson_words_new(const char *title, const char *text);
/* From the IdptKeyLines of a title and a text in any languages. A repeated key adds a line. */
IdptLessonWords idpt_lesson_words_read(const GPtrArray *entries);
/* Appends the lines that a file has for them, without comments. */
void idpt_lesson_words_write(const IdptLessonWords *words, GString *lines);
/* The same words with another title and text, in the user's language. Other languages and the
 * comments stay. */
IdptLessonWords idpt_lesson_words_edit(const IdptLessonWords *words, const char *title,
                                       const char *text);
/* The title and text as a class reads them, with a^2 as a², sqrt(13) as √13 and so on (see
 * render/typed-text.h). They are still plain text. These words are for showing, not for saving. */
IdptLessonWords idpt_lesson_words_set_maths(const IdptLessonWords *words);
void idpt_lesson_words_clear(IdptLessonWords *words);

/* With no stops. */
IdptLesson *idpt_lesson_new(void);
IdptLesson *idpt_lesson_ref(IdptLesson *lesson);
void idpt_lesson_unref(IdptLesson *lesson);
const IdptStop *idpt_lesson_get_stop(const IdptLesson *lesson, unsigned index);

/* Whether they would be saved alike. Either may be NULL. */
bool idpt_lesson_equal(const IdptLesson *one, const IdptLesson *other);

/* A copy that nobody shares yet, for the edits below. */
IdptLesson *idpt_lesson_copy(const IdptLesson *lesson);
/* Copies the stop. It is refused past IDPT_MAX_STOPS. */
bool idpt_lesson_insert(IdptLesson *lesson, unsigned index, const IdptStop *stop, GError **error);
void idpt_lesson_remove(IdptLesson *lesson, unsigned index);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptLesson, idpt_lesson_unref)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(IdptLessonWords, idpt_lesson_words_clear)
