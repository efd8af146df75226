# Each benchmark runs beside its baseline, and fails if it misses its target.
race = executable('race', 'race.c', dependencies: library_deps)
enumerate = executable('enumerate', 'enumerate.c', dependencies: idpt_dep)
visit = executable('visit', 'visit.c', dependencies: idpt_dep)
berggren = executable('berggren', 'berggren.c', override_options: ['optimization=2'])
hull = executable('hull', 'hull.c', dependencies: library_deps, override_options: ['optimization=2'])

gnuplot_rows = custom_target(
  output: 'rows.csv',
  command: [berggren, 'csv', '1e7'],
  capture: true,
  build_by_default: false,
)

walk = ['--versus', berggren.full_path(), 'walk', '1e9']
count_hull = ['--versus', hull.full_path(), '1e18']
plot = [idpt_cli, 'plot', '--size', '1600x1200', '-o', 'plot.png', '--c-max']

benchmarks = {
  'enumerate': ['--speed=3', '--same-answer', '--', enumerate.full_path(), '1e9', walk],
  'csv': ['--speed=2', '--',
    idpt_cli, 'list', '--c-max', '1e8', '--columns', 'a,b,c', '--format', 'csv',
    '--versus', berggren.full_path(), 'csv', '1e8'],
  'count': ['--speed=10', '--answer=159154943063', '--',
    idpt_cli, 'count', '--c-max', '1e12', walk],
  'condition': ['--speed=1', '--megabytes=30', '--answer=79577464', '--',
    idpt_cli, 'count', '--c-max', '1e9', '--where', 'a mod 3 = 0', walk],
  'rank': ['--speed=1', '--',
    idpt_cli, 'list', '--c-max', '1e12', '--sort', 'c', '--skip', '1e11', '--limit', '50', walk],
  'plot-1e7': ['--speed=10', '--rounds=3', '--', plot, '1e7',
    '--versus', 'gnuplot', '-e', 'rows="rows.csv"; out="gnuplot.png"', files('scatter.gnuplot')],
  'plot-1e12': ['--speed=0.3334', '--megabytes=100', '--', plot, '1e12', '--versus', plot, '1e7'],
  'plot-1e18': ['--speed=0.2', '--megabytes=100', '--', plot, '1e18', '--versus', plot, '1e7'],
  'count-large': ['--rounds=1', '--megabytes=100', '--answer=500000000002845', '--',
    idpt_cli, 'count', '--c-max', '3141592653589793'],
  'count-1e18': ['--speed=2', '--rounds=2', '--megabytes=200', '--same-answer', '--',
    idpt_cli, 'count', '--c-max', '1e18', count_hull],
  'rank-1e18': ['--speed=1', '--rounds=2', '--',
    idpt_cli, 'list', '--c-max', '1e18', '--sort', 'c', '--skip', '1e17', '--limit', '5', count_hull],
}

# Both ends of a bound, which is the most work.
foreach name, bound : {
  'area': ['--area-min', '1e22', '--area-max', '2e23'],
  'gap': ['--gap-min', '1e11', '--gap-max', '5e11'],
  'angle': ['--angle-min', '10', '--angle-max', '40'],
}
  foreach work, command : {'count': [idpt_cli, 'count', '--c-max', '1e12'], 'plot': [plot, '1e12']}
    benchmarks += {f'@work@-@name@': ['--speed=0.3334', '--', command, bound, '--versus', command]}
  endforeach
endforeach

# Each of these widths makes thirty bins.
foreach name, width : {'angle': '1.5', 'a': '23600000000', 'c': '33333333334'}
  benchmarks += {f'tally-@name@': ['--speed=0.0334', '--megabytes=100', '--',
    idpt_cli, 'tally', name, '--c-max', '1e12', '--bin-width', width,
    '--versus', idpt_cli, 'count', '--c-max', '1e12']}
endforeach

# Beside the plain count at 10¹⁸.
plain_count = [idpt_cli, 'count', '--c-max', '1e18']
foreach name, arguments : {
  'area-1e18': ['--speed=0.2', '--', plain_count, '--area-max', '1e35'],
  'area-range-1e18': ['--speed=0.2', '--', plain_count, '--area-min', '1e34', '--area-max', '2e35'],
  'per-family-1': ['--speed=0.3334', '--', plain_count, '--per-family', '1'],
  'per-family-1e6': ['--speed=0.3334', '--', plain_count, '--per-family', '1e6'],
  'per-family-1e7': ['--speed=0.3334', '--', plain_count, '--per-family', '1e7'],
  'per-family-5e7': ['--speed=0.3334', '--', plain_count, '--per-family', '5e7'],
  # The slowest value, which misses the target of the others. The answer is from a visit to each family.
  'per-family-3e8': ['--speed=0.1', '--answer=131846989748064298', '--',
    plain_count, '--per-family', '3e8'],
  'multiples-c': ['--speed=0.1', '--answer=4179478903392', '--',
    idpt_cli, 'count', '--multiples', '--c-max', '1e12'],
  'multiples-perimeter': ['--speed=0.1', '--answer=1779214833461', '--',
    idpt_cli, 'count', '--multiples', '--perimeter-max', '1e12'],
}
  benchmarks += {f'count-@name@': ['--rounds=2', arguments, '--versus', plain_count]}
endforeach

foreach name, case : {
  'angle-first': {'query': [], 'order': []},
  'angle-last': {'query': [], 'order': ['--reverse']},
  'angle-44.9': {'query': ['--angle-min', '44.9'], 'order': []},
}
  query = ['--c-max', '1e8', '--multiples', case['query']]
  benchmarks += {f'multiples-@name@': ['--speed=0.5', '--',
    idpt_cli, 'list', query, '--sort', 'angle', case['order'], '--limit', '20',
    '--versus', idpt_cli, 'count', query]}
endforeach

benchmarks += {'count-leg': ['--rounds=1', '--megabytes=20', '--answer=1870167', '--',
  idpt_cli, 'count', '--leg', '74801040398884800', '--multiples', '--c-max', '1e18']}

# The last triangles of these lie on a ragged edge, and could be in any family.
foreach name, query : {
  'ragged-1': ['d-max=1e16', 'per-family=1', 'c-min=1e17'],
  'ragged-100': ['d-max=1e14', 'per-family=100', 'c-min=1e16', 'c-max=1e18'],
  'ragged-multiples': ['multiples=true', 'per-family=1', 'a-max=1e8'],
}
  options = []
  foreach option : query
    options += '--' + option.replace('=true', '')
  endforeach
  benchmarks += {name: ['--speed=0.5', '--rounds=2', '--',
    idpt_cli, 'list', options, '--sort', 'c', '--reverse', '--limit', '5',
    '--versus', visit.full_path(), query]}
endforeach

foreach name, arguments : benchmarks
  benchmark(name, race,
    args: arguments,
    depends: [berggren, enumerate, hull, visit] + (name == 'plot-1e7' ? [gnuplot_rows] : []),
    suite: 'commands',
    workdir: meson.current_build_dir(),
    timeout: 300,
    verbose: true,
  )
endforeach
