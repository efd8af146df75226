library_sources += files(
  'problem.c',
  'worksheet.c',
)
