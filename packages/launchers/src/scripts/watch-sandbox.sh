# Watches from outside what all the processes of a bubblewrap sandbox use together: the kernel's
# limits hold for each one alone. Kills the sandbox and exits with 10 for memory, 11 for CPU time.
# Arguments: MEMORY_BYTES CPU_SECONDS FIRST_PROCESS

page_size=$(getconf PAGESIZE)
max_pages=$(($1 / page_size)) max_ticks=$(($2 * 100)) first=$3

# A fork shares most of its pages with its parent. This takes longer to read, and counts each once.
discount_shared() {
  for file in "/proc/$first/root/proc/"[0-9]*/smaps_rollup; do
    while read -r name size _; do
      case $name in
        Rss:) pages=$((pages - size * 1024 / page_size)) ;;
        Pss:) pages=$((pages + size * 1024 / page_size)) ;;
      esac
    done <"$file"
  done
}

measure() {
  passed='' pages=0 ticks=0
  # Until bubblewrap has changed the root, this path leads to the host's processes.
  # shellcheck disable=SC3013 # Every shell on Linux has -ef.
  [ "/proc/$first/root" -ef / ] && return
  for file in "/proc/$first/root/proc/"[0-9]*/stat; do
    # A process chooses its own name. Only what follows the last ")" is the kernel's.
    fields=
    while read -r line; do fields=$line; done <"$file"
    # shellcheck disable=SC2086 # The line is split into its fields.
    set -- ${fields##*)}
    [ $# -gt 22 ] || continue
    pages=$((pages + ${22})) ticks=$((ticks + ${12} + ${13} + ${14} + ${15}))
  done
  [ "$pages" -gt "$max_pages" ] && discount_shared
  [ "$pages" -gt "$max_pages" ] && passed=10
  [ "$ticks" -gt "$max_ticks" ] && passed=11
}

# Processes come and go while they are read, so one reading proves nothing.
strikes=0
while [ "$strikes" -lt 5 ]; do
  if [ "$strikes" = 0 ]; then sleep 1; else sleep 0.05; fi
  [ -d "/proc/$first" ] || exit 0
  measure
  if [ "$passed" ]; then strikes=$((strikes + 1)); else strikes=0; fi
done
trap '' TERM
kill -s KILL "$first"
exit "$passed"
