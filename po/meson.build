# The tests extract the messages with these arguments too. xgettext knows ngettext, the templates and
# the data files by itself.
xgettext_args = [
  '--from-code=UTF-8', '--add-comments=Translators',
  '--keyword=_', '--keyword=N_', '--keyword=C_:1c,2', '--keyword=NC_:1c,2', '--keyword=Q_:1g',
  '--keyword=g_dngettext:2,3',
]
catalogues = i18n.gettext(meson.project_name(), args: xgettext_args + '--no-location')[0]
