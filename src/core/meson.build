library_sources += files('family.c', 'query.c', 'triangle.c')
