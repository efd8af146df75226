/* The figure is painted and its pixels are looked at. The extents of what Cairo records would also
 * take in whatever is painted in the colour of the paper. */
#include "export/crop.h"

#define MARGIN 2.0       /* at scale 1 */
#define MOST_SIDE 2048.0 /* of the image that is looked at */

IdptRect idpt_crop_figure(const IdptBigTriangle *triangle, const IdptFigureOptions *options,
                          const IdptStyle *style, IdptSize canvas)
{
  const double zoom = fmin(MOST_SIDE / fmax(canvas.width, canvas.height), 1);
  const int width = (int)ceil(canvas.width * zoom), height = (int)ceil(canvas.height * zoom);
  g_autoptr(cairo_surface_t) image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, width, height);
  g_autoptr(cairo_t) cr = cairo_create(image);
  idpt_style_set_ink(style, cr, IDPT_INK_PAPER);
  cairo_paint(cr);
  cairo_scale(cr, zoom, zoom);
  idpt_figure_draw(cr, triangle, options, style, canvas.width, canvas.height, NULL);
  cairo_surface_flush(image);

  const IdptColour paper = idpt_style_colour(style, IDPT_INK_PAPER);
  const uint32_t *row = (const uint32_t *)cairo_image_surface_get_data(image);
  const size_t stride = (size_t)cairo_image_surface_get_stride(image) / sizeof *row;
  int left = width, top = height, right = 0, bottom = 0;
  for (int y = 0; row != NULL && y < height; y++, row += stride) {
    for (int x = 0; x < width; x++) {
      if ((row[x] & 0xffffff) == paper)
        continue;
      left = MIN(left, x);
      right = MAX(right, x + 1);
      top = MIN(top, y);
      bottom = y + 1;
    }
  }
  if (right == 0)
    return (IdptRect){0, 0, ceil(canvas.width), ceil(canvas.height)};

  const double margin = MARGIN * style->scale;
  const double x = floor(fmax(left / zoom - margin, 0)), y = floor(fmax(top / zoom - margin, 0));
  return (IdptRect){x, y, ceil(fmin(right / zoom + margin, canvas.width)) - x,
                    ceil(fmin(bottom / zoom + margin, canvas.height)) - y};
}
