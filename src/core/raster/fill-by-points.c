/* Filling a tag image by listing every match and finding its pixel. */
#include "core/raster/tag-image.h"

#include "base/parallel.h"
#include "core/raster/family-tag.h"

static inline size_t find_pixel(const IdptAxis *axis, uint64_t value)
{
  size_t pixel = axis->pixels[idpt_axis_find_group(axis, value)];
  /* One step is common and cannot be predicted, so it is taken without a branch. */
  pixel += value >= axis->edges[pixel + 1];
  while (G_UNLIKELY(value >= axis->edges[pixel + 1]))
    pixel++;
  return pixel;
}

typedef struct {
  uint32_t pixel, tag;
} Point;

/* Points wait here while their pixels are fetched from memory. */
typedef struct {
  size_t n;
  Point items[2 * IDPT_BATCH_ROWS];
} Pending;

static void add_points(const IdptTagImage *image, const IdptTriangle *rows, size_t n_rows,
                       uint32_t tag, Pending *restrict pending)
{
  size_t n = pending->n;
  for (size_t i = 0; i < n_rows; i++, n++) {
    size_t pixel = idpt_tag_image_index(image, find_pixel(&image->a, rows[i].a),
                                        find_pixel(&image->b, rows[i].b));
    __builtin_prefetch(&image->tags[pixel]);
    pending->items[n] = (Point){(uint32_t)pixel, idpt_tag_flip(tag, pixel)};
  }
  pending->n = n;
}

static void flush_points(const IdptTagImage *image, Pending *pending, bool shared)
{
  uint32_t *tags = image->tags;
  Point *points = pending->items;
  size_t n_points = pending->n, n_greater = 0;
  for (size_t i = 0; !shared && i < n_points; i++)
    tags[points[i].pixel] = MAX(tags[points[i].pixel], points[i].tag);
  /* Atomic writes are slow, so points that change nothing are dropped first, without a branch. */
  for (size_t i = 0; shared && i < n_points; i++) {
    Point point = points[n_greater] = points[i];
    n_greater += __atomic_load_n(&tags[point.pixel], __ATOMIC_RELAXED) < point.tag;
  }
  for (size_t i = 0; i < n_greater; i++)
    idpt_raise_shared(&tags[points[i].pixel], points[i].tag);
  pending->n = 0;
}

void idpt_fill_by_points(const IdptTagImage *image, const IdptBoundCurves *curves, IdptInterval d,
                         bool shared)
{
  /* With multiples, the IDPTs are visited twice, and their tag as IDPTs is the greater. */
  IdptSequence sequences =
      curves->sequences | (curves->sequences == IDPT_SEQUENCE_ANY ? IDPT_SEQUENCES_IDPT : 0);
  g_auto(IdptFamilyIter) iter;
  idpt_family_iter_init(&iter, curves, sequences, d, image->job);
  IdptTriangle rows[IDPT_BATCH_ROWS];
  Pending pending;
  pending.n = 0;
  for (IdptFamilyInterval interval; idpt_family_iter_next(&iter, &interval);) {
    uint32_t tag = idpt_tag_for_last(&iter, &interval.family);
    while (interval.first <= interval.last) {
      add_points(image, rows, idpt_family_interval_take(&interval, rows, IDPT_BATCH_ROWS), tag,
                 &pending);
      if (pending.n < IDPT_BATCH_ROWS)
        continue;
      flush_points(image, &pending, shared);
      if (idpt_job_is_cancelled(image->job))
        return;
    }
  }
  flush_points(image, &pending, shared);
}
