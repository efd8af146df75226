library_sources += files(
  'choice.c',
  'error.c',
  'factors.c',
  'fraction.c',
  'job.c',
  'number-format.c',
  'number-parse.c',
  'output.c',
  'parallel.c',
  'primes.c',
  'setup.c',
  'sieve.c',
)
