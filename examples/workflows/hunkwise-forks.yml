# Add this beside hunkwise.yml. It posts the comments and the status that a fork's token cannot.
name: Hunkwise for forks
on:
  workflow_run: { workflows: [Hunkwise], types: [completed] }
permissions: { contents: write, pull-requests: write, checks: write, statuses: write }
jobs:
  review:
    if: >-
      startsWith(github.event.workflow_run.event, 'pull_request') && github.event.workflow_run.conclusion != 'skipped' &&
      github.event.workflow_run.head_repository.full_name != github.repository
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/hunkwise@v1
