name: agentsmd
description: Checks agent instruction files, for repositories that cannot install the App.
inputs:
  base:
    description: Report only what is new since this revision. Empty checks the whole tree.
    default: ${{ github.event.pull_request.base.sha }}
  fail-on:
    description: The lowest level that fails the step (note, warning, error or off).
    default: error
runs:
  using: composite
  steps:
    - uses: actions/setup-java@v4
      with:
        distribution: temurin
        java-version: 17
    - shell: bash
      env:
        BASE: ${{ inputs.base }}
        FAIL_ON: ${{ inputs.fail-on }}
      run: |
        if [ -n "$BASE" ]; then set -- review --base "$BASE"; else set -- check; fi
        "$GITHUB_ACTION_PATH/bin/agentsmd" "$@" --format github --fail-on "$FAIL_ON"
