# What release 1.0.0 did, which every later one must do too. See the head of replay.
replay = find_program('replay')
inspect = executable('inspect', 'inspect.c',
  dependencies: [file_tests_dep, dependency('gtk4', include_type: 'system')],
)
# The other suites look for leaks, which would take most of the time of these many short runs.
compat_env = test_env + {'INSPECT': inspect.full_path(), 'ASAN_OPTIONS': 'detect_leaks=0'}

foreach name : ['text', 'pictures', 'refusals', 'window-actions', 'window-settings']
  test(name, replay,
    args: [meson.project_build_root(), files('1.0.0' / name + '.txt')],
    depends: [idpt_cli, idpt_explorer, compiled_schemas, inspect],
    env: compat_env,
    protocol: 'tap',
    suite: 'compat',
    timeout: 300,
  )
endforeach
