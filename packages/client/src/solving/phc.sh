# Runs PHCpack on the system on stdin, with the options given, in a folder that does not outlive it.
command -v phc >/dev/null 2>&1 || { cat >/dev/null; echo missing; exit; }
folder=
trap '[ -z "$folder" ] || rm -rf "$folder"' EXIT
trap exit HUP INT PIPE TERM
folder=$(mktemp -d "${TMPDIR:-/tmp}/m2js-phc.XXXXXX" 2>&1) && cd "$folder" || {
  cat >/dev/null
  printf 'failed\n%s\n' "$folder"
  folder=
  exit
}
cat >system
# The answers to the menu of `phc -m`: MixedVol, no start system, no stable volume, no file of cells.
if ! printf '4\n0\nn\nn\n' | phc "$@" system report >log 2>&1; then
  echo failed
  tail -n 5 log
elif [ "$1" = -m ]; then
  echo done
  grep 'mixed volume :' report
else
  # The solver appends its solutions to the input.
  echo done
  sed -n '/^THE SOLUTIONS/,$p' system
fi
