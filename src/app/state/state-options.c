/* The scene's options as the state's properties: a boolean for a switch, and for any other the text
 * that a saved view would hold, or "" if it is not set.
 *
 * The query's properties show a draft. It may be wrong or refused on the way to what the user
 * means, and the last good query stays in force meanwhile. */
#include "app/state/state-private.h"

#include "base/choice.h"
#include "base/number-parse.h"

/* Boolean properties for one choice of an option. Their ids follow those of the options. */
typedef struct {
  const char *name, *option;
  unsigned choice;
} Toggle;

static const Toggle *toggles; /* ends with a nameless one */
static unsigned n_options;

static const Toggle *toggle_of(unsigned id)
{
  return &toggles[id - n_options - 1];
}

static const IdptOption *option_of(unsigned id)
{
  return id <= n_options ? &idpt_options()[id - 1] : idpt_option_find(toggle_of(id)->option);
}

/* It borrows from the state. */
static IdptScene get_shown(const IdptState *self)
{
  IdptScene shown = self->scene;
  shown.query = self->draft;
  return shown;
}

static void notify(IdptState *self, const IdptOption *option)
{
  g_object_notify(G_OBJECT(self), option->name);
  for (size_t i = 0; toggles[i].name != NULL; i++)
    if (g_str_equal(toggles[i].option, option->name))
      g_object_notify(G_OBJECT(self), toggles[i].name);
}

void idpt_state_notify_options(IdptState *self)
{
  const IdptScene shown = get_shown(self);
  g_auto(IdptScene) before = self->notified;
  self->notified = idpt_scene_copy(&shown);
  IDPT_FOR_EACH_OPTION (option)
    if (!idpt_scene_same_value(&before, &self->notified, option))
      notify(self, option);
}

const IdptQuery *idpt_state_get_draft(IdptState *self)
{
  return &self->draft;
}

const GError *idpt_state_get_problem(IdptState *self, const IdptOption *option)
{
  return g_hash_table_lookup(self->wrong, option)
             ?: (option == self->edited ? self->refusal : NULL);
}

void idpt_state_drop_problems(IdptState *self, const IdptOption *edited)
{
  g_clear_error(&self->refusal);
  self->edited = edited;
  IDPT_FOR_EACH_OPTION (option) {
    const bool replaced = edited == NULL || (option->offset < edited->offset + edited->type->size &&
                                             edited->offset < option->offset + option->type->size);
    if (replaced && g_hash_table_remove(self->wrong, option))
      notify(self, option);
  }
}

static void draft_made(IdptState *self, const IdptEdit *edit, IdptResult *result,
                       const GError *refusal)
{
  if (edit->option == self->edited && idpt_query_equal(&edit->scene.query, &self->draft) &&
      g_hash_table_size(self->wrong) == 0) {
    g_clear_error(&self->refusal);
    self->refusal = refusal != NULL ? g_error_copy(refusal) : NULL;
  }
  if (result != NULL)
    idpt_state_take_query(self, result,
                          edit->option->type != &idpt_type_switch ? edit->option : NULL);
  idpt_state_emit(self, IDPT_CHANGE_PROBLEM);
}

static void apply_draft(IdptState *self, const IdptEdit *edit)
{
  idpt_state_make_result(self, edit);
}

/* Changes the draft, and hands it on unless some text is wrong. */
static void edit_draft(IdptState *self, const IdptEdit *edit, IdptApply hand_on)
{
  const IdptScene shown = get_shown(self);
  g_auto(IdptScene) scene = idpt_scene_copy(&shown);
  /* A refusal stands until the next answer, or it would blink at every keystroke. */
  g_autoptr(GError) refusal = edit->option == self->edited ? g_steal_pointer(&self->refusal) : NULL;
  GError *error = NULL;
  idpt_state_drop_problems(self, edit->option);
  if (!idpt_scene_set(&scene, edit->option, edit->text, &error))
    g_hash_table_insert(self->wrong, GSIZE_TO_POINTER(edit->option), error);
  self->draft = scene.query;
  if (g_hash_table_size(self->wrong) == 0) {
    self->refusal = g_steal_pointer(&refusal);
    hand_on(self, &(IdptEdit){apply_draft, draft_made, true, .scene.query = scene.query,
                              .option = edit->option});
  }
  idpt_state_emit(self, IDPT_CHANGE_PROBLEM);
}

static void edit_picture(IdptState *self, const IdptOption *option, IdptScene *scene)
{
  /* The incircle and the steps belong to figure 2. */
  if (scene->figure.kind != self->scene.figure.kind)
    scene->figure.step = 0;
  else if (scene->figure.incircle != self->scene.figure.incircle ||
           scene->figure.step != self->scene.figure.step)
    scene->figure.kind = IDPT_FIGURE_2;
  scene->fit |= scene->view.a.min >= scene->view.a.max;

  if (option->undo_step)
    idpt_state_record(self, option);
  idpt_scene_clear(&self->scene);
  self->scene = idpt_scene_copy(scene);
  idpt_state_emit(self, option->section == IDPT_SECTION_FIGURE
                            ? IDPT_CHANGE_FIGURE
                            : IDPT_CHANGE_PLOT | IDPT_CHANGE_VIEW);
}

static void edit_panes(IdptState *self, IdptScene *scene)
{
  idpt_panes_complete(&scene->panes, &self->scene.panes);
  idpt_scene_clear(&self->scene);
  self->scene = idpt_scene_copy(scene);
  idpt_state_emit(self, IDPT_CHANGE_PANES);
}

static void apply_option(IdptState *self, const IdptEdit *edit)
{
  const IdptOption *option = edit->option;
  g_auto(IdptScene) scene = idpt_scene_copy(&self->scene);
  g_autoptr(GError) error = NULL;
  if (option->section == IDPT_SECTION_QUERY)
    edit_draft(self, edit, apply_draft);
  else if (!idpt_scene_set(&scene, option, edit->text, &error))
    idpt_state_tell(self, error->message);
  else if (option->section == IDPT_SECTION_TABLE)
    idpt_state_apply_order(self, &(IdptEdit){.scene = scene});
  else if (option->section == IDPT_SECTION_SELECTION)
    idpt_state_apply_selection(self, &(IdptEdit){.scene = scene});
  else if (option->section == IDPT_SECTION_WINDOW)
    edit_panes(self, &scene);
  else
    edit_picture(self, option, &scene);
}

/* NULL brings back the default. While only drafts wait, the draft keeps up with the typing: were it
 * to change later, its property would rewrite the entry that is being typed in. */
static void edit(IdptState *self, const IdptOption *option, const char *text)
{
  g_autofree char *copy = g_strdup(text);
  const IdptEdit edit = {apply_option, .changes_query = option->section == IDPT_SECTION_QUERY,
                         .option = option, .text = copy};
  if (edit.changes_query && idpt_state_awaits_only(self, apply_draft))
    edit_draft(self, &edit, idpt_state_submit);
  else
    idpt_state_submit(self, &edit);
}

void idpt_state_set_unsigned(IdptState *self, const char *name, unsigned value)
{
  const IdptOption *option = idpt_option_find(name);
  g_autofree char *text = option->type->format(option, &value);
  edit(self, option, text);
}

/* The option's value as a set of choices, with bit i for choice i. */
static unsigned get_choices(const IdptState *self, const IdptOption *option)
{
  const unsigned value = *(const unsigned *)((const char *)&self->scene + option->offset);
  return option->type == &idpt_type_choices ? value : 1U << value;
}

/* The edit's number is the toggle's choice. */
static void apply_toggle(IdptState *self, const IdptEdit *edit)
{
  const IdptOption *option = edit->option;
  const unsigned choice = (unsigned)edit->number, on = edit->on;
  const unsigned empty = option->section == IDPT_SECTION_WINDOW ? IDPT_SET_EMPTY : 0;
  const unsigned value = option->type == &idpt_type_choices
                             ? (get_choices(self, option) & ~(1U << choice)) | on << choice | empty
                             : on * choice;
  g_autofree char *text = option->type->format(option, &value);
  apply_option(self, &(IdptEdit){.option = option, .text = text});
}

static void set_property(GObject *object, unsigned id, const GValue *value,
                         G_GNUC_UNUSED GParamSpec *spec)
{
  IdptState *self = IDPT_STATE(object);
  const IdptOption *option = option_of(id);
  if (id > n_options) {
    idpt_state_submit(self,
                      &(IdptEdit){apply_toggle, .option = option, .number = toggle_of(id)->choice,
                                  .on = g_value_get_boolean(value)});
  } else if (G_VALUE_HOLDS_BOOLEAN(value)) {
    edit(self, option, g_value_get_boolean(value) ? "true" : "false");
  } else {
    const char *text = g_value_get_string(value);
    g_autofree char *tidy = idpt_number_tidy(text != NULL ? text : "");
    edit(self, option, *tidy != '\0' ? text : NULL);
  }
}

static void get_property(GObject *object, unsigned id, GValue *value,
                         G_GNUC_UNUSED GParamSpec *spec)
{
  const IdptState *self = IDPT_STATE(object);
  const IdptScene shown = get_shown(self);
  g_autofree char *text = idpt_scene_get(&shown, option_of(id));
  if (id > n_options)
    g_value_set_boolean(value,
                        (get_choices(self, option_of(id)) >> toggle_of(id)->choice & 1) != 0);
  else if (G_VALUE_HOLDS_BOOLEAN(value))
    g_value_set_boolean(value, g_str_equal(text, "true"));
  else
    g_value_set_string(value, text != NULL ? text : "");
}

/* A choice of "panes" or "extra-columns" is the toggle show-CHOICE. */
static const Toggle *list_toggles(void)
{
  static const Toggle fixed[] = {
      {"hide-a", "hide", 0},
      {"hide-b", "hide", 1},
      {"hide-c", "hide", 2},
      {"cycle-colours", "colouring", IDPT_COLOURING_CYCLE},
  };
  GArray *all = g_array_new(TRUE, TRUE, sizeof(Toggle));
  g_array_append_vals(all, fixed, G_N_ELEMENTS(fixed));
  IDPT_FOR_EACH_OPTION (option) {
    if (option->section != IDPT_SECTION_WINDOW || option->type != &idpt_type_choices)
      continue;
    for (unsigned i = 1; option->choices[i] != NULL; i++)
      if (*option->choices[i] != '\0')
        g_array_append_vals(
            all, &(Toggle){g_strconcat("show-", option->choices[i], NULL), option->name, i}, 1);
  }
  return (Toggle *)g_array_free(all, FALSE);
}

void idpt_state_install_options(GObjectClass *class)
{
  const GParamFlags flags = G_PARAM_READWRITE | G_PARAM_EXPLICIT_NOTIFY;
  class->set_property = set_property;
  class->get_property = get_property;
  IDPT_FOR_EACH_OPTION (option)
    g_object_class_install_property(
        class, ++n_options,
        option->type == &idpt_type_switch
            ? g_param_spec_boolean(option->name, NULL, NULL, FALSE, flags)
            : g_param_spec_string(option->name, NULL, NULL, "", flags));
  toggles = list_toggles();
  for (unsigned i = 0; toggles[i].name != NULL; i++)
    g_object_class_install_property(
        class, n_options + 1 + i, g_param_spec_boolean(toggles[i].name, NULL, NULL, FALSE, flags));
}

void idpt_state_add_actions(IdptState *self, GActionMap *map)
{
  unsigned n_properties;
  g_autofree GParamSpec **properties =
      g_object_class_list_properties(G_OBJECT_GET_CLASS(self), &n_properties);
  for (unsigned i = 0; i < n_properties; i++) {
    g_autoptr(GPropertyAction) action =
        g_property_action_new(properties[i]->name, self, properties[i]->name);
    if (g_action_map_lookup_action(map, properties[i]->name) == NULL)
      g_action_map_add_action(map, G_ACTION(action));
  }
  idpt_state_add_lock_action(self, map);
}

static gboolean choice_to_position(G_GNUC_UNUSED GBinding *binding, const GValue *from, GValue *to,
                                   void *option)
{
  unsigned position = 0;
  const bool known = idpt_choice_parse(g_value_get_string(from),
                                       ((const IdptOption *)option)->choices, &position, NULL);
  g_value_set_uint(to, position);
  return known;
}

static gboolean position_to_choice(G_GNUC_UNUSED GBinding *binding, const GValue *from, GValue *to,
                                   void *option)
{
  g_value_set_string(to, ((const IdptOption *)option)->choices[g_value_get_uint(from)]);
  return TRUE;
}

void idpt_state_bind_choice(IdptState *self, const char *name, void *drop_down)
{
  g_object_bind_property_full(self, name, drop_down, "selected", IDPT_BIND_BOTH_WAYS,
                              choice_to_position, position_to_choice,
                              GSIZE_TO_POINTER(idpt_option_find(name)), NULL);
}
