reference = static_library('reference', 'reference.c', dependencies: core_dep)

foreach name : ['angle', 'condition', 'count', 'deep', 'formula', 'hull', 'limits', 'listed', 'published', 'query', 'region', 'rows', 'tally', 'threads']
  test('core-' + name,
    executable('test-' + name, 'test-@0@.c'.format(name),
      link_with: reference,
      dependencies: core_dep,
    ),
    env: test_env,
    protocol: 'tap',
    suite: 'core',
    timeout: 300,
  )
endforeach
