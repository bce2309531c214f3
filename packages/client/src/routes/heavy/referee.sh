# Watches over the forks of M2 that race to an answer, and ends them all.
# The first of them that lives runs all the time, and the others get a seventh of it. Unless the first
# is the FAVOURITE, the race is OPEN, and the second gets a third, or all while a processor is idle.
# Arguments: FOLDER favourite|open PID...
folder=$1 kind=$2
shift 2
all=$*
exec </dev/null >/dev/null 2>&1

# Signals some forks, and the programs that each may be running.
signal() {
  name=$1
  shift
  for pid; do
    program=
    read -r program <"$folder/$pid.program"
    kill -s "$name" "$pid" $program
  done
}

forget_the_dead() {
  living=
  for pid in $all; do kill -0 "$pid" && living="$living $pid"; done
  all=$living
}

pause() {
  sleep "$1" &
  sleeper=$!
  wait "$sleeper"
  sleeper=
}

finish() {
  trap '' INT TERM HUP USR1
  kill -s KILL $sleeper
  forget_the_dead
  signal KILL $all
  # The shell collects its dead children while it waits for another.
  for _ in 1 2 3 4 5 6 7 8 9 10 20 30 40 50 60 70 80 90; do
    forget_the_dead
    [ "$all" ] || break
    sleep 0.002
  done
  # M2 removes the answer once it has read it.
  for _ in 1 2 3 4 5 6 7 8 9 10; do
    [ "$1" != abandoned ] && [ -e "$folder/answer" ] || { rm -rf "$folder"; break; }
    sleep 0.02
  done
  exit 1
}

# The count of running processes includes this shell, and the others if they have not been stopped.
is_crowded() {
  read -r _ _ _ running _ </proc/loadavg || return 0
  [ "${running%/*}" -gt $((${processors:=$(nproc)} + 1)) ]
}

trap 'finish abandoned' INT TERM HUP
trap 'finish won' USR1
: >"$folder/ready"

# M2 removes the file `asked` for as long as it waits. It cannot say that it has been interrupted.
unanswered=0
while forget_the_dead; set -- $all; [ $# -gt 0 ]; do
  if [ -e "$folder/asked" ]; then unanswered=$((unanswered + 1)); else unanswered=0; fi
  [ "$unanswered" -lt 8 ] && true >"$folder/asked" || finish abandoned
  shift
  second=$1
  [ "$second" ] && shift
  signal STOP "$@"
  if [ "$kind" = favourite ]; then
    signal STOP $second
    pause 0.42
  else
    for _ in 1 2; do
      pause 0.03
      is_crowded && signal STOP $second
      pause 0.14
      forget_the_dead
      case "$all " in *" $second "*) signal CONT $second ;; esac
      pause 0.04
    done
  fi
  forget_the_dead
  signal CONT $all
  pause 0.07
done
finish lost
