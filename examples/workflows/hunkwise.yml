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
      - uses: OWNER/hunkwise@v1
