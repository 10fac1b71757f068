name: Test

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
  test:
    runs-on: ubuntu-latest
    # .ci/run installs Debian's browsers, which Ubuntu has only as snaps.
    container:
      image: node:20-bookworm
      options: --init --ipc=host
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
        with:
          # One test installs the packages by cloning this checkout.
          fetch-depth: 0
      - run: git config --global --add safe.directory '*'
      # Runs `npm test` and `npm run test:integration`.
      - run: .ci/run
