# Starts a bubblewrap sandbox, and watches from outside what all its processes use together.
# Arguments: BWRAP MEMORY_BYTES CPU_SECONDS BWRAP_ARGUMENTS...

require "$1" env getconf bash
bwrap=$(command -v "$1") memory=$2 cpu=$3
shift 3
set -- "$bwrap" --json-status-fd 5 "$@"

# Root would still be root to the kernel inside: owner of the system's files, and exempt from the
# limit on processes.
if [ "$(id -u)" = 0 ]; then
  require setpriv
  set -- "$(command -v setpriv)" --reuid 65534 --regid 65534 --clear-groups "$@"
fi

# Files and sockets that this program inherited must not reach the sandbox, and sh can close only
# the first ten. --clearenv would come too late: bubblewrap's own process is visible inside.
set -- env -i "$(command -v bash)" --norc -c '
  for fd in /proc/self/fd/*; do
    fd=${fd##*/}
    case $fd in 0 | 1 | 2 | 5) ;; *) exec {fd}>&- ;; esac
  done
  exec -c "$@"' m2js "$@"

# Sets `passed` to the limit that the sandbox, whose first process is $1, is over.
measure() {
  passed= pages=0 ticks=0
  # Until bubblewrap has changed the root, this path leads to the host's processes.
  [ "/proc/$1/root" -ef / ] && return
  for file in "/proc/$1/root/proc/"[0-9]*/stat; do
    # A process chooses its own name. Only what follows the last ")" is the kernel's.
    fields=
    while read -r line; do fields=$line; done <"$file"
    set -- ${fields##*)}
    [ $# -gt 22 ] || continue
    pages=$((pages + ${22})) ticks=$((ticks + ${12} + ${13} + ${14} + ${15}))
  done
  [ "$pages" -gt "$max_pages" ] && passed=memory
  [ "$ticks" -gt "$((cpu * 100))" ] && passed=cpu
}

watch() {
  max_pages=$((memory / $(getconf PAGESIZE))) strikes=0
  # Between fork and exec a child counts its parent's memory again, so one reading proves nothing.
  while [ "$strikes" -lt 5 ]; do
    if [ "$strikes" = 0 ]; then sleep 1; else sleep 0.05; fi >/dev/null
    measure "$1"
    if [ "$passed" ]; then strikes=$((strikes + 1)); else strikes=0; fi
  done
  note limit "$passed"
  kill -s KILL "$1"
}

# The sandbox stays in this process group, so an interrupt reaches M2 directly; nothing else may
# heed it. With no terminal, bubblewrap's --new-session would protect nothing.
trap '' INT
exec 4>&1

"$@" 5>&1 >&4 | {
  read -r status || exit
  first=${status#*'"child-pid": '}
  watch "${first%%[!0-9]*}" 2>/dev/null 4>&- &
  while read -r status; do :; done
  kill $! 2>/dev/null
}
