# A locale with a decimal comma. A test uses it with LOCPATH set to test_locales.full_path().
test_locales = custom_target('locales',
  output: 'locales',
  command: [
    'sh', '-c', 'mkdir -p "$2" && "$1" -i de_DE -f UTF-8 "$2/de_DE.UTF-8"',
    'sh', find_program('localedef'), '@OUTPUT@',
  ],
)
