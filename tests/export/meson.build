readers = [idpt_dep]
foreach name : ['json-glib-1.0', 'librsvg-2.0', 'poppler-glib']
  readers += dependency(name, include_type: 'system')
endforeach
file_tests_dep = declare_dependency(
  link_with: static_library('file-tests', 'read-back.c', 'support.c', dependencies: readers),
  include_directories: '.',
  dependencies: readers,
)

foreach name : ['handout', 'output', 'picture', 'table']
  test(name,
    executable('test-' + name, 'test-@0@.c'.format(name),
      dependencies: file_tests_dep,
      link_args: name == 'output' ? '-Wl,--wrap=openat64' : [],
    ),
    depends: test_locales,
    env: test_env,
    protocol: 'tap',
    suite: 'export',
    timeout: 120,
  )
endforeach
