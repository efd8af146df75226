library_sources += files('plot.c', 'span.c', 'view-text.c', 'view.c')
