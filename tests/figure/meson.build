foreach name : ['charts', 'figure', 'layout', 'parts']
  test(name,
    executable('test-' + name, 'test-@0@.c'.format(name),
      dependencies: [explain_samples_dep, dependency('poppler-glib', include_type: 'system')],
    ),
    env: test_env,
    protocol: 'tap',
    suite: 'figure',
    timeout: 120,
  )
endforeach
