foreach name : ['problems', 'school', 'worksheet']
  test(name,
    executable('test-' + name, 'test-@0@.c'.format(name),
      c_args: '-DRELEASED_KEYS="@0@"'.format(meson.current_source_dir() / 'released-keys.ini'),
      dependencies: [explain_samples_dep, dependency('poppler-glib', include_type: 'system')],
    ),
    env: test_env,
    protocol: 'tap',
    suite: 'worksheet',
    timeout: 120,
  )
endforeach
