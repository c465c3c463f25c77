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
      # The tests run Coq only in folders under /tmp, which the container shares.
      - name: Use Debian 12's Coq 8.16.1, with which the proofs have been tried
        run: |
          docker run --detach --name coq --volume /tmp:/tmp debian:bookworm sleep infinity
          docker exec coq sh -c 'apt-get update && apt-get install -y --no-install-recommends coq'
          sudo tee /usr/local/bin/{coqc,coqdep} <<'END'
          #!/bin/sh
          exec docker exec --user "$(id -u)" --workdir "$PWD" coq "${0##*/}" "$@"
          END
          sudo chmod +x /usr/local/bin/{coqc,coqdep}
      - uses: actions/cache@v6
        with:
          path: ~/.cache/distinct-parts
          key: test-tools-${{ hashFiles('Cargo.lock', 'scripts/lib/cargo-tools.sh', 'scripts/requirements.txt') }}
      - run: .ci/run
