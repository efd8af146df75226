# Built apart from the program, as generated code does not meet its warnings.
resource_sources = gnome.compile_resources('resources', 'resources.xml',
  source_dir: ['.', '../data'],
  c_name: 'idpt',
  extra_args: '--manual-register',
)
resources_dep = declare_dependency(
  link_with: static_library('idpt-resources', resource_sources,
    dependencies: library_deps,
    c_args: '-w',
  ),
  sources: resource_sources[1],
)
