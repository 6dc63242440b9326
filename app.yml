# The GitHub App's manifest. `probot run` registers an app from it when no APP_ID is set: see docs/app.md.
name: Hunkwise
# The app's home page. GitHub requires one, and takes any address.
url: https://github.com/OWNER/hunkwise
description: Reviews pull requests with your own rules, and reports only what the change introduced.
public: false

default_events:
  - check_run
  - check_suite
  - issue_comment
  - merge_group
  - pull_request
  - pull_request_review_comment

default_permissions:
  # The check run, its annotations and its buttons.
  checks: write
  # Reading files. Writing is for /fix and for resolving threads; all else works with `read`.
  contents: write
  # GitHub sends comments on a pull request's conversation only to apps that may read issues.
  issues: read
  merge_queues: read
  # Whether the person who asks for a fix may push.
  metadata: read
  # Reviews, comments and reactions.
  pull_requests: write
