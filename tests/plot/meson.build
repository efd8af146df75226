plot_support = static_library('plot-support', 'support.c', 'vision.c', dependencies: idpt_dep)

foreach name : ['bar-chart', 'colours', 'frame', 'layer', 'marks', 'palette', 'rest', 'selection', 'ticks', 'truth',
                'view', 'zoom']
  test('plot-' + name,
    executable('test-' + name, 'test-@0@.c'.format(name),
      dependencies: idpt_dep,
      link_with: plot_support,
    ),
    env: test_env,
    protocol: 'tap',
    suite: 'plot',
    timeout: 120,
  )
endforeach
