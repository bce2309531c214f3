# Runs a program in a folder of its own, in which the file `input` holds the first LENGTH bytes of stdin.
# Without input it gets no folder.
# Arguments: LENGTH PROGRAM ARGUMENT...
#
# After the program's output come the byte 036, its exit status or `folder`, and what it wrote to stderr.
# A further line on stdin ends the program, and so does the end of stdin. This script leads a session
# of its own, so it is there to remove the folder even after SIGKILL to M2's whole process group.
length=$1
shift
PATH=$PATH:/usr/bin:/bin
exec 2>/dev/null
# A report that nobody reads must not end this script before it has cleaned up.
trap : PIPE
folder=

report() { printf '\036%s %s' "$1" "$2"; }

# The end of the output tells M2 that the report is whole. M2 then writes its line.
finish() {
  exec >&-
  read -r _
  trap '' TERM
  kill -s TERM -- "-$$"
  [ -z "$folder" ] || rm -rf "$folder"
  kill -s KILL -- "-$$"
  exit
}

give_up() {
  report folder "$1"
  finish
}

if [ "$length" -gt 0 ]; then
  input=$(head -c "$length")
  made=$(mktemp -d "${TMPDIR:-/tmp}/m2js.XXXXXX" 2>&1) || give_up "$made"
  cd "$made" || give_up "cannot enter $made"
  folder=$PWD
  # Unlike the shell, cat says why a write has failed.
  problem=$({ printf '%s\n' "$input" | cat >input; } 2>&1) || give_up "$problem, in $folder"
fi

{
  errors=$("$@" 2>&1 >&3 3>&-)
  report "$?" "$errors"
} 3>&1 </dev/null &
finish
