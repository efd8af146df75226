#include "export/crop.h"

#define MARGIN 2.0       /* at scale 1 */
#define MOST_SIDE 2048.0 /* of the image that is looked at */
#define LEAST_AREA 110.0 /* the side to which a plot's area may be cropped, at scale 1 */

/* The picture is painted and its pixels are looked at. The extents of what Cairo records would also
 * take in whatever is painted in the colour of the paper. */
IdptRect idpt_crop_to_ink(IdptPaint paint, const void *data, const IdptStyle *style,
                          IdptSize canvas)
{
  const double zoom = fmin(MOST_SIDE / fmax(canvas.width, canvas.height), 1);
  const int width = (int)ceil(canvas.width * zoom), height = (int)ceil(canvas.height * zoom);
  g_autoptr(cairo_surface_t) image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, width, height);
  g_autoptr(cairo_t) cr = cairo_create(image);
  idpt_style_set_ink(style, cr, IDPT_INK_PAPER);
  cairo_paint(cr);
  cairo_scale(cr, zoom, zoom);
  paint(cr, data);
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

/* Positive if the area is wider than equal scales need, and negative if it is taller. */
static double excess_width(const IdptFrame *frame)
{
  return frame->area.width - frame->area.height * idpt_axis_length(frame->view.a, frame->log) /
                                 idpt_axis_length(frame->view.b, frame->log);
}

/* The margins and the legend change with the canvas, so its side is found by bisection. */
IdptSize idpt_crop_to_view(const IdptPlot *plot, const IdptStyle *style, IdptSize canvas)
{
  IdptPlot unequal = *plot;
  unequal.options.equal_scales = false;
  const IdptFrame whole = idpt_plot_frame(&unequal, style, canvas.width, canvas.height);
  const bool wide = excess_width(&whole) > 0, has_axes = idpt_frame_has_axes(&whole);
  double *side = wide ? &canvas.width : &canvas.height;
  double too_small = 0, enough = *side;
  while (enough - too_small >= 2) {
    *side = floor((too_small + enough) / 2);
    const IdptFrame frame = idpt_plot_frame(&unequal, style, canvas.width, canvas.height);
    const bool holds_view = wide ? excess_width(&frame) >= 0 : excess_width(&frame) <= 0;
    const bool holds_guides =
        idpt_frame_has_axes(&frame) && (frame.legend.width > 0) == (whole.legend.width > 0) &&
        (wide ? frame.area.width : frame.area.height) >= LEAST_AREA * style->scale;
    *(holds_view && (holds_guides || !has_axes) ? &enough : &too_small) = *side;
  }
  *side = enough;
  return canvas;
}
