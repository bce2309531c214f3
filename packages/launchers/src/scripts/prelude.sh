# Goes before every script. Users' text reaches a script only as arguments.

mark=$1
shift

# Tells the client something, on a line that it takes out of M2's output (see notes.ts).
# One short write, so that nothing lands in the middle of it.
note() {
  printf '\376%s %s\n' "$mark" "$*"
}

# Gives up unless every named program can be run.
require() {
  for program; do
    case $program in
      */*) [ -f "$program" ] && [ -x "$program" ] ;;
      *) command -v "$program" >/dev/null ;;
    esac || {
      note missing "$program"
      exit 127
    }
  done
}

# Waits for process $1 and sets `status`. A trapped signal ends a plain wait early.
await() {
  while :; do
    wait "$1" 2>/dev/null
    status=$?
    { [ "$status" -gt 128 ] && kill -0 "$1" 2>/dev/null; } || break
  done
}
