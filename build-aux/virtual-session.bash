# shellcheck shell=bash
# What virtual-screen and virtual-wayland share: scratch XDG folders, a session bus, and servers that
# end with the script.

scratch=$(mktemp -d)
log=$scratch/log
started=() # latest first

# shellcheck disable=SC2317 # the trap calls it
finish() {
  for pid in "${started[@]}"; do
    kill "$pid" 2>/dev/null || true
    # Openbox has been seen to sleep on through that signal.
    timeout 10 tail --sleep-interval=0.02 --pid="$pid" -f /dev/null || kill -KILL "$pid" || true
    wait "$pid" 2>/dev/null || true
  done
  # A service of the bus may still be writing its last file.
  rm -rf "$scratch" 2>/dev/null || { sleep 1 && rm -rf "$scratch"; }
}
trap finish EXIT
trap 'exit 130' INT
trap 'exit 143' TERM HUP

# Starts a server that writes a line to $scratch/ready once it is, and leaves that line in $REPLY.
start() {
  "$@" </dev/null >>"$log" 2>&1 &
  started=("$!" "${started[@]}")
  for _ in {1..60}; do
    read -r -t 1 -u 3 && return
    kill -0 "$!" 2>/dev/null || break
  done
  echo "$0: this did not start: $*" >&2
  cat "$log" >&2
  exit 1
}

unset DISPLAY WAYLAND_DISPLAY SWAYSOCK DBUS_SESSION_BUS_ADDRESS AT_SPI_BUS_ADDRESS NO_AT_BRIDGE
unset SESSION_MANAGER XDG_CURRENT_DESKTOP
export GIO_USE_VFS=local
export XDG_CONFIG_HOME=$scratch/config XDG_DATA_HOME=$scratch/data XDG_CACHE_HOME=$scratch/cache
export XDG_STATE_HOME=$scratch/state XDG_RUNTIME_DIR=$scratch/run
mkdir -m 700 "$scratch"/{config,data,cache,state,run}
mkfifo "$scratch/ready"
exec 3<>"$scratch/ready"

# require PROGRAM...
require() {
  for program in dbus-daemon "$@"; do
    if ! command -v "$program" >/dev/null; then
      echo "$0: $program is missing; build-aux/test installs it" >&2
      exit 1
    fi
  done
}

# run_in_session COMMAND [ARGUMENT...]
# The bus starts last, so that the services that it launches know the screen.
run_in_session() {
  start env -u G_DEBUG dbus-daemon --session --nofork --print-address=3 \
    --address="unix:path=$XDG_RUNTIME_DIR/bus"
  export DBUS_SESSION_BUS_ADDRESS=$REPLY
  exec 3>&-

  # In the background, so that a signal to this script is acted on at once.
  "$@" <&0 &
  started=("$!" "${started[@]}")
  local status=0
  wait "$!" || status=$?
  started=("${started[@]:1}")
  exit "$status"
}
