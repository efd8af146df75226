project('idpt-explorer', 'c',
  version: '1.2.0',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=gnu17', 'warning_level=2', 'buildtype=debugoptimized', 'b_pch=false'],
)

gnome = import('gnome')
i18n = import('i18n')
cc = meson.get_compiler('c')
app_id = 'org.idpt.Explorer'

add_project_arguments(
  cc.get_supported_arguments(
    '-Wcast-qual', '-Wconversion', '-Wduplicated-branches', '-Wduplicated-cond', '-Wformat=2',
    '-Wimplicit-fallthrough', '-Wlogical-op', '-Wmissing-prototypes', '-Wold-style-definition',
    '-Wpointer-arith', '-Wshadow', '-Wstrict-prototypes', '-Wundef', '-Wvla', '-Wwrite-strings',
    '-Werror=switch', '-fno-math-errno',
  ),
  '-D_GNU_SOURCE',
  '-DG_LOG_DOMAIN="Idpt"',
  '-DGETTEXT_PACKAGE="@0@"'.format(meson.project_name()),
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  language: 'c',
)

configure_file(output: 'config.h', configuration: {
  'IDPT_APP_ID': '"@0@"'.format(app_id),
  'IDPT_VERSION': '"@0@"'.format(meson.project_version()),
  'IDPT_DATA_DIR': '"@0@"'.format(get_option('prefix') / get_option('datadir')),
  'IDPT_LOCALE_DIR': '"@0@"'.format(get_option('prefix') / get_option('localedir')),
})
idpt_includes = include_directories('.', 'src')

library_deps = [
  cc.find_library('m'),
  dependency('threads'),
  dependency('gio-unix-2.0', version: '>= 2.74', include_type: 'system'),
  dependency('gmp', include_type: 'system'),
  dependency('mpfr', version: '>= 4.2', include_type: 'system'),
  dependency('cairo', version: '>= 1.16', include_type: 'system'),
  dependency('pangocairo', version: '>= 1.50', include_type: 'system'),
  dependency('libpng', include_type: 'system'),
]
toolkit_deps = [
  dependency('gtk4', version: '>= 4.8', include_type: 'system'),
  dependency('gtk4-unix-print', include_type: 'system'),
  dependency('libadwaita-1', version: '>= 1.2', include_type: 'system'),
]

subdir('data')
subdir('po')
subdir('ui')
subdir('src')
subdir('tests')
