name: Test
on:
  push: { branches: [main] }
  pull_request:
  merge_group:
permissions: { contents: read }
jobs:
  test:
    runs-on: ubuntu-latest
    strategy:
      matrix: { node: [20, 24] }
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v6
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      # Lint, types, a fresh dist/, generated docs and the tests.
      - run: bash .ci/run
  # The committed bundle on the other systems. These jobs have not yet run.
  platform:
    runs-on: ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix: { os: [windows-latest, macos-latest] }
    defaults:
      run: { shell: bash }
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v6
        with: { node-version: 24, cache: npm }
      - run: npm ci --no-audit --no-fund
      - name: The command line
        run: npm test -- test/cli/check-git.test.ts test/authoring/commands.test.ts
      - name: The bundled Action, against the fake GitHub
        run: npm test -- test/github/events.test.ts test/github/checkout.test.ts test/code/action.test.ts
