# Runs 4ti2's `markov` on the matrix in the file `input`, and prints its answer. The FourTiTwo package
# would evaluate every row of that as code, which is slow for a large basis.
# Arguments: MARKOV SECONDS
# SECONDS limits processor time, so that a busy machine takes the same route as an idle one.

# 4ti2 writes its answer to a file of this name, and would not notice a full disk.
mv input project.mat && ln -s /dev/fd/3 project.mar || exit

# shellcheck disable=SC3045 # Every shell that m2js runs in has `ulimit -t`.
ulimit -t "$2"
# Machine integers, as M2's FourTiTwo package asks for: the default of arbitrary precision is slow.
"$1" -q -p 64 project 3>&1 >/dev/null
