library_sources += files(
  'big-integer.c',
  'big-triangle.c',
  'derivation-lines.c',
  'derivation.c',
  'factors.c',
  'facts-json.c',
  'facts.c',
  'family-report.c',
  'find.c',
  'notation.c',
  'side-lists.c',
)
