# Hunkwise reviews its own pull requests, with the bundle of the default branch.
name: Hunkwise
on:
  pull_request: { types: [opened, synchronize, reopened, edited, labeled, unlabeled] }
  merge_group:
  issue_comment: { types: [created] }
  pull_request_review_comment: { types: [created] }
permissions: { contents: write, pull-requests: write, checks: write, statuses: write }
jobs:
  review:
    if: >-
      !github.event.comment || !startsWith(github.event.comment.body, '<!-- hunkwise') &&
      (contains(github.event.comment.body, '/fix') || contains(github.event.comment.body, '/ignore') ||
      contains(github.event.comment.body, '/unignore'))
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          ref: ${{ github.event.repository.default_branch }}
          path: action
          persist-credentials: false
      - uses: ./action
