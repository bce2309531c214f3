# Goes before a reaper (see tether.sh). Waits for the client to end, or the process group.

read -r client || exit
read -r ended

# Whether the client still runs. Its parent is gone, and init may be slow to collect it.
alive() {
  [ -z "$ended" ] && kill -0 "$client" || return
  read -r stat <"/proc/$client/stat" || return 0
  case $stat in *") Z "*) return 1 ;; esac
}

# Repeats a command until the client has ended, and kills a client that takes too long.
until_gone() {
  tries=0
  while alive; do
    [ "$((tries += 1))" -le 100 ] || { kill -s KILL "$client"; break; }
    "$@" 4>&-
    sleep 0.05
  done
}
