library_sources += files('document.c', 'draft.c', 'lesson-file.c')
