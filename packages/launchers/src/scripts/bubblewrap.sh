# Starts a bubblewrap sandbox, and watch-sandbox.sh beside it.
# Arguments: BWRAP WATCHER MEMORY_BYTES CPU_SECONDS BWRAP_ARGUMENTS...

require "$1" env getconf bash setsid
bwrap=$(command -v "$1") watcher=$2 memory=$3 cpu=$4
shift 4
set -- "$bwrap" --json-status-fd 5 "$@"

# Root would still be root to the kernel inside: owner of the system's files, and exempt from the
# limit on processes.
if [ "$(id -u)" = 0 ]; then
  require setpriv
  set -- "$(command -v setpriv)" --reuid 65534 --regid 65534 --clear-groups "$@"
fi

# Files and sockets that this program inherited must not reach the sandbox, and sh can close only
# the first ten. --clearenv would come too late: bubblewrap's own process is visible inside.
# shellcheck disable=SC2016 # The inner shell expands these.
set -- env -i "$(command -v bash)" --norc -c '
  for fd in /proc/self/fd/*; do
    fd=${fd##*/}
    case $fd in 0 | 1 | 2 | 5) ;; *) exec {fd}>&- ;; esac
  done
  exec -c "$@"' m2js "$@"

# The sandbox stays in this process group, so an interrupt reaches M2 directly; nothing else may
# heed it. With no terminal, bubblewrap's --new-session would protect nothing.
trap '' INT
exec 4>&1

"$@" 5>&1 >&4 | {
  read -r status || exit
  first=${status#*'"child-pid": '}
  # Out of the group, since the sandbox can signal that.
  setsid sh -c "$watcher" m2js-watcher "$memory" "$cpu" "${first%%[!0-9]*}" >/dev/null 2>&1 4>&- &
  while read -r status; do :; done
  kill -s TERM -- "-$!" $! 2>/dev/null
  await $!
  case $status in
    10) note limit memory ;;
    11) note limit cpu ;;
  esac
}
note finished
