# tests/figure uses these too.
lesson_samples_dep = declare_dependency(
  link_with: static_library('lesson-samples', 'calculator.c', 'samples.c', dependencies: idpt_dep),
  include_directories: '.',
  dependencies: idpt_dep,
)

foreach name : ['derivation', 'factors', 'family-report', 'find', 'triple']
  test(name,
    executable('test-' + name, 'test-@0@.c'.format(name),
      dependencies: [lesson_samples_dep, dependency('json-glib-1.0', include_type: 'system')],
    ),
    env: test_env,
    protocol: 'tap',
    suite: 'lesson',
    timeout: 120,
  )
endforeach
