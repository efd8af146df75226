#include "render/pages.h"

const char *const idpt_paper_names[] = {"a4", "letter", NULL};
const IdptSize idpt_paper_sizes[] = {
    {IDPT_A4_WIDTH_CM / 2.54 * 72, IDPT_A4_HEIGHT_CM / 2.54 * 72},
    {IDPT_LETTER_WIDTH_INCHES * 72, IDPT_LETTER_HEIGHT_INCHES * 72}};

struct IdptPages {
  cairo_surface_t *pdf;
  IdptSize paper;
  IdptRect printable;
  GArray *wanted;
  unsigned turns;
  unsigned n_added, n_kept;
  bool open; /* a page of the PDF has been begun and not ended */
};

IdptPages *idpt_pages_new(cairo_surface_t *pdf, IdptSize paper, IdptRect printable, GArray *wanted)
{
  IdptPages *pages = g_new(IdptPages, 1);
  *pages = (IdptPages){.pdf = cairo_surface_reference(pdf),
                       .paper = paper,
                       .printable = printable,
                       .wanted = wanted != NULL ? g_array_ref(wanted) : NULL};
  return pages;
}

void idpt_pages_free(IdptPages *pages)
{
  cairo_surface_destroy(pages->pdf);
  g_clear_pointer(&pages->wanted, g_array_unref);
  g_free(pages);
}

void idpt_pages_set_turns(IdptPages *pages, unsigned turns)
{
  pages->turns = turns % 4;
}

static cairo_t *create_turned(const IdptPages *pages)
{
  const double width = pages->paper.width, height = pages->paper.height;
  const cairo_matrix_t matrices[] = {{1, 0, 0, 1, 0, 0},
                                     {0, -1, 1, 0, 0, width},
                                     {-1, 0, 0, -1, width, height},
                                     {0, 1, -1, 0, height, 0}};
  cairo_t *cr = cairo_create(pages->pdf);
  cairo_transform(cr, &matrices[pages->turns]);
  return cr;
}

IdptSize idpt_pages_get_paper(const IdptPages *pages)
{
  return pages->paper;
}

IdptRect idpt_pages_get_printable(const IdptPages *pages)
{
  return pages->printable;
}

static bool is_wanted(const GArray *wanted, unsigned page)
{
  for (unsigned i = 0; wanted != NULL && i < wanted->len; i++) {
    const IdptInterval range = g_array_index(wanted, IdptInterval, i);
    if (range.min <= page && page <= range.max)
      return true;
  }
  return wanted == NULL;
}

cairo_t *idpt_pages_add(IdptPages *pages)
{
  idpt_pages_finish(pages);
  pages->open = is_wanted(pages->wanted, pages->n_added++);
  if (pages->open)
    return create_turned(pages);
  g_autoptr(cairo_surface_t) nowhere = cairo_image_surface_create(CAIRO_FORMAT_A8, 0, 0);
  return cairo_create(nowhere);
}

bool idpt_pages_is_kept(const IdptPages *pages)
{
  return pages->open;
}

unsigned idpt_pages_get_count(const IdptPages *pages)
{
  return pages->n_added;
}

unsigned idpt_pages_finish(IdptPages *pages)
{
  if (pages->open) {
    cairo_surface_show_page(pages->pdf);
    pages->n_kept++;
  }
  pages->open = false;
  return pages->n_kept;
}
