# tests/figure uses these too.
explain_samples_dep = declare_dependency(
  link_with: static_library('explain-samples', 'calculator.c', 'samples.c', dependencies: idpt_dep),
  include_directories: '.',
  dependencies: idpt_dep,
)

foreach name : ['big-triangle', 'derivation', 'factors', 'family-report', 'find', 'matches']
  test(name,
    executable('test-' + name, 'test-@0@.c'.format(name),
      dependencies: [explain_samples_dep, dependency('json-glib-1.0', include_type: 'system')],
    ),
    env: test_env,
    protocol: 'tap',
    suite: 'explain',
    timeout: 120,
  )
endforeach
