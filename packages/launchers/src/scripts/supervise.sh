# Runs next to M2: in the sandbox, or on the compute node. Reports its start and its end, and
# turns SIGNAL into SIGINT for M2 and its children.
# Where SIGNAL is ignored from the start, as under bubblewrap, sh sets no trap and nothing is relayed.
# Arguments: SIGNAL COMMAND...

signal=$1
shift
exec 2>&1 3<&0
require "$1"

# shellcheck disable=SC2317,SC2329 # A trap calls it.
interrupt() {
  trap '' "$signal" INT
  kill -s INT 0
  trap interrupt "$signal"
  note interrupted
}

# Without cgroups Slurm loses sight of a process whose parent has ended, and the job then keeps its
# CPUs for as long as that runs. One more such process ends them all when this script is killed.
if [ "$SLURM_JOB_ID" ]; then
  (
    trap '' "$signal"
    { while kill -0 $$; do sleep 1; done; kill -s KILL 0; } >/dev/null 2>&1 3<&- &
  )
fi

trap interrupt "$signal"
{
  # Slurm signals every process of a step. M2 sets its own handler for SIGINT all the same.
  trap '' "$signal"
  note started "${SLURM_JOB_ID:--}" "${SLURMD_NODENAME:--}"
  exec "$@"
} <&3 3<&- &
await $!

# Fields 16 and 17 are the CPU time of ended children, in hundredths of a second.
read -r stat </proc/$$/stat
# shellcheck disable=SC2086 # The line is split into its fields.
set -- $stat
# shellcheck disable=SC2154 # `await` sets it.
note exited "$status" "$((${16:-0} + ${17:-0}))"
if [ "$SLURM_JOB_ID" ]; then
  trap '' TERM
  kill -s TERM 0
fi
exit "$status"
