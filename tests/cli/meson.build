foreach name : ['columns', 'commands', 'conditions', 'faults', 'find', 'page', 'questions',
                'tallies', 'type', 'typed', 'web', 'worksheets']
  test(name,
    executable('test-' + name, 'test-@0@.c'.format(name), 'shell.c',
      name == 'web' ? 'browser.c' : [],
      c_args: '-DIDPT_FOLDER="@0@"'.format(fs.parent(idpt_cli.full_path())),
      dependencies: file_tests_dep,
    ),
    depends: [catalogues, idpt_cli, test_locales],
    env: test_env,
    protocol: 'tap',
    suite: 'cli',
    timeout: 180,
  )
endforeach
