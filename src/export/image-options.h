/* How a picture is to be exported, and what follows from that for its pixels and its type. */
#pragma once

#include "export/image-size.h"
#include "render/style.h"

#define IDPT_MAX_IMAGE_SIDE 32767
#define IDPT_MAX_IMAGE_PIXELS 256000000
#define IDPT_MIN_DPI 10
#define IDPT_MAX_DPI 9600
#define IDPT_DEFAULT_DPI 300

typedef enum {
  IDPT_IMAGE_PNG,
  IDPT_IMAGE_SVG,
  IDPT_IMAGE_PDF,
} IdptImageFormat;

typedef struct {
  IdptImageFormat format;
  IdptImageSize size;
  IdptTheme theme;
  bool transparent;
  bool crop;        /* to the ink, and a plot with equal scales to its view */
  bool svg_text;    /* <text> elements in an SVG, and not outlines */
  unsigned dpi;     /* 0 if not given */
  double type_size; /* in points; 0 for one that suits the size */
  const char *font; /* a family, or NULL for the default; borrowed */
} IdptImageOptions;

/* By IdptImageFormat, then NULL. They are also the extensions. */
extern const char *const idpt_image_format_names[];

/* Refuses a size that is past the limits. Quick. */
bool idpt_image_options_check(const IdptImageOptions *options, GError **error);

/* Points, as "8", "7.5" or "9pt". */
bool idpt_type_size_parse(const char *text, double *points, GError **error);
/* In points, whether given or not. */
double idpt_image_options_get_type_size(const IdptImageOptions *options);

/* 0 for a size in pixels that was given no resolution. */
unsigned idpt_image_options_get_dpi(const IdptImageOptions *options);
/* Every format is laid out in these pixels. Only a PNG's must be whole. */
IdptSize idpt_image_options_get_pixels(const IdptImageOptions *options);
/* The style that draws in those pixels. */
IdptStyle idpt_image_options_get_style(const IdptImageOptions *options);
