name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    # .ci/run installs Chromium and Redis from Debian's packages, as root.
    container: node:20-bookworm
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v6
        with:
          # One check installs the library by cloning this checkout.
          fetch-depth: 0
          persist-credentials: false
      - name: Let the container's user clone the checkout
        run: chown -R "$(id -u):$(id -g)" .
      - run: .ci/run
