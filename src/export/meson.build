library_sources += files(
  'digits.c',
  'document.c',
  'family-table.c',
  'picture.c',
  'png-file.c',
  'table-layout.c',
  'table.c',
  'worksheet-file.c',
)
