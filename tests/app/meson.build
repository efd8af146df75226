first_quarks = static_library('first-quarks', 'first-quarks.c')
# The program itself, for a test that runs it and looks for its leaks.
checked_explorer = executable('idpt-explorer',
  objects: idpt_explorer.extract_all_objects(recursive: false),
  link_whole: first_quarks,
  dependencies: app_dep,
)

rig_dep = declare_dependency(
  link_whole: first_quarks,
  link_with: static_library('rig', 'rig.c', 'rig-fit.c', 'rig-input.c', 'rig-random.c',
    'rig-touch.c', 'rig-wait.c',
    dependencies: [app_dep, dependency('x11')],
  ),
  include_directories: '.',
  dependencies: app_dep,
)

# There is no graphics card on a virtual screen, and emulating one is slow. With a portal the file
# chooser would be another process.
window_env = test_env + {'GSK_RENDERER': 'cairo'}
if dependency('gtk4').version().version_compare('>= 4.16')
  window_env += {'GDK_DISABLE': 'gl,vulkan', 'GDK_DEBUG': 'no-portals'}
else
  window_env += {'GDK_DEBUG': 'gl-disable'}
endif
own_env = {
  'german': {
    'LC_ALL': 'de_DE.UTF-8',
    'LOCPATH': meson.project_build_root() / 'tests/data/locales',
    'SCREEN_SIZE': '1024x768',
  },
  # A whole number of units at each scale, or the compositor would stretch the window.
  'scale': {'SCREEN_SIZE': '2100x1260'},
  # GTK's file chooser leaks, through stacks too short for a suppression to tell from ours.
  'files': {'ASAN_OPTIONS': 'detect_leaks=0'},
  'lessons': {'ASAN_OPTIONS': 'detect_leaks=0'},
}
own_env += {
  'documents': own_env['files'],
  'exporting': own_env['files'],
  'worksheets': own_env['files'],
  'small-dialogs': own_env['german'] + own_env['files'] + {'SCREEN_SIZE': '640x480'},
}

foreach name, needs : {
  'rig': rig_dep,
  'explore': rig_dep,
  'navigate': rig_dep,
  'plot-touch': rig_dep,
  'bounds': rig_dep,
  'conditions': rig_dep,
  'steady': rig_dep,
  'columns': rig_dep,
  'tally': rig_dep,
  'teach': rig_dep,
  'find': rig_dep,
  'lessons': rig_dep,
  'lesson-edits': rig_dep,
  'documents': rig_dep,
  'document-model': rig_dep,
  'typed-lessons': rig_dep,
  'session': rig_dep,
  'help': rig_dep,
  'figures': rig_dep,
  'panes': rig_dep,
  'touch': rig_dep,
  'keyboard': rig_dep,
  'files': [rig_dep, dependency('poppler-glib', include_type: 'system')],
  'exporting': [rig_dep, file_tests_dep],
  'worksheets': [rig_dep, file_tests_dep],
  'small-dialogs': rig_dep,
  'german': rig_dep,
  'random': rig_dep,
  'colours': rig_dep,
  'plot-failure': rig_dep,
  'scale': rig_dep,
  'waiting': rig_dep,
  'access': [library_deps, dependency('atspi-2', include_type: 'system')],
}
  test(name, name == 'scale' ? virtual_wayland : virtual_screen,
    args: executable('test-' + name, 'test-@0@.c'.format(name), dependencies: needs),
    depends: [compiled_schemas, idpt_explorer, checked_explorer, catalogues, test_locales],
    env: window_env + own_env.get(name, {}),
    protocol: 'tap',
    suite: 'app',
    timeout: 900,
  )
endforeach

small_screen = executable('test-small-screen', 'test-small-screen.c', dependencies: rig_dep)
foreach name, env : {
  '640x480': {'SCREEN_SIZE': '640x480'},
  '640x480-german': own_env['german'] + {'SCREEN_SIZE': '640x480'},
  '960x540-german': own_env['german'] + {'SCREEN_SIZE': '960x540'},
  '1024x768-german': own_env['german'],
}
  test(name, virtual_screen,
    args: small_screen,
    depends: [compiled_schemas, catalogues, test_locales],
    env: window_env + env,
    protocol: 'tap',
    suite: 'app',
    timeout: 900,
  )
endforeach

benchmark('window', virtual_screen,
  args: executable('bench-window', 'bench-window.c',
    dependencies: rig_dep,
    link_args: '-Wl,--wrap=idpt_worker_start_in_background',
  ),
  depends: compiled_schemas,
  env: window_env,
  timeout: 300,
  verbose: true,
)

benchmark('long-use', virtual_screen,
  args: executable('bench-long-use', 'bench-long-use.c', dependencies: rig_dep),
  depends: compiled_schemas,
  env: window_env,
  timeout: 1800,
  verbose: true,
)
