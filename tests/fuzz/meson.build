foreach name : ['find', 'formula', 'number', 'scene']
  source = 'fuzz-@0@.c'.format(name)
  test('replay-' + name,
    executable('replay-' + name, source, 'replay.c',
      c_args: '-DTARGET="@0@"'.format(name),
      dependencies: idpt_dep,
    ),
    env: test_env,
    protocol: 'tap',
    suite: 'fuzz',
  )

  # build-aux/fuzz builds and runs these.
  if cc.get_id() == 'clang'
    executable('fuzz-' + name, source,
      build_by_default: false,
      dependencies: idpt_dep,
      link_args: '-fsanitize=fuzzer',
    )
  endif
endforeach
