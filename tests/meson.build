# The programs build without what only the tests need. -Dauto_features=enabled insists on the tests,
# and -Dauto_features=disabled leaves them out.
fs = import('fs')
wanted = get_option('auto_features')
if wanted.disabled()
  subdir_done()
endif

missing = fs.exists('/usr/share/i18n/locales/de_DE') ? [] : ['the sources of locales']
foreach name : ['atspi-2', 'json-glib-1.0', 'librsvg-2.0', 'poppler-glib']
  missing += dependency(name, required: false).found() ? [] : name
endforeach
foreach name : ['Xvfb', 'appstreamcli', 'chromium', 'dbus-daemon', 'desktop-file-validate', 'groff',
                'localedef', 'openbox', 'update-mime-database', 'xauth', 'xdotool']
  missing += find_program(name, required: false).found() ? [] : name
endforeach
if missing.length() > 0
  lack = 'The tests need ' + ', '.join(missing) + ', which build-aux/test installs.'
  assert(not wanted.enabled(), lack)
  warning(lack, 'They are left out.')
  subdir_done()
endif

# Tests find tests/cases and their own fixtures with g_test_build_filename (G_TEST_DIST, ...).
test_env = {
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_TEST_BUILDDIR': meson.current_build_dir(),
  'G_DEBUG': 'fatal-warnings',
  'G_SLICE': 'always-malloc',
  'GSETTINGS_BACKEND': 'memory',
  'LC_ALL': 'C.UTF-8',
  'LANGUAGE': '',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions="@0@/lsan.supp"'.format(
    meson.current_source_dir()),
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
}

virtual_screen = find_program('../build-aux/virtual-screen')
virtual_wayland = find_program('../build-aux/virtual-wayland')

foreach folder : ['data', 'base', 'core', 'explain', 'plot', 'figure', 'worksheet', 'export',
                  'scene', 'document', 'cli', 'fuzz', 'app', 'po', 'compat', 'bench']
  subdir(folder)
endforeach
