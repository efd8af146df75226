# What each release did, which every later one must do too. See the head of replay.
replay = find_program('replay')
inspect = executable('inspect', 'inspect.c',
  dependencies: [file_tests_dep, dependency('gtk4', include_type: 'system')],
)
# The other suites look for leaks, which would take most of the time of these many short runs.
compat_env = test_env + {'INSPECT': inspect.full_path(), 'ASAN_OPTIONS': 'detect_leaks=0'}

# A release's records hold what it added to the one before.
records = {
  '1.0.0': ['text', 'pictures', 'refusals', 'window-actions', 'window-settings'],
  '1.1.0': ['text', 'pictures', 'window-actions', 'window-settings'],
  '1.2.0': ['text', 'window-settings'],
}
foreach release, names : records
  foreach name : names
    test(release + '-' + name, replay,
      args: [meson.project_build_root(), files(release / name + '.txt')],
      depends: [idpt_cli, idpt_explorer, compiled_schemas, inspect],
      env: compat_env,
      protocol: 'tap',
      suite: 'compat',
      timeout: 300,
    )
  endforeach
endforeach
