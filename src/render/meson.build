library_sources += files('pages.c', 'style.c', 'text.c', 'typed-text.c')
