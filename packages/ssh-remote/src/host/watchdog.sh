# Runs beside the M2s of one connection, in an SSH session of its own. It sends signals for the
# client, and kills them when the client is gone: without a terminal sshd does not, and a busy M2
# does not notice. Each M2 is known by its process group.
# Arguments: the seconds in a tick, and how many ticks of silence to bear.
tick=$1 patience=$2
PATH=/usr/bin:/bin:$PATH

# The second form is for an SSH server that gives a command no group of its own.
signal() { kill -s "$1" -- "-$2" 2>/dev/null || kill -s "$1" "$2" 2>/dev/null; }

forget() {
  kept=
  for other in $groups; do [ "$other" = "$1" ] || kept="$kept $other"; done
  groups=$kept
}

# Answering a client that is gone must not end this script before it has ended the M2s.
trap '' HUP PIPE

# POSIX `read` has no time limit, so a clock writes into the same pipe as the client.
{
  while sleep "$tick" && echo tick; do :; done 2>/dev/null &
  cat
  printf '\ngone\n'
} | {
  say ready
  silence=0 groups=
  while read -r word group; do
    case $word in
      tick)
        silence=$((silence + 1))
        [ "$silence" -gt "$patience" ] || continue
        say silent
        break
        ;;
      gone) break ;;
      beat) ;;
      watch) groups="$groups $group" ;;
      INT | TERM | KILL) signal "$word" "$group" ;;
      finish) signal KILL "$group"; forget "$group" ;;
      *) continue ;;
    esac
    silence=0
    say ok
  done
  for group in $groups; do signal KILL "$group"; done
  kill -s KILL -- "-$$"
}
exit
