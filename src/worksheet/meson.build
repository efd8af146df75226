library_sources += files(
  'answer.c',
  'choose.c',
  'deal.c',
  'heading.c',
  'irrational.c',
  'options.c',
  'problem-box.c',
  'problem-figure.c',
  'problem.c',
  'worksheet.c',
  'writing.c',
)
