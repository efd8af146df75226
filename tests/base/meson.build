test('number', executable('test-number', 'test-number.c', dependencies: idpt_dep),
  depends: test_locales,
  env: test_env,
  protocol: 'tap',
  suite: 'base',
)
