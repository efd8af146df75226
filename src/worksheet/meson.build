library_sources += files(
  'choose.c',
  'deal.c',
  'options.c',
  'problem-box.c',
  'problem-figure.c',
  'problem.c',
  'worksheet.c',
  'writing.c',
)
