# Runs a program in a folder of its own, in which the file `input` holds the first LENGTH bytes of stdin.
# Without input it gets no folder.
# Arguments: LENGTH PROGRAM ARGUMENT...
#
# After the program's output come the byte 036, its exit status or `folder`, and what it wrote to stderr.
# A further line on stdin ends the program, and so does the end of stdin.
# This script leads a session of its own, so it is there to remove
# the folder however M2 has ended, even by SIGKILL to its whole process group.
length=$1
shift
PATH=$PATH:/usr/bin:/bin
exec 3<&0 4>&1 2>/dev/null
folder=

finish() {
  trap '' TERM
  kill -s TERM -- "-$$"
  [ -z "$folder" ] || rm -rf "$folder"
  kill -s KILL -- "-$$"
  exit
}

report() { printf '\036%s %s' "$1" "$2" >&4; }

give_up() {
  report folder "$1"
  finish
}

trap finish TERM PIPE
input=$(head -c "$length")
if [ "$length" -gt 0 ]; then
  made=$(mktemp -d "${TMPDIR:-/tmp}/m2js.XXXXXX" 2>&1) || give_up "$made"
  cd "$made" || give_up "cannot enter $made"
  folder=$PWD
  # Unlike the shell, cat says why a write has failed.
  problem=$({ printf '%s\n' "$input" | cat >input; } 2>&1) || give_up "$problem, in $folder"
fi

{
  errors=$("$@" 2>&1 >&4 3<&- 4>&-)
  report "$?" "$errors"
  kill -s TERM "$$"
} </dev/null &
read -r _ <&3 4>&- &
wait "$!"
finish
