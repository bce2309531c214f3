# Starts a job step. Follows tether.sh.
# Arguments: REAPER NAME SRUN_ARGUMENTS...

reaper=$1 name=$2
shift 2
require srun

# Asks less and less often, to spare the cluster's controller.
follow_queue() {
  pause=1
  while :; do
    sleep "$pause" >/dev/null
    reason=$(squeue --noheader --jobs="$1" --states=PENDING --format=%r) || break
    [ "$reason" ] || break
    note queued "$1" "$reason"
    pause=$((pause < 16 ? pause * 2 : 30))
  done
}

heard() {
  case $1 in
    "srun: job "*" queued and waiting"*)
      # shellcheck disable=SC2086 # The line is split into its words.
      set -- $1
      note queued "$3"
      follow_queue "$3" 2>/dev/null 3<&- 4>&- &
      # shellcheck disable=SC2034 # tether.sh reads it.
      helper=$!
      ;;
    "srun: Job "*" step creation "*"disabled"*)
      # shellcheck disable=SC2086 # The line is split into its words.
      set -- $1
      note queued "$3" Resources
      ;;
  esac
}

# In a job that already exists, the first step would otherwise take all of it.
[ "$SLURM_JOB_ID" ] && set -- --exact "$@"

# These would put labels into M2's output, redirect it, or silence the messages that are read here.
unset SLURM_LABELIO SLURM_STDINMODE SLURM_STDOUTMODE SLURM_STDERRMODE SRUN_INPUT SRUN_OUTPUT SRUN_ERROR

# srun takes two SIGINTs within a second as an order to cancel. It passes SIGUSR2 on, and M2, which
# prints a stack trace on SIGUSR1, has no use for it.
tether USR2 "$reaper" "$name" srun --job-name="$name" "$@"
