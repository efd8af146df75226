/* The pages of a PDF, drawn one after another, of which a user may want only some. */
#pragma once

#include "base/interval.h"
#include "render/style.h"

/* Each paper is given in a unit in which its size is exact. */
#define IDPT_A4_WIDTH_CM 21.0
#define IDPT_A4_HEIGHT_CM 29.7
#define IDPT_LETTER_WIDTH_INCHES 8.5
#define IDPT_LETTER_HEIGHT_INCHES 11.0

typedef enum {
  IDPT_PAPER_A4,
  IDPT_PAPER_LETTER,
} IdptPaperSize;

/* By IdptPaperSize; the names end with NULL, and the sizes are in points. */
extern const char *const idpt_paper_names[];
extern const IdptSize idpt_paper_sizes[];

typedef struct IdptPages IdptPages;

/* Sizes are in points. `wanted` holds IdptIntervals of pages, counted from 0; NULL is all. If just
 * one page is wanted, the surface may be an image. */
IdptPages *idpt_pages_new(cairo_surface_t *pdf, IdptSize paper, IdptRect printable, GArray *wanted);
void idpt_pages_free(IdptPages *pages);

/* Turns every page anticlockwise by so many right angles, to lie on a surface that is the paper
 * turned likewise. The paper and its printable part stay as the pages are drawn. */
void idpt_pages_set_turns(IdptPages *pages, unsigned turns);

IdptSize idpt_pages_get_paper(const IdptPages *pages);
/* The part of the paper that takes ink. */
IdptRect idpt_pages_get_printable(const IdptPages *pages);
/* Ends the page before, and returns a new context for the next. What is drawn on a page that is not
 * wanted goes nowhere. */
cairo_t *idpt_pages_add(IdptPages *pages);
/* Whether the present page is wanted, and so worth drawing. */
bool idpt_pages_is_kept(const IdptPages *pages);
/* How many have been added, wanted or not. */
unsigned idpt_pages_get_count(const IdptPages *pages);
/* Ends the last page, and returns how many are in the PDF. */
unsigned idpt_pages_finish(IdptPages *pages);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(IdptPages, idpt_pages_free)
