name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  unit:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    strategy:
      matrix:
        node: [20, 24]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - run: ./scripts/test unit

  everything:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    # Debian 12 has Macaulay2 1.21. The sandboxes and Slurm need privileges, and an init that reaps.
    container:
      image: node:20-bookworm
      options: --privileged --init
    steps:
      - uses: actions/checkout@v4
      # The runner's user owns the checkout, and the install from git clones it as root.
      - run: git config --global --add safe.directory '*'
      - run: ./scripts/test
      - uses: actions/upload-artifact@v4
        with:
          name: api-reference
          path: docs/api
