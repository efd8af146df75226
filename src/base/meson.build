library_sources += files('error.c', 'job.c')
