library_sources += files('big.c', 'triple.c')
