# Each folder includes only from those named before it.
library_sources = []
subdir('base')
subdir('core')

# These two are a library of their own, so that their tests need nothing else built.
core_dep = declare_dependency(
  link_with: static_library('idpt-core', library_sources,
    include_directories: idpt_includes,
    dependencies: library_deps,
  ),
  include_directories: idpt_includes,
  dependencies: library_deps,
)

library_sources = []
foreach folder : ['explain', 'render', 'plot', 'figure', 'worksheet', 'scene', 'document', 'export']
  subdir(folder)
endforeach

idpt_dep = declare_dependency(
  link_with: static_library('idpt', library_sources, web_sources[1],
    link_with: web_library,
    c_pch: 'pch/libraries.h',
    dependencies: core_dep,
  ),
  dependencies: core_dep,
)

subdir('cli')
subdir('app')
