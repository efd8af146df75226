#include "export/worksheet-file.h"

#include "export/vector-file.h"
#include "render/fonts.h"
#include "render/typed-text.h"
#include "worksheet/heading.h"

typedef struct {
  const IdptWorksheetOptions *options;
  char **note;
} Saving;

static bool draw(const void *data, IdptPages *pages, IdptJob *job, GError **error)
{
  const Saving *saving = data;
  return idpt_worksheet_draw(saving->options, pages, job, saving->note, error);
}

bool idpt_worksheet_save(const IdptWorksheetOptions *options, const char *path, IdptJob *job,
                         char **note, GError **error)
{
  if (!idpt_worksheet_options_check(options, error))
    return false;
  g_autofree char *heading = idpt_heading_write_title(options);
  g_autofree char *title = idpt_typed_text_clean(heading);
  return idpt_vector_file_save_pages(draw, &(Saving){options, note}, options->paper, title, path,
                                     job, error);
}

cairo_surface_t *idpt_worksheet_render(const IdptWorksheetOptions *options, unsigned page,
                                       int height, IdptJob *job, unsigned *n_pages, char **note,
                                       GError **error)
{
  const IdptSize paper = idpt_paper_sizes[options->paper];
  const double zoom = height / paper.height;
  g_autoptr(cairo_surface_t) image =
      cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)round(paper.width * zoom), height);
  cairo_surface_set_device_scale(image, zoom, zoom);
  g_autoptr(cairo_t) cr = cairo_create(image);
  idpt_style_paint_background(&(IdptStyle){.theme = IDPT_THEME_PRINT}, cr);

  g_autoptr(GArray) wanted = g_array_new(FALSE, FALSE, sizeof(IdptInterval));
  g_array_append_vals(wanted, &(IdptInterval){page, page}, 1);
  g_autoptr(IdptPages) pages =
      idpt_pages_new(image, paper, (IdptRect){0, 0, paper.width, paper.height}, wanted);
  if (!idpt_painting_check(cairo_status(cr), error) ||
      !idpt_worksheet_draw(options, pages, job, note, error))
    return NULL;
  *n_pages = idpt_pages_get_count(pages);
  return g_steal_pointer(&image);
}

char *idpt_worksheet_note_fonts(const IdptWorksheetOptions *options)
{
  g_autofree char *title = idpt_heading_write_title(options);
  g_autofree char *words = g_strconcat(title, options->unit, NULL);
  return idpt_fonts_note_characters(words);
}
