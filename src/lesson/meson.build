library_sources += files('triple.c')
