/* The .idpt file, which holds one scene or a lesson. docs/formats.md has the format. */
#pragma once

#include "scene/lesson.h"

#define IDPT_FILE_VERSION 3
#define IDPT_MAX_FILE_SIZE 1000000

/* What a file holds. The limits on its queries are not checked, since options may yet change them.
 */
typedef struct {
  IdptScene scene;    /* of a lesson, that of its first stop */
  IdptLesson *lesson; /* NULL for a plain view */
  char *note;   /* translated, on how what has two meanings was read, one to a line; or NULL */
  char *digest; /* the SHA-256 of the bytes that were read, in hexadecimal */
} IdptSavedView;

/* These fill in a view that holds nothing yet, and leave it untouched when they fail. */
bool idpt_saved_view_parse(const char *bytes, size_t size, IdptSavedView *view, GError **error);
/* Also refuses a file larger than IDPT_MAX_FILE_SIZE. */
bool idpt_saved_view_load(const char *path, IdptSavedView *view, GError **error);
void idpt_saved_view_clear(IdptSavedView *view);

char *idpt_scene_to_text(const IdptScene *scene);
char *idpt_lesson_to_text(const IdptLesson *lesson);
/* Refuses a text that would be too large to open again as a file. */
bool idpt_saved_view_check_size(const char *text, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(IdptSavedView, idpt_saved_view_clear)
