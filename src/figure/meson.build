library_sources += files(
  'construction.c',
  'figure.c',
  'kinds/paper-figures.c',
  'kinds/squares.c',
  'kinds/strips.c',
  'parts.c',
  'sketch/annotations.c',
  'sketch/drawing.c',
  'sketch/layout.c',
  'sketch/sketch-bounds.c',
  'sketch/sketch.c',
  'values.c',
)
