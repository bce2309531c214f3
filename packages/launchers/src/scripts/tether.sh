# Runs a client (srun, podman, docker) whose work goes on elsewhere, and would outlive a SIGKILL
# to this process group. The client and a reaper get sessions of their own. The reaper reads a pipe
# that only this group holds open, so it learns of the group's end however that comes.

# macOS has no setsid, but it has Perl.
detached() {
  if command -v setsid >/dev/null; then exec setsid "$@"; fi
  exec perl -MPOSIX -e 'setsid; exec @ARGV' -- "$@"
}

run_client() {
  detached sh -c 'echo $$ >&5; exec "$@" 5>&-' m2js-client "$@" <&3 3<&- 4>&- &
  client=$!
  trap 'kill -s "$signal" "$client" 2>/dev/null' INT
  await "$client"
  echo ended >&5
}

# The client's own messages must not end up inside one of M2's replies.
relay_messages() {
  trap '' INT
  helper=
  while read -r line; do
    note message "$line"
    heard "$line"
  done
  [ -z "$helper" ] || kill "$helper" 2>/dev/null
}

# A script that follows may define this anew, and set `helper` to a process that it starts.
heard() { :; }

# Arguments: SIGNAL REAPER NAME COMMAND...
# SIGNAL carries an interrupt to the client. REAPER is a script that gets NAME and COMMAND, and reads
# the client's process id, then "ended" or the end of its input. It holds the channel's output
# open on descriptor 4, so the channel ends only when it is done.
tether() {
  signal=$1 reaper=$2 name=$3
  shift 3
  exec 3<&0 4>&1
  trap : INT
  {
    trap : INT
    run_client "$@" 2>&1 >&4 | relay_messages >&4 5>&-
  } 5>&1 | detached sh -c "$reaper" m2js-reaper "$name" "$@" 3<&- >/dev/null 2>&1
  note finished
}
