library_sources += files('error.c', 'job.c', 'number-format.c', 'number-parse.c', 'setup.c')
