# shellcheck shell=bash
# For records: these drive the window from outside, by its actions on the session bus and by keys.

export GSETTINGS_BACKEND=keyfile GSETTINGS_SCHEMA_DIR=${build:?}/data XDG_CONFIG_HOME=$PWD/config
export GSK_RENDERER=cairo GDK_DEBUG=gl-disable GDK_DISABLE=gl GTK_A11Y=none
settings_file=$XDG_CONFIG_HOME/glib-2.0/settings/keyfile
mkdir -p "$(dirname "$settings_file")" "$XDG_CONFIG_HOME/gtk-4.0"
printf '%s\n' '[Settings]' gtk-enable-animations=0 gtk-print-backends=file \
  >"$XDG_CONFIG_HOME/gtk-4.0/settings.ini"

# setting get|range KEY
setting() {
  gsettings "$1" org.idpt.Explorer "$2"
}

ask_bus() {
  gdbus call --session -d org.freedesktop.DBus -o / -m "org.freedesktop.DBus.$1" "${@:2}"
}

# await COMMAND...: waits until the command succeeds, for as long as the program runs.
await() {
  local deadline=$((SECONDS + ${patience:?}))
  until "$@" 2>/dev/null; do
    if [ "$SECONDS" -ge "$deadline" ] || ! kill -0 "$pid"; then
      echo "Waited in vain for $*" | cat - window.log >&2
      echo "Its windows: $(xdotool search --onlyvisible --pid "$pid" | paste -sd ' ')" >&2
      ps -o stat,wchan,time,cmd -p "$pid" >&2
      return 1
    fi
    sleep 0.05
  done
}

# start [ARGUMENT...]: opens the window, and waits until it has the keyboard.
start() {
  idpt-explorer "$@" >window.log 2>&1 &
  pid=$!
  await has_keyboard || return
  window=$active
  # The program owns no well-known name, so that several can run.
  for bus_name in $(ask_bus ListNames | grep -oE ':[0-9.]+'); do
    [ "$(ask_bus GetConnectionUnixProcessID "$bus_name" 2>/dev/null)" != "(uint32 $pid,)" ] || return 0
  done
  return 1
}

# Waits for the program to end, and has its exit status.
ended() {
  timeout 30 tail --sleep-interval=0.05 --pid="$pid" -f /dev/null || kill -KILL "$pid"
  wait "$pid" || { cat window.log >&2 && return 1; }
}

# call METHOD app.NAME|win.NAME [ARGUMENT...]
call() {
  local path=/org/idpt/Explorer
  [[ $2 == app.* ]] || path+=/window/1
  gdbus call --session -d "$bus_name" -o "$path" -m "org.gtk.Actions.$1" "${2#*.}" "${@:3}"
}

# activate ACTION[::STRING]...
activate() {
  local action parameter
  for action; do
    parameter='[]'
    [[ $action != *::* ]] || parameter="[<'${action#*::}'>]"
    call Activate "${action%%::*}" "$parameter" '{}' >/dev/null || return
  done
}

# describe ACTION...: whether each is enabled, its parameter's type, and its state.
describe() {
  local action
  for action; do
    echo "$action $(call Describe "$action")"
  done | sed -E "s/\(\(true/enabled/; s/\(\(false/disabled/; s/, signature ''//; s/, @av \[\]//
                 s/signature/takes/; s/\[<(.*)>\]/state \1/; s/\),\)$//"
}

press() {
  xdotool key "$@"
}

# Succeeds if one of the program's windows has the keyboard, and leaves its number in $active.
has_keyboard() {
  active=$(xdotool getactivewindow) && [ "$(xdotool getwindowpid "$active")" = "$pid" ]
}

in_window() {
  has_keyboard && [ "$active" = "$window" ]
}

in_other_than() {
  has_keyboard && [ "$active" != "$1" ]
}

in_dialog() {
  in_other_than "$window"
}

# opens_dialog COMMAND...: the command opens a dialog, and Escape closes it.
opens_dialog() {
  "$@" && await in_dialog && press Escape && await in_window
}

# give_name FILE: answers the file chooser that has the keyboard.
give_name() {
  press ctrl+a && xdotool type "$PWD/$1" && press Return && await in_window
}

# choose FILE COMMAND...: the command opens a file chooser, which is given this name.
choose() {
  has_keyboard && "${@:2}" && await in_other_than "$active" && give_name "$1"
}

# save_lesson FILE COPY: saves the open lesson, which came from FILE, and leaves it in COPY. The
# window may ask for a name, as release 1.1.0 does, or write to FILE without asking.
save_lesson() {
  cp "$1" .before && activate win.save-lesson && await asks_or_has_changed "$1" || return
  if in_dialog; then give_name "$2"; else cp "$1" "$2"; fi
}

asks_or_has_changed() {
  in_dialog || ! cmp -s "$1" .before
}

# A newer GTK complains of the older name for turning OpenGL off.
clipboard() {
  inspect clipboard 2>/dev/null
}

size() {
  xdotool getwindowgeometry "$window" | grep -oE '[0-9]+x[0-9]+'
}

# keys KEY...: those lines of the saved view on standard input, as one line.
keys() {
  local IFS='|'
  { grep -E "^($*)=" || true; } | paste -sd ' '
}

# The last view in the settings, as a saved view.
stored_view() {
  printf '%b' "$(sed -n "s/^last-view='\(.*\)'$/\1/p" "$settings_file")"
}

has_size() {
  [ "$(size)" = "$1" ]
}

# view KEY...: what the window shows. It stores that after some seconds, or at once on starting to
# present. That is asked for by a key, which cannot overtake earlier keys as the bus can.
view() {
  local before
  before=$(size)
  press F11 && await has_size "$SCREEN_SIZE" &&
    activate win.present && await has_size "$before" &&
    stored_view | keys "$@"
}
