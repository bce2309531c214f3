# Runs beside M2, in an SSH session of its own. It sends signals for the client, and kills M2 when
# the client is gone: without a terminal sshd does not, and a busy M2 does not notice.
# Arguments: M2's process group, the seconds in a tick, and how many ticks of silence to bear.
group=$1 tick=$2 patience=$3
PATH=/usr/bin:/bin:$PATH

# The second form is for an SSH server that gives a command no group of its own.
signal() { kill -s "$1" -- "-$group" 2>/dev/null || kill -s "$1" "$group" 2>/dev/null; }

# Answering a client that is gone must not end this script before it has ended M2.
trap '' HUP PIPE

# POSIX `read` has no time limit, so a clock writes into the same pipe as the client.
{
  while sleep "$tick" && echo tick; do :; done 2>/dev/null &
  cat
  printf '\ngone\n'
} | {
  say ready
  silence=0
  while read -r word; do
    case $word in
      tick) silence=$((silence + 1)) ;;
      beat) silence=0; say ok ;;
      INT | TERM | KILL) silence=0; signal "$word"; say ok ;;
      gone) break ;;
    esac
    if [ "$silence" -gt "$patience" ]; then say silent; break; fi
  done
  signal KILL
  kill -s KILL -- "-$$"
}
exit
