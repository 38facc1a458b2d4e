# Runs steps side by side. Each has its own log in target/ci, which is shown when the step is awaited.

step_names=()
step_ids=()

# begin NAME COMMAND...
begin() {
  mkdir -p target/ci
  "${@:2}" >"target/ci/$1.log" 2>&1 &
  step_names+=("$1")
  step_ids+=("$!")
}

# Waits for every step that was begun, and fails if any did.
await_steps() {
  local index status failed=()
  for index in "${!step_ids[@]}"; do
    status=0
    wait "${step_ids[index]}" || status=$?
    echo "== ${step_names[index]}: exit $status"
    cat "target/ci/${step_names[index]}.log"
    [ "$status" = 0 ] || failed+=("${step_names[index]}")
  done
  step_names=()
  step_ids=()
  if [ "${#failed[@]}" != 0 ]; then
    echo "Failed: ${failed[*]}" >&2
    return 1
  fi
}
