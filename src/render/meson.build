library_sources += files('fonts.c', 'pages.c', 'style.c', 'text.c', 'typed-text.c')
