name: Release
on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  # The build runs other people's plug-ins, so it has no right to write.
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: "17"
      - run: mvn --batch-mode verify -Plong
      - run: scripts/release-files.sh "$GITHUB_REF_NAME" release
      - uses: actions/upload-artifact@v6
        with: {name: release, path: release, if-no-files-found: error}

  publish:
    needs: build
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v7
        with: {name: release, path: release}
      # A release that was made on the web exists already.
      - run: |
          if gh release view "$GITHUB_REF_NAME" >/dev/null; then
            gh release upload "$GITHUB_REF_NAME" release/*
          else
            gh release create "$GITHUB_REF_NAME" release/* --verify-tag --generate-notes
          fi
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
