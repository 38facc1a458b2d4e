name: agentsmd
description: Checks agent instruction files, for repositories that cannot install the App.
inputs:
  base:
    description: >-
      Report only what is new since this revision. `auto` takes it from the pull request or the merge group.
      Empty checks the whole tree.
    default: auto
  fail-on:
    description: The lowest level that fails the step (note, warning, error or off).
    default: error
runs:
  using: composite
  steps:
    - id: cache
      shell: bash
      run: |
        echo "version=$(sed -n 's|^  <version>\(.*\)</version>.*|\1|p' "$GITHUB_ACTION_PATH/pom.xml")" >> "$GITHUB_OUTPUT"
        echo "folder=$RUNNER_TEMP/agentsmd-cache" >> "$GITHUB_OUTPUT"
        # A copy of the Action in the job's own checkout has no repository, and so no release.
        echo "releases=${REPOSITORY:+$GITHUB_SERVER_URL/$REPOSITORY/releases/download}" >> "$GITHUB_OUTPUT"
      env:
        REPOSITORY: ${{ github.action_repository }}
    - uses: actions/cache@v4
      with:
        path: ${{ steps.cache.outputs.folder }}
        key: agentsmd-${{ steps.cache.outputs.version }}-${{ runner.os }}-${{ runner.arch }}-${{ steps.cache.outputs.releases }}
    - id: release
      shell: bash
      env:
        XDG_CACHE_HOME: ${{ steps.cache.outputs.folder }}
        RELEASES: ${{ steps.cache.outputs.releases }}
      run: |
        program=$(AGENTSMD_RELEASES_URL=${AGENTSMD_RELEASES_URL-$RELEASES} "$GITHUB_ACTION_PATH/bin/agentsmd-release" --which)
        case $program in */agentsmd-cache/*) echo "program=$program" >> "$GITHUB_OUTPUT" ;; esac
    # Without a release the jar is built. Hosted runners have Java 17 beside their default, so most jobs install nothing.
    - id: present
      shell: bash
      run: |
        echo "java17=${JAVA_HOME_17_X64:-${JAVA_HOME_17_ARM64:-${JAVA_HOME_17_arm64:-}}}" >> "$GITHUB_OUTPUT"
        echo "home=${JAVA_HOME:-}" >> "$GITHUB_OUTPUT"
        echo "program=$(command -v java || true)" >> "$GITHUB_OUTPUT"
    - id: installed
      if: steps.release.outputs.program == '' && steps.present.outputs.java17 == ''
      uses: actions/setup-java@v4
      with:
        distribution: temurin
        java-version: 17
        settings-path: ${{ runner.temp }}/agentsmd-maven
    - name: Give the caller's Java back
      if: steps.release.outputs.program == '' && steps.present.outputs.java17 == '' && steps.present.outputs.program != ''
      shell: bash
      env:
        CALLERS_HOME: ${{ steps.present.outputs.home }}
        CALLERS_JAVA: ${{ steps.present.outputs.program }}
      run: |
        echo "JAVA_HOME=$CALLERS_HOME" >> "$GITHUB_ENV"
        dirname "$(readlink -f "$CALLERS_JAVA")" >> "$GITHUB_PATH"
    - shell: bash
      env:
        JAVA_HOME: ${{ steps.present.outputs.java17 || steps.installed.outputs.path }}
        RELEASE: ${{ steps.release.outputs.program }}
        XDG_CACHE_HOME: ${{ steps.cache.outputs.folder }}
        BASE: ${{ inputs.base }}
        EVENT_BASE: ${{ github.event.pull_request.base.sha || github.event.merge_group.base_sha }}
        PULL_HEAD: ${{ github.event.pull_request.head.sha }}
        FAIL_ON: ${{ inputs.fail-on }}
      run: |
        if [ "$BASE" = auto ]; then
          BASE=$EVENT_BASE
          # The event's base can be older than the one that GitHub merged the pull request into.
          if [ -n "$PULL_HEAD" ] && [ "$(git rev-parse -q --verify 'HEAD^2')" = "$PULL_HEAD" ]; then
            BASE=$(git rev-parse 'HEAD^1')
          fi
        fi
        if [ -n "$BASE" ]; then set -- review --base "$BASE"; else set -- check; fi
        "${RELEASE:-$GITHUB_ACTION_PATH/bin/agentsmd}" "$@" --format github --fail-on "$FAIL_ON"
