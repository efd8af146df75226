foreach name : ['figure', 'layout', 'worksheet']
  test(name,
    executable('test-' + name, 'test-@0@.c'.format(name),
      dependencies: [lesson_samples_dep, dependency('poppler-glib', include_type: 'system')],
    ),
    env: test_env,
    protocol: 'tap',
    suite: 'figure',
    timeout: 120,
  )
endforeach
