# Cancels a job. Follows reap.sh.
# Arguments: NAME ...

# No job has that name if srun has yet to submit it, or runs a step of a job that must go on.
# SIGTERM covers both. If the node does not answer, srun is killed in the end.
alive && scancel --name="$1" --user="$(id -u)"
# shellcheck disable=SC2154 # reap.sh sets it.
alive && kill -s TERM "$client"
until_gone true
