# Tests find tests/cases and their own fixtures with g_test_build_filename (G_TEST_DIST, ...).
test_env = {
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_TEST_BUILDDIR': meson.current_build_dir(),
  'G_DEBUG': 'fatal-warnings',
  'G_SLICE': 'always-malloc',
  'GSETTINGS_BACKEND': 'memory',
  'LC_ALL': 'C.UTF-8',
  'LANGUAGE': '',
}

virtual_screen = find_program('../build-aux/virtual-screen')

foreach folder : ['data', 'base', 'core', 'lesson', 'plot', 'figure', 'export', 'cli', 'app', 'bench']
  subdir(folder)
endforeach
