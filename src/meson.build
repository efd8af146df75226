# Each folder includes only from those named before it.
library_sources = []
foreach folder : ['base', 'core', 'explain', 'render', 'plot', 'figure', 'worksheet', 'scene',
                  'document', 'export']
  subdir(folder)
endforeach

idpt_dep = declare_dependency(
  link_with: static_library('idpt', library_sources, web_sources[1],
    link_with: web_library,
    include_directories: idpt_includes,
    dependencies: library_deps,
  ),
  include_directories: idpt_includes,
  dependencies: library_deps,
)

subdir('cli')
subdir('app')
