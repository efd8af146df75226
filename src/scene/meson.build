library_sources += files(
  'command-line.c',
  'key-text.c',
  'option.c',
  'options.c',
  'panes.c',
  'saved-view.c',
  'scene.c',
)
