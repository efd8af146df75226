test('worksheet',
  executable('test-worksheet', 'test-worksheet.c',
    dependencies: [explain_samples_dep, dependency('poppler-glib', include_type: 'system')],
  ),
  env: test_env,
  protocol: 'tap',
  suite: 'worksheet',
  timeout: 120,
)
