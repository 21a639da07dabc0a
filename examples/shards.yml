# A workflow for a fork of ergobench: four runners compute the blocks of one study, and a fifth reports.
name: Shards
on: workflow_dispatch

permissions:
  contents: read

jobs:
  shard:
    runs-on: ubuntu-latest
    strategy:
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with: {distribution: temurin, java-version: "25"}
      - run: bin/ergobench run xy --out results --shard "$SHARD/4"
        env:
          SHARD: ${{ matrix.shard }}
      - uses: actions/upload-artifact@v6
        with:
          name: blocks-${{ matrix.shard }}
          path: results

  report:
    needs: shard
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with: {distribution: temurin, java-version: "25"}
      - uses: actions/download-artifact@v7
        with: {pattern: "blocks-*", merge-multiple: true, path: results}
      - run: bin/ergobench run xy --out results
      - uses: actions/upload-artifact@v6
        with: {name: report, path: results}
