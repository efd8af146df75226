library_sources += files(
  'aside.c',
  'drawing-squares.c',
  'drawing-strips.c',
  'drawing-triangle.c',
  'drawing.c',
  'extent.c',
  'figure.c',
  'layout.c',
  'sketch.c',
  'subject.c',
)
