# Starts a container. Follows tether.sh.
# Arguments: REAPER NAME ENGINE ENGINE_ARGUMENTS... run RUN_ARGUMENTS... ENGINE may be empty.

reaper=$1 name=$2 engine=$3
shift 3
[ "$engine" ] || engine=$(command -v podman || echo docker)
require "$engine"
note engine "$engine"

extra=
case $("$engine" --version 2>/dev/null </dev/null) in
  *[Pp]odman*)
    # Podman would copy the host's /etc/hosts, add writable folders, and ask for a process limit
    # higher than its own, which fails where it may not raise limits.
    # shellcheck disable=SC3045 # One of the two forms works in each shell.
    most=$(ulimit -H -u 2>/dev/null || ulimit -H -p)
    [ "$most" != unlimited ] && [ "$most" -lt 32768 ] || most=32768
    extra="--no-hosts --read-only-tmpfs=false --ulimit nproc=$most:$most"
    ;;
esac
for word; do
  shift
  set -- "$@" "$word"
  if [ "$word" = run ]; then
    # shellcheck disable=SC2086 # It holds several words.
    set -- "$@" $extra
    extra=
  fi
done

tether INT "$reaper" "$name" "$engine" "$@"
