test('number', executable('test-number', 'test-number.c', dependencies: idpt_dep),
  env: test_env,
  protocol: 'tap',
  suite: 'base',
)
