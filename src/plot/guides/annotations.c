#include "plot/guides/annotations.h"

/* Around a ring or a leader, for the width of its line; at scale 1. */
#define MARGIN 3.0

/* Something drawn around a point, and the pixel of the image that holds that point. */
typedef struct {
  cairo_surface_t *surface;
  IdptVec anchor;
} Image;

struct IdptAnnotations {
  IdptFrame frame;
  IdptMarkLabels labels;
  IdptHidden hidden;     /* the sides that the labels leave out */
  IdptTriangle selected; /* whose sides those are */
  double density;
  Image ring, images[IDPT_MOST_LABELS];
};

/* Returns a context in which to draw what lies within `bounds`. */
static cairo_t *begin_image(Image *image, IdptRect bounds, IdptVec point, double density)
{
  const double left = floor(bounds.x * density), top = floor(bounds.y * density);
  image->surface = cairo_image_surface_create(
      CAIRO_FORMAT_ARGB32, (int)(bounds.width * density) + 2, (int)(bounds.height * density) + 2);
  image->anchor = (IdptVec){point.x * density - left, point.y * density - top};
  cairo_t *cr = cairo_create(image->surface);
  cairo_translate(cr, -left, -top);
  cairo_scale(cr, density, density);
  return cr;
}

static IdptRect bound_callout(const IdptCallout *callout)
{
  const IdptRect box = callout->box;
  const double left = fmin(box.x, callout->point.x), top = fmin(box.y, callout->point.y);
  return (IdptRect){left, top, fmax(box.x + box.width, callout->point.x) - left,
                    fmax(box.y + box.height, callout->point.y) - top};
}

static void make_images(IdptAnnotations *self, const IdptPlot *plot, const IdptStyle *style)
{
  const double margin = MARGIN * style->scale, radius = self->labels.ring_radius;
  g_autoptr(cairo_t) ring = begin_image(
      &self->ring, idpt_rect_around((IdptVec){0}, radius + margin), (IdptVec){0}, self->density);
  idpt_marks_draw_ring(ring, style, (IdptVec){0}, radius);
  for (size_t i = 0; i < self->labels.count; i++) {
    const IdptCallout *callout = &self->labels.callouts[i];
    if (!callout->placed)
      continue;
    g_autoptr(cairo_t) cr =
        begin_image(&self->images[i], idpt_rect_grow(bound_callout(callout), margin),
                    callout->point, self->density);
    idpt_marks_draw_label(cr, plot, style, &self->labels, i);
  }
}

IdptAnnotations *idpt_annotations_new(const IdptPlot *plot, const IdptFrame *frame,
                                      const IdptStyle *style, double point_size,
                                      const IdptInkMap *ink, double density)
{
  if (plot->options.marks == NULL && plot->options.pins.count == 0)
    return NULL;
  IdptAnnotations *self = g_new0(IdptAnnotations, 1);
  self->frame = *frame;
  self->labels = idpt_marks_arrange(plot, frame, style, point_size, ink);
  self->hidden = plot->hidden;
  self->selected = plot->selected;
  self->density = density;
  if (density > 0)
    make_images(self, plot, style);
  return self;
}

void idpt_annotations_free(IdptAnnotations *self)
{
  cairo_surface_destroy(self->ring.surface);
  for (size_t i = 0; i < self->labels.count; i++)
    cairo_surface_destroy(self->images[i].surface);
  g_free(self);
}

/* On whole pixels, so that it is a plain copy and stays sharp. */
static void draw_image(cairo_t *cr, const Image *image, IdptVec at, double density)
{
  cairo_save(cr);
  cairo_scale(cr, 1 / density, 1 / density);
  cairo_set_source_surface(cr, image->surface, round(at.x * density - image->anchor.x),
                           round(at.y * density - image->anchor.y));
  cairo_pattern_set_filter(cairo_get_source(cr), CAIRO_FILTER_NEAREST);
  cairo_paint(cr);
  cairo_restore(cr);
}

static bool hides_the_same(const IdptAnnotations *self, const IdptPlot *plot)
{
  return plot->hidden == self->hidden &&
         (plot->hidden == 0 || idpt_triangle_equal(&plot->selected, &self->selected));
}

static bool still_holds(const IdptAnnotations *self, const IdptPlot *plot, size_t index)
{
  const uint64_t pin = self->labels.groups[index].pin;
  return self->labels.callouts[index].placed &&
         (pin != 0 ? idpt_pins_contain(&plot->options.pins, pin)
                   : plot->options.marks != NULL && hides_the_same(self, plot));
}

static void draw_moved_labels(cairo_t *cr, const IdptAnnotations *self, const IdptPlot *plot,
                              const IdptFrame *frame)
{
  const cairo_matrix_t transform = idpt_frame_transform(&self->frame, frame);
  const IdptRect area = frame->area;
  cairo_save(cr);
  cairo_rectangle(cr, area.x, area.y, area.width, area.height);
  cairo_set_antialias(cr, CAIRO_ANTIALIAS_NONE);
  cairo_clip(cr);
  for (size_t i = 0; i < self->labels.count; i++) {
    IdptVec at = self->labels.callouts[i].point;
    cairo_matrix_transform_point(&transform, &at.x, &at.y);
    if (still_holds(self, plot, i) && idpt_vec_distance(at, idpt_rect_nearest(area, at)) == 0)
      draw_image(cr, &self->images[i], at, self->density);
  }
  cairo_restore(cr);
}

void idpt_annotations_draw(cairo_t *cr, const IdptAnnotations *self, const IdptPlot *plot,
                           const IdptFrame *frame, const IdptStyle *style, double point_size)
{
  const bool usable = self != NULL && self->frame.log == frame->log;
  const bool in_place = usable && idpt_frame_equal(&self->frame, frame);
  const bool moved = usable && !in_place && self->density > 0;
  for (size_t i = 0; plot->options.marks != NULL && i < plot->options.marks->len; i++) {
    IdptVec at;
    if (!idpt_marks_locate(plot, frame, i, &at))
      continue;
    if (moved)
      draw_image(cr, &self->ring, at, self->density);
    else
      idpt_marks_draw_ring(cr, style, at, idpt_marks_ring_radius(style, point_size));
  }
  if (moved)
    draw_moved_labels(cr, self, plot, frame);
  if (!in_place)
    return;
  for (size_t i = 0; i < self->labels.count; i++)
    if (still_holds(self, plot, i))
      idpt_marks_draw_label(cr, plot, style, &self->labels, i);
  idpt_marks_draw_note(cr, frame, style, &self->labels);
}
