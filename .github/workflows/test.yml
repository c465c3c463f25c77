name: Test

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 22
      - run: rustup default 1.95.0
      - name: Allow the user namespaces that WebKit's sandbox needs
        run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - uses: actions/cache@v6
        with:
          path: ~/.cache/distinct-parts
          key: test-tools-${{ hashFiles('Cargo.lock', 'scripts/lib/cargo-tools.sh', 'scripts/requirements.txt') }}
      - run: .ci/run
