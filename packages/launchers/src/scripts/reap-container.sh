# Removes a container. Follows reap.sh.
# Arguments: NAME ENGINE ENGINE_ARGUMENTS... run RUN_ARGUMENTS...

name=$1
shift
keep=yes
for word; do
  shift
  [ "$word" = run ] && keep=
  [ "$keep" ] && set -- "$@" "$word"
done

# Once may be too early: the client can still be creating the container.
until_gone "$@" kill "$name"
"$@" rm --force "$name" 4>&-
