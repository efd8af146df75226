# A locale with a decimal comma. A test uses it with LOCPATH set to test_locales.full_path().
test_locales = custom_target('locales',
  output: 'locales',
  command: [
    'sh', '-c', 'mkdir -p "$2" && "$1" -i de_DE -f UTF-8 "$2/de_DE.UTF-8"',
    'sh', find_program('localedef'), '@OUTPUT@',
  ],
)

# Each installs, and an installation writes a log into the build folder, so they take turns.
foreach check : ['completion', 'desktop', 'manuals', 'metainfo', 'mime', 'schema']
  test(check, find_program('test-installed'),
    args: [meson.project_build_root(), get_option('prefix'), check],
    depends: [catalogues, desktop_files, idpt_cli, idpt_explorer],
    env: test_env,
    is_parallel: false,
    suite: 'data',
  )
endforeach
