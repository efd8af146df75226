library_sources += files('style.c', 'text.c')
