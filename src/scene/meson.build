library_sources += files(
  'columns.c',
  'command-line.c',
  'key-text.c',
  'lesson.c',
  'option.c',
  'options.c',
  'panes.c',
  'saved-view-read.c',
  'saved-view-write.c',
  'scene.c',
)
