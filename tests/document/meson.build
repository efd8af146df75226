test('document',
  executable('test-document', 'test-document.c',
    dependencies: file_tests_dep,
    link_args: '-Wl,--wrap=fsync',
  ),
  # Only a whole stack shows which leaks are GLib's own.
  env: test_env + {'ASAN_OPTIONS': 'fast_unwind_on_malloc=0'},
  protocol: 'tap',
  suite: 'document',
  timeout: 120,
)
