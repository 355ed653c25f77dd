# Not yet run: the project has so far only been checked with .ci/run.
name: CI
on:
  push:
    branches: ["**"]
  pull_request:
  # The release workflow calls this one for a tag.
  workflow_call:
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
      # For what comes from conda-forge: Node for Windows, an old Node and Apple's headers.
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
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

  windows:
    runs-on: windows-latest
    env:
      # The image's LLVM, which builds the tests' launcher.
      CLANG: clang
      LLD_LINK: lld-link
    steps:
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm start
      - run: npm test
