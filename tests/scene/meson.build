test('scene',
  executable('test-scene', 'test-scene.c', dependencies: file_tests_dep),
  depends: test_locales,
  env: test_env,
  protocol: 'tap',
  suite: 'scene',
  timeout: 120,
)
