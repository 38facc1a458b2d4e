name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  verify:
    uses: ./.github/workflows/ci.yml

  # A Java runtime is linked on the platform that it is for. Packager.java lists the same five.
  pack:
    needs: verify
    strategy:
      matrix:
        include:
          - { platform: linux-x64, runner: ubuntu-latest }
          - { platform: linux-arm64, runner: ubuntu-24.04-arm }
          - { platform: darwin-x64, runner: macos-15-intel }
          - { platform: darwin-arm64, runner: macos-latest }
          - { platform: win32-x64, runner: windows-latest }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 20
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: ./mvnw -B -Dmaven.test.skip=true -Pdist package
      - if: runner.os != 'Windows'
        run: .ci/dist
      - if: runner.os == 'Windows'
        name: Run both launchers
        run: |
          tar -xzf target/dist/*.tar.gz -C target
          target/agentsmd-*-win32-x64/bin/agentsmd.cmd check
          npm install --offline --no-audit --prefix target/npm ./target/dist/npm/*.tgz
          target/npm/node_modules/.bin/agentsmd check
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.platform }}
          path: |
            target/dist/*-${{ matrix.platform }}.tar.gz*
            target/dist/npm/agentsmd-${{ matrix.platform }}-*.tgz
          if-no-files-found: error
      - if: matrix.platform == 'linux-x64'
        uses: actions/upload-artifact@v4
        with:
          name: npm-command
          path: target/dist/npm/agentsmd-[0-9]*.tgz
          if-no-files-found: error

  publish:
    needs: pack
    runs-on: ubuntu-latest
    permissions:
      contents: write
      packages: write
    env:
      GH_TOKEN: ${{ github.token }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Build the jar, and refuse a tag that is not its version
        run: |
          ./mvnw -B -Dmaven.test.skip=true package
          test "$(java -jar target/agentsmd.jar --version)" = "agentsmd ${GITHUB_REF_NAME#v}"
      - name: Publish the image to this repository's packages
        run: |
          registry=ghcr.io
          image=$registry/${GITHUB_REPOSITORY,,}:${GITHUB_REF_NAME#v}
          docker login "$registry" --username "$GITHUB_ACTOR" --password-stdin <<<"$GH_TOKEN"
          docker build --tag "$image" .
          docker push "$image"
      - uses: actions/download-artifact@v4
        with:
          path: target/dist
          merge-multiple: true
      - name: Publish the jar and the archives
        run: |
          (cd target && sha256sum agentsmd.jar >agentsmd.jar.sha256)
          gh release create "$GITHUB_REF_NAME" target/agentsmd.jar* target/dist/*.tar.gz* --generate-notes
      - name: Publish to npm, if there is a token
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
        run: |
          if [ -z "$NPM_TOKEN" ]; then
            echo "::notice::The secret NPM_TOKEN is not set, so nothing went to npm."
            exit 0
          fi
          registry=$(npm config get registry)
          echo "${registry#*:}:_authToken=\${NPM_TOKEN}" >>~/.npmrc
          case $GITHUB_REF_NAME in *-*) tag=next ;; *) tag=latest ;; esac
          # The command goes last, so that nobody can install it before its platform's package exists.
          for package in ./target/dist/npm/*.tgz ./target/dist/*.tgz; do
            npm publish "$package" --tag "$tag"
          done
