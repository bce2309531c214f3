# Runs PHCpack on the system on stdin, with the options given, in a folder that does not outlive it.
# The first line of the output is done, failed or missing.
give_up() {
  cat >/dev/null
  printf '%s\n' "$@"
  exit
}

command -v phc >/dev/null 2>&1 || give_up missing
folder=$(mktemp -d "${TMPDIR:-/tmp}/m2js-phc.XXXXXX" 2>&1) || give_up failed "$folder"

work() {
  cd "$folder" && cat >system || exit
  # The answers to the menu of `phc -m`: MixedVol, no start system, no stable volume, no cell file.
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
}

# The pipe ends when the work does, however that happens. With setsid, the end that cleans up also
# survives when M2's whole process group is killed.
apart=$(command -v setsid)
work "$@" | ${apart:+"$apart"} sh -c 'trap "" HUP INT TERM; cat; rm -rf "$0"' "$folder"
