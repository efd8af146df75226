foreach name : ['advice', 'hand-written', 'lesson', 'options', 'player', 'scene']
  test(name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: file_tests_dep),
    depends: test_locales,
    env: test_env,
    protocol: 'tap',
    suite: 'scene',
    timeout: 120,
  )
endforeach
