rig_dep = declare_dependency(
  link_with: static_library('rig', 'rig.c', dependencies: app_dep),
  dependencies: app_dep,
)

# There is no graphics card on a virtual screen, and emulating one is slow.
window_env = test_env + {'GSK_RENDERER': 'cairo'}

foreach name, extra : {
  'explore': [],
  'teach': [],
  'files': dependency('poppler-glib', include_type: 'system'),
  'random': [],
}
  test(name, virtual_screen,
    args: executable('test-' + name, 'test-@0@.c'.format(name), dependencies: [rig_dep, extra]),
    depends: [compiled_schemas, idpt_explorer, catalogues, test_locales],
    env: window_env,
    protocol: 'tap',
    suite: 'app',
    timeout: 900,
  )
endforeach
