library_sources += files(
  'key-text.c',
  'query-options.c',
  'scene-fields.c',
  'scene.c',
)
