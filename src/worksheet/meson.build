library_sources += files(
  'problem-figure.c',
  'problem.c',
  'worksheet.c',
)
