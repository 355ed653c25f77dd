# Not yet run: the project has so far only been checked with .ci/run.
name: CI
on: [push, pull_request]
permissions:
  contents: read

jobs:
  debian:
    runs-on: ubuntu-latest
    container:
      image: node:20-bookworm
      # The tests make pid and mount namespaces.
      options: --privileged --init
    steps:
      - uses: actions/checkout@v4
      - run: bash .ci/run

  suite:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, ubuntu-24.04-arm, macos-latest, macos-15-intel]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      # Includes the ABI probe for this machine. Without CI, tests for tools that only .ci/run installs are skipped.
      - run: env -u CI SIGWIRE_DENO_COMPILE=1 npm test
