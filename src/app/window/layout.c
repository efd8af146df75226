#include "app/window/layout.h"

#include "app/settings.h"
#include "app/state/pane.h"
#include "app/widgets.h"

enum {
  N_DIVIDERS = 3
};

typedef struct {
  double share; /* of the first side, in the usual layout */
  /* When it was last placed: what it divided, what its sides needed, and where it stood. */
  int length, before, after, position;
  bool has_divided; /* both its sides were shown then */
} Divider;

struct _IdptWindowLayout {
  GObject parent;
  GtkWindow *window;
  IdptLayoutWidgets widgets;
  IdptPaneRequest request;
  IdptArrangement arrangement;
  Divider dividers[N_DIVIDERS];
  unsigned arranging;
  GAction *waiting; /* for its pane to be laid out */
};

G_DEFINE_FINAL_TYPE(IdptWindowLayout, idpt_window_layout, G_TYPE_OBJECT)

/* In pixels, at the usual size of text. The figure's height comes on top of its toolbar, banner
 * and steps. */
static const IdptExtent useful_sizes[IDPT_N_PANES] = {
    [IDPT_PANE_PLOT] = {380, 230},
    [IDPT_PANE_TABLE] = {390, 190},
    [IDPT_PANE_FIGURE] = {300, 180},
    [IDPT_PANE_EXPLANATION] = {320, 180},
};

static const char *const divider_keys[N_DIVIDERS] = {"side-split", "plot-split", "figure-split"};

static GtkWidget *get_pane(IdptWindowLayout *self, IdptPaneId pane)
{
  GtkWidget *const panes[IDPT_N_PANES] = {
      self->widgets.controls, gtk_paned_get_start_child(self->widgets.plot_split),
      self->widgets.table, self->widgets.figure, GTK_WIDGET(self->widgets.explanations)};
  return panes[pane];
}

/* Also of a widget that is hidden, which gtk_widget_measure() takes for empty. */
static IdptExtent measure_least(GtkWidget *widget, int width)
{
  GtkLayoutManager *manager = gtk_widget_get_layout_manager(widget);
  IdptExtent least = {0};
  if (manager == NULL)
    return least;
  gtk_layout_manager_measure(manager, widget, GTK_ORIENTATION_HORIZONTAL, -1, &least.width, NULL,
                             NULL, NULL);
  gtk_layout_manager_measure(manager, widget, GTK_ORIENTATION_VERTICAL, MAX(width, least.width),
                             &least.height, NULL, NULL, NULL);
  return least;
}

/* Under the title bar and any other bars, and above the row of buttons that choose panes. */
static IdptExtent measure_room(IdptWindowLayout *self)
{
  IdptExtent room = {gtk_widget_get_width(self->widgets.explorer),
                     gtk_widget_get_height(self->widgets.explorer)};
  if (room.width == 0)
    gtk_window_get_default_size(self->window, &room.width, &room.height);
  room.height -=
      measure_least(gtk_widget_get_first_child(self->widgets.explorer), room.width).height +
      measure_least(self->widgets.page_bar, room.width).height;
  for (GtkWidget *bar = gtk_widget_get_prev_sibling(gtk_widget_get_parent(self->widgets.controls));
       bar != NULL; bar = gtk_widget_get_prev_sibling(bar))
    room.height -= gtk_widget_get_visible(bar) ? measure_least(bar, room.width).height : 0;
  return room;
}

/* Find's bar grows and shrinks with each answer, which must not rearrange the panes. So each pair
 * gives up that height from what it needs, as far as it has any to spare. */
static void give_way_to_find(IdptWindowLayout *self, IdptPaneRequest *request, const int *spare)
{
  if (!gtk_widget_get_visible(self->widgets.find))
    return;
  const int height = measure_least(self->widgets.find, request->room.width).height;
  for (IdptPaneId first = IDPT_PANE_PLOT; first <= IDPT_PANE_FIGURE; first += 2) {
    const int both = spare[first] + spare[first + 1], given = MIN(height, both);
    const int by_first = given * spare[first] / MAX(both, 1);
    request->needs[first].height -= by_first;
    request->needs[first + 1].height -= given - by_first;
  }
}

static void measure_panes(IdptWindowLayout *self, IdptPaneRequest *request)
{
  const double scale = idpt_pane_get_style(IDPT_PANE(self->widgets.table)).scale;
  request->room = measure_room(self);
  int spare[IDPT_N_PANES];
  for (IdptPaneId pane = 0; pane <= IDPT_PANE_EXPLANATION; pane++) {
    const IdptExtent useful = {(int)(scale * useful_sizes[pane].width),
                               (int)(scale * useful_sizes[pane].height)};
    const IdptExtent least = measure_least(get_pane(self, pane), useful.width);
    request->needs[pane] = (IdptExtent){
        MAX(least.width, useful.width),
        pane == IDPT_PANE_FIGURE ? least.height + useful.height : MAX(least.height, useful.height)};
    spare[pane] = request->needs[pane].height - least.height;
  }
  give_way_to_find(self, request, spare);
}

/* GTK 4.8 keeps a focused widget for good if it is hidden twice within one frame. */
static void set_shown(void *widget, bool shown)
{
  GtkRoot *root = gtk_widget_get_root(widget);
  GtkWidget *focus = gtk_root_get_focus(root);
  if (!shown && focus != NULL && gtk_widget_is_ancestor(focus, widget))
    gtk_root_set_focus(root, NULL);
  gtk_widget_set_visible(widget, shown);
}

static bool shows_pair(const IdptWindowLayout *self, IdptPaneId first)
{
  return self->arrangement.shown & (IDPT_PANE_BIT(first) | IDPT_PANE_BIT(first + 1));
}

static void show_arrangement(IdptWindowLayout *self)
{
  const IdptArrangement *arrangement = &self->arrangement;
  for (IdptPaneId pane = 0; pane <= IDPT_PANE_EXPLANATION; pane++)
    set_shown(get_pane(self, pane), arrangement->shown & IDPT_PANE_BIT(pane));
  const bool left = shows_pair(self, IDPT_PANE_PLOT), right = shows_pair(self, IDPT_PANE_FIGURE);
  set_shown(self->widgets.plot_split, left);
  set_shown(gtk_paned_get_end_child(self->widgets.side_split), right);
  set_shown(self->widgets.side_split, left || right);
  gtk_widget_set_hexpand(self->widgets.controls, !left && !right);

  set_shown(self->widgets.page_bar, arrangement->paged);
  set_shown(self->widgets.explanation_bar, !arrangement->paged);
  idpt_widget_set_class(self->widgets.explorer, "narrow", arrangement->narrow);
  set_shown(self->widgets.controls_toggle, !arrangement->narrow);
  set_shown(self->widgets.figure_toggle, !arrangement->narrow);
  set_shown(self->widgets.export_word, !arrangement->narrow);
  set_shown(self->widgets.export_icon, arrangement->narrow);
}

/* What a divider divides, and the least that its two sides need of that. */
typedef struct {
  GtkPaned *paned;
  GtkOrientation orientation;
  int length, before, after;
  bool first_has_priority; /* the first side gets what it needs, whatever the user's share */
} Span;

static Span span_pair(const IdptPaneRequest *request, GtkPaned *paned, IdptPaneId first)
{
  const IdptExtent *needs = &request->needs[first];
  Span span = idpt_pair_is_stacked(request, first)
                  ? (Span){paned, GTK_ORIENTATION_VERTICAL, request->room.height,
                           .before = needs[0].height, .after = needs[1].height}
                  : (Span){paned, GTK_ORIENTATION_HORIZONTAL, request->room.width,
                           .before = needs[0].width, .after = needs[1].width};
  span.first_has_priority = first == IDPT_PANE_FIGURE;
  return span;
}

/* In the usual layout a divider keeps its share. In a tight one it goes where both sides have what
 * they need. */
static int choose_position(const Divider *divider, Span span, int length, bool paged)
{
  const double share = paged ? (double)span.before / (span.before + span.after) : divider->share;
  const int position = (int)(length * share + 0.5);
  return span.first_has_priority && !paged ? MAX(position, span.before) : position;
}

static bool shows_both_sides(GtkPaned *paned)
{
  return gtk_widget_get_visible(gtk_paned_get_start_child(paned)) &&
         gtk_widget_get_visible(gtk_paned_get_end_child(paned));
}

static void place_divider(Divider *divider, Span span, bool paged)
{
  const int allocated = gtk_widget_get_size(GTK_WIDGET(span.paned), span.orientation);
  const int length = allocated > 0 ? allocated : span.length;
  const int position = gtk_paned_get_position(span.paned);
  gtk_orientable_set_orientation(GTK_ORIENTABLE(span.paned), span.orientation);
  if (!shows_both_sides(span.paned)) {
    *divider = (Divider){.share = divider->share};
    return;
  }
  /* Until it has been laid out once, a paned with a position measures wrapping text at that width
   * however wide it is itself, which GTK then reports as a fault. */
  if (!divider->has_divided && span.first_has_priority &&
      span.orientation == GTK_ORIENTATION_HORIZONTAL) {
    gtk_paned_set_position(span.paned, -1);
    divider->has_divided = true;
    return;
  }
  if (length != divider->length || span.before != divider->before || span.after != divider->after) {
    gtk_paned_set_position(span.paned, choose_position(divider, span, length, paged));
    /* GTK would keep the least height that wrapped text had at the old position. */
    gtk_widget_queue_resize(GTK_WIDGET(span.paned));
  } else if (!paged && position != divider->position) {
    /* It moved while all else stood still, so the user moved it. */
    divider->share = CLAMP((double)position / length, 0, 1);
  }
  *divider = (Divider){.share = divider->share,
                       .length = length,
                       .before = span.before,
                       .after = span.after,
                       .position = gtk_paned_get_position(span.paned),
                       .has_divided = true};
}

static void place_dividers(IdptWindowLayout *self)
{
  const IdptPaneRequest *request = &self->request;
  const unsigned shown = self->arrangement.shown;
  const int controls =
      shown & IDPT_PANE_BIT(IDPT_PANE_CONTROLS) ? request->needs[IDPT_PANE_CONTROLS].width : 0;
  const Span spans[N_DIVIDERS] = {
      {self->widgets.side_split, GTK_ORIENTATION_HORIZONTAL, request->room.width - controls,
       idpt_pair_width(request, IDPT_PANE_PLOT, shown),
       idpt_pair_width(request, IDPT_PANE_FIGURE, shown), false},
      span_pair(request, self->widgets.plot_split, IDPT_PANE_PLOT),
      span_pair(request, self->widgets.figure_split, IDPT_PANE_FIGURE),
  };
  for (size_t i = 0; i < N_DIVIDERS; i++)
    place_divider(&self->dividers[i], spans[i], self->arrangement.paged);
}

static void arrange(IdptWindowLayout *self)
{
  measure_panes(self, &self->request);
  self->arrangement = idpt_arrange(&self->request);
  show_arrangement(self);
  place_dividers(self);
  g_signal_emit_by_name(self, "arranged");
}

static gboolean after_layout(void *data)
{
  IdptWindowLayout *self = data;
  self->arranging = 0;
  if (gtk_widget_get_mapped(self->widgets.explorer))
    arrange(self);
  g_autoptr(GAction) waiting = g_steal_pointer(&self->waiting);
  if (waiting != NULL)
    g_action_activate(waiting, NULL);
  return G_SOURCE_REMOVE;
}

/* Widgets cannot be shown or hidden during a layout. This comes before the next frame. */
static void on_layout(IdptWindowLayout *self)
{
  if (self->arranging == 0)
    self->arranging = g_idle_add_full(G_PRIORITY_HIGH_IDLE, after_layout, self, NULL);
}

static void on_realize(IdptWindowLayout *self)
{
  g_signal_connect_swapped(gtk_native_get_surface(GTK_NATIVE(self->window)), "layout",
                           G_CALLBACK(on_layout), self);
}

static void on_unrealize(IdptWindowLayout *self)
{
  g_signal_handlers_disconnect_by_func(gtk_native_get_surface(GTK_NATIVE(self->window)), on_layout,
                                       self);
  g_clear_handle_id(&self->arranging, g_source_remove);
  g_clear_object(&self->waiting);
}

IdptWindowLayout *idpt_window_layout_new(GtkWindow *window, const IdptLayoutWidgets *widgets)
{
  IdptWindowLayout *self = g_object_new(IDPT_TYPE_WINDOW_LAYOUT, NULL);
  self->window = window;
  self->widgets = *widgets;
  for (size_t i = 0; i < N_DIVIDERS; i++)
    self->dividers[i].share = g_settings_get_double(idpt_settings_get(), divider_keys[i]);
  g_signal_connect_object(window, "realize", G_CALLBACK(on_realize), self, G_CONNECT_SWAPPED);
  g_signal_connect_object(window, "unrealize", G_CALLBACK(on_unrealize), self, G_CONNECT_SWAPPED);
  return self;
}

void idpt_window_layout_remember(IdptWindowLayout *self)
{
  place_dividers(self);
  for (size_t i = 0; i < N_DIVIDERS; i++)
    g_settings_set_double(idpt_settings_get(), divider_keys[i], self->dividers[i].share);
}

unsigned idpt_window_layout_get_open(IdptWindowLayout *self)
{
  return self->request.open;
}

unsigned idpt_window_layout_get_shown(IdptWindowLayout *self)
{
  return self->arrangement.shown;
}

void idpt_window_layout_set_open(IdptWindowLayout *self, unsigned open, const char *explanation)
{
  const unsigned before = self->request.open;
  unsigned unchanged = before;
  if (explanation != NULL) {
    open |= IDPT_PANE_BIT(IDPT_PANE_EXPLANATION);
    if (!g_str_equal(explanation, gtk_stack_get_visible_child_name(self->widgets.explanations)))
      unchanged &= ~IDPT_PANE_BIT(IDPT_PANE_EXPLANATION);
    gtk_stack_set_visible_child_name(self->widgets.explanations, explanation);
  }
  self->request.open = open;
  /* At the start, when nothing was open, the usual order holds. */
  for (IdptPaneId pane = 0; pane <= IDPT_PANE_EXPLANATION; pane++)
    if (open & ~unchanged & IDPT_PANE_BIT(pane) && (before != 0 || pane == IDPT_PANE_EXPLANATION))
      idpt_pane_request_prefer(&self->request, pane);
  arrange(self);
}

void idpt_window_layout_prefer(IdptWindowLayout *self, IdptPaneId pane)
{
  idpt_pane_request_prefer(&self->request, pane);
  arrange(self);
}

void idpt_window_layout_focus_explanation(IdptWindowLayout *self)
{
  if (gtk_widget_get_mapped(GTK_WIDGET(self->widgets.explanations)))
    gtk_widget_grab_focus(gtk_stack_get_visible_child(self->widgets.explanations));
}

void idpt_window_layout_activate_later(IdptWindowLayout *self, GAction *action)
{
  g_set_object(&self->waiting, action);
}

static void idpt_window_layout_class_init(IdptWindowLayoutClass *class)
{
  g_signal_new("arranged", G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
               G_TYPE_NONE, 0);
}

static void idpt_window_layout_init(IdptWindowLayout *self)
{
  self->request = (IdptPaneRequest){.order = {IDPT_PANE_PLOT, IDPT_PANE_FIGURE, IDPT_PANE_TABLE,
                                              IDPT_PANE_CONTROLS, IDPT_PANE_EXPLANATION}};
}
