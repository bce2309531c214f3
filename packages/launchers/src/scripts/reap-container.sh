# Removes a container (see tether.sh).
# Arguments: NAME ENGINE ENGINE_ARGUMENTS... run RUN_ARGUMENTS...

read -r client || exit
read -r ended

name=$1
shift
keep=yes
for word; do
  shift
  [ "$word" = run ] && keep=
  [ "$keep" ] && set -- "$@" "$word"
done

# The client may still be creating the container, and only ends when that is gone.
tries=0
while [ -z "$ended" ] && kill -0 "$client"; do
  "$@" kill "$name" 4>&-
  tries=$((tries + 1))
  [ "$tries" -lt 100 ] || { kill -s KILL "$client"; break; }
  sleep 0.1
done
"$@" rm --force "$name" 4>&-
