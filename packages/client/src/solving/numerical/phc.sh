# Runs PHCpack on the system in the file `input`, and prints what it has found.
# Arguments: PHC OPTION...
phc=$1
shift

# The answers to the menu of `phc -m`: MixedVol, no start system, no stable volume, no cell file.
if ! printf '4\n0\nn\nn\n' | "$phc" "$@" input report >log 2>&1; then
  tail -n 5 log | tr '\n' ' ' >&2
  exit 1
elif [ "$1" = -m ]; then
  sed -n '/mixed volume :/p' report
else
  # The solver appends its solutions to the input.
  sed -n '/^THE SOLUTIONS/,$p' input
fi
