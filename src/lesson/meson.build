library_sources += files(
  'big.c',
  'derivation.c',
  'factors.c',
  'facts-json.c',
  'facts.c',
  'family-report.c',
  'find.c',
  'notation.c',
  'reading.c',
  'triple.c',
  'working.c',
)
