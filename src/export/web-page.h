/* One HTML file that holds its own pictures, style sheet and script, and loads nothing. */
#pragma once

#include "base/job.h"

typedef struct IdptWebPage IdptWebPage;

/* Starts the body. The title is plain text. */
IdptWebPage *idpt_web_page_new(const char *title);
void idpt_web_page_free(IdptWebPage *page);

/* The format is HTML. Its arguments are plain text, and are escaped. */
void idpt_web_page_add(IdptWebPage *page, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* The program's own Pango markup. */
void idpt_web_page_add_markup(IdptWebPage *page, const char *markup);
/* An SVG file, and what a screen reader says in its place. */
void idpt_web_page_add_picture(IdptWebPage *page, const char *svg, const char *description);
/* These show only in print: a line for the pupil's name, and lines to work on. */
void idpt_web_page_add_name_line(IdptWebPage *page);
void idpt_web_page_add_room(IdptWebPage *page, unsigned n_lines);

/* Ends the page with a script from data/web, such as "lesson.js". A failed or cancelled save leaves
 * an existing file as it was. */
bool idpt_web_page_save(IdptWebPage *page, const char *script, const char *path, IdptJob *job,
                        GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptWebPage, idpt_web_page_free)
