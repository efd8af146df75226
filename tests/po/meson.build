foreach name : ['catalogues', 'exports']
  test(name,
    executable('test-' + name, 'test-@0@.c'.format(name), '../cli/shell.c',
      c_args: '-DIDPT_FOLDER="@0@"'.format(fs.parent(idpt_cli.full_path())),
      include_directories: '../cli',
      dependencies: file_tests_dep,
    ),
    depends: [catalogues, idpt_cli, test_locales],
    env: test_env + {
      'LOCPATH': test_locales.full_path(),
      'SOURCE': meson.project_source_root(),
      'XGETTEXT_ARGS': ' '.join(xgettext_args),
    },
    protocol: 'tap',
    suite: 'po',
    timeout: 120,
  )
endforeach
