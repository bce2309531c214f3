# Cancels a job step (see tether.sh). On SIGTERM srun cancels its step, and its job if it made one,
# queued or running. scancel could not tell that job from one that this program itself runs in.

read -r client || exit
read -r ended && exit

kill -s TERM "$client"
tries=0
while kill -0 "$client"; do
  tries=$((tries + 1))
  # Its node does not answer. srun keeps a second process that cancels the job when it is killed.
  [ "$tries" -lt 100 ] || { kill -s KILL "$client"; break; }
  sleep 0.05
done
