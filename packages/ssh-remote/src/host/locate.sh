# Finds M2, at $1 if that is not empty, and enters the folder $2 if that is not empty.
# Answers "found PATH" or "missing", or "no-folder".
# shellcheck disable=SC2088 # The tilde is matched, and not expanded.
expand() { case $1 in "~" | "~/"*) printf %s "$HOME${1#"~"}" ;; *) printf %s "$1" ;; esac; }

try() {
  for place in "$@"; do
    case $place in /*) ;; *) place=$PWD/$place ;; esac
    if [ -f "$place" ] && [ -x "$place" ]; then found=$place; return 0; fi
  done
  return 1
}

# A command's PATH lacks what the profile adds for a person who logs in.
from_profile() {
  PATH=$PATH:/usr/bin:/bin
  bash -l -c 'echo; echo "M2 is $(command -v M2)"' </dev/null 2>/dev/null | sed -n 's/^M2 is //p'
}

found=
if [ -n "$1" ]; then
  named=$(expand "$1")
  try "$named" "$named/M2" "$named/bin/M2" "$(command -v -- "$named")"
else
  try "$(command -v M2)" || try "$(from_profile)" ||
    try "$HOME/.local/bin/M2" /usr/local/bin/M2 /opt/homebrew/bin/M2 /home/linuxbrew/.linuxbrew/bin/M2
fi

# M2's start-up script finds its files relative to the name that it is run by. A link to anything
# else may be a wrapper that goes by its name, and stays as it is.
if [ -n "$found" ]; then
  real=$(readlink -f "$found" 2>/dev/null)
  case $real in */M2) found=$real ;; esac
fi

folder=$(expand "$2")
case $folder in /*) ;; *) folder=./$folder ;; esac
if ! cd "$folder"; then say no-folder
elif [ -n "$found" ]; then say found "$found"
else say missing
fi
