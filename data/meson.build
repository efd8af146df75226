datadir = get_option('datadir')

# Each is a template, the file made from it, its kind and its folder.
desktop_files = []
foreach file : [
  ['.desktop.in', '.desktop', 'desktop', 'applications'],
  ['.metainfo.xml.in', '.metainfo.xml', 'xml', 'metainfo'],
  ['.mime.xml.in', '.xml', 'xml', 'mime/packages'],
]
  desktop_files += i18n.merge_file(
    input: app_id + file[0],
    output: app_id + file[1],
    type: file[2],
    po_dir: '../po',
    install: true,
    install_dir: datadir / file[3],
  )
endforeach

install_data('icons' / app_id + '.svg', install_dir: datadir / 'icons/hicolor/scalable/apps')
install_data('icons' / app_id + '-symbolic.svg', install_dir: datadir / 'icons/hicolor/symbolic/apps')
install_man('idpt.1', 'idpt-explorer.1')
foreach program : ['idpt', 'idpt-explorer']
  install_data('completion.bash', rename: program,
    install_dir: datadir / 'bash-completion/completions',
  )
endforeach

install_data(app_id + '.gschema.xml', install_dir: datadir / 'glib-2.0/schemas')
compiled_schemas = gnome.compile_schemas(
  build_by_default: true,
  depend_files: app_id + '.gschema.xml',
)

# A system without one of these tools has no such cache to bring up to date.
gnome.post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: find_program('gtk4-update-icon-cache', 'gtk-update-icon-cache',
    required: false).found(),
  update_desktop_database: find_program('update-desktop-database', required: false).found(),
  update_mime_database: find_program('update-mime-database', required: false).found(),
)

install_subdir('lessons', install_dir: get_option('datadir') / meson.project_name())

# The style sheet and scripts of web pages, which both programs write. Built apart, as generated code
# does not meet their warnings.
web_sources = gnome.compile_resources('web-resources', 'web/resources.xml',
  source_dir: 'web',
  c_name: 'idpt_web',
)
web_library = static_library('idpt-web', web_sources, dependencies: library_deps, c_args: '-w')
