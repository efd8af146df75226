test('number', executable('test-number', 'test-number.c', dependencies: idpt_dep),
  depends: test_locales,
  env: test_env,
  protocol: 'tap',
  suite: 'base',
)
test('sieve', executable('test-sieve', 'test-sieve.c', dependencies: core_dep),
  env: test_env,
  protocol: 'tap',
  suite: 'base',
)
