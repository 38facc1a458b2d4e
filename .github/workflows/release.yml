name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  verify:
    uses: ./.github/workflows/ci.yml

  publish:
    needs: verify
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
      - name: Publish the jar
        run: gh release create "$GITHUB_REF_NAME" target/agentsmd.jar --generate-notes
