# Opens a scratch pull request here, reviews it, runs /fix and /ignore, cleans up, and prints which
# assumptions about GitHub held. It has not yet run: see "The first live run" in CONTRIBUTING.md.
name: Live run
on: workflow_dispatch
permissions: { contents: write, pull-requests: write, checks: write, statuses: write }
jobs:
  try:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7
        with: { persist-credentials: false }
      - uses: actions/setup-node@v6
        with: { node-version: 24, cache: npm }
      - run: npm ci --ignore-scripts --no-audit --no-fund
      - run: node --import tsx .ci/live-run/main.ts
        env:
          WORKFLOW_TOKEN: ${{ github.token }}
          PERSON_TOKEN: ${{ secrets.LIVE_RUN_TOKEN }}
      - if: cancelled()
        run: node --import tsx .ci/live-run/main.ts --clean-up
        env:
          WORKFLOW_TOKEN: ${{ github.token }}
          PERSON_TOKEN: ${{ secrets.LIVE_RUN_TOKEN }}
