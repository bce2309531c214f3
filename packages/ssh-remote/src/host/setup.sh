# Runs the user's set-up code, $1, and goes on as a plain shell with the environment it leaves.
# It needs a login shell, which is where clusters define `module`. /etc/profile may reset PATH.
M2JS_SETUP=$1 M2JS_PATH=$PATH
export M2JS_SETUP M2JS_PATH
shell=$(command -v bash) || shell=/bin/sh

# Descriptors 7 and 8 keep the client's streams away from the profile and the set-up code.
# shellcheck disable=SC2016,SC2154 # The inner shell expands these, and the client sets `mark`.
exec "$shell" -l -c '
  PATH=$PATH:$M2JS_PATH
  eval "unset M2JS_SETUP M2JS_PATH; $M2JS_SETUP" || exit
  printf "\n%s ready\n" "$0" >&8
  exec /bin/sh -s <&7 >&8 7<&- 8>&-
' "$mark" 7<&0 8>&1 </dev/null
