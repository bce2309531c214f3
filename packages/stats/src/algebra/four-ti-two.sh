# Runs 4ti2's `markov` on FOLDER/NAME.mat, and prints its answer, or else "missing", "slow" or "failed".
#   sh -c SCRIPT sh FOLDER NAME SECONDS PROGRAMS
# SECONDS limits processor time, so that a busy machine takes the same route as an idle one.

# 4ti2's own scripts split a path at its spaces, so they only get a name.
cd "$1" || exit
name=$2
trap 'rm -f "$name.mat" "$name.mar" "$name.mar.backup"' EXIT
trap exit INT TERM

PATH=$4:$PATH:/usr/lib/4ti2/bin:/usr/lib64/4ti2/bin
for program in 4ti2-markov 4ti2_markov markov missing; do
  if command -v "$program" >/dev/null; then break; fi
done
if [ "$program" = missing ]; then echo missing; exit; fi

# Machine integers, as M2's FourTiTwo package asks for: the default of arbitrary precision is slow.
{ (ulimit -t "$3"; exec "$program" -q -p 64 "$name"); status=$?; } >/dev/null 2>&1
if [ "$status" = 0 ]; then cat "$name.mar"
elif [ "$status" -gt 128 ] && [ "$3" != unlimited ]; then echo slow
else echo failed
fi
