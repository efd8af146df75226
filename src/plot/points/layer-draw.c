/* Drawing a layer. In the frame it was made for, its image is copied pixel for pixel. In another,
 * the two views differ by a stretch and a shift along each axis, on logarithmic axes too. */
#include "plot/points/layer.h"

enum {
  FEW_DOTS = 400, /* few enough to draw afresh in every frame of a gesture, and so keep round */
};

/* Larger dots would take too long, however few. */
#define QUICK_DOT_SIZE 40.0
/* How far an image may be stretched or shrunk. Pixman's 16.16 numbers could not go much further. */
#define MOST_STRETCH 128.0
#define MOST_DOT_STRETCH 6.0

/* Where the transform takes a dot. False if its centre leaves the area. */
static bool move_dot(const IdptLayer *layer, guint index, const cairo_matrix_t *transform,
                     IdptRect area, IdptDot *dot)
{
  *dot = g_array_index(layer->dots, IdptDot, index);
  cairo_matrix_transform_point(transform, &dot->x, &dot->y);
  return dot->x >= area.x && dot->x <= area.x + area.width && dot->y >= area.y &&
         dot->y <= area.y + area.height;
}

static bool shows_few_dots(const IdptLayer *layer, const cairo_matrix_t *transform, IdptRect area)
{
  if (layer->dots == NULL || layer->point_size > QUICK_DOT_SIZE)
    return false;
  size_t count = 0;
  IdptDot dot;
  for (guint i = 0; i < layer->dots->len && count <= FEW_DOTS; i++)
    count += move_dot(layer, i, transform, area, &dot);
  return count <= FEW_DOTS;
}

static void draw_dots(cairo_t *cr, const IdptLayer *layer, const cairo_matrix_t *transform,
                      IdptRect area)
{
  IdptDot dot;
  for (guint i = 0; i < layer->dots->len; i++)
    if (move_dot(layer, i, transform, area, &dot))
      idpt_dot_draw(cr, &dot, layer->point_size);
}

/* The image's rectangle in drawing units, once moved. */
static IdptRect place_image(const IdptLayer *layer, const cairo_matrix_t *transform)
{
  const IdptRect pixels = layer->pixels;
  const double across = transform->xx / layer->density, down = transform->yy / layer->density;
  return (IdptRect){transform->x0 + pixels.x * across, transform->y0 + pixels.y * down,
                    pixels.width * across, pixels.height * down};
}

/* Paints the part of `bounds` that the image covers, so Cairo sees no position far outside it. */
static void draw_image(cairo_t *cr, const IdptLayer *layer, IdptRect place, IdptRect bounds)
{
  const double left = fmax(place.x, bounds.x), top = fmax(place.y, bounds.y);
  const double right = fmin(place.x + place.width, bounds.x + bounds.width);
  const double bottom = fmin(place.y + place.height, bounds.y + bounds.height);
  if (left >= right || top >= bottom)
    return;

  cairo_save(cr);
  cairo_set_antialias(cr, CAIRO_ANTIALIAS_NONE);
  cairo_rectangle(cr, left, top, right - left, bottom - top);
  cairo_clip(cr);
  cairo_translate(cr, place.x, place.y);
  cairo_scale(cr, place.width / layer->pixels.width, place.height / layer->pixels.height);
  cairo_set_source_surface(cr, layer->image, 0, 0);
  cairo_pattern_set_filter(cairo_get_source(cr), CAIRO_FILTER_NEAREST);
  cairo_paint(cr);
  cairo_restore(cr);
}

static bool is_worth_stretching(const IdptLayer *layer, const cairo_matrix_t *transform)
{
  const double most = layer->dots != NULL ? MOST_DOT_STRETCH : MOST_STRETCH;
  return fmax(transform->xx, transform->yy) <= most &&
         fmin(transform->xx, transform->yy) >= 1 / MOST_STRETCH;
}

void idpt_layer_draw(cairo_t *cr, const IdptLayer *layer, const IdptFrame *frame)
{
  if (layer->frame.log != frame->log)
    return;
  if (layer->rest != NULL)
    idpt_layer_draw(cr, layer->rest, frame);
  const bool same = idpt_frame_equal(&layer->frame, frame);
  const cairo_matrix_t transform =
      same ? (cairo_matrix_t){.xx = 1, .yy = 1} : idpt_frame_transform(&layer->frame, frame);
  const IdptRect place = place_image(layer, &transform);
  if (layer->image == NULL || (!same && shows_few_dots(layer, &transform, frame->area)))
    draw_dots(cr, layer, &transform, frame->area);
  else if (is_worth_stretching(layer, &transform))
    draw_image(cr, layer, place, same ? place : frame->area);
}
