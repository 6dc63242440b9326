name: Hunkwise
description: Reviews pull requests with your own rules, and reports only what the change introduced.
branding:
  icon: git-pull-request
  color: purple
inputs:
  token:
    description: Reads the pull request and posts the review. With a GitHub App's token, a fix commit starts CI.
    default: ${{ github.token }}
  fail-on:
    description: The lowest severity that fails the review (error, warning, info or never). Wins over the settings.
  scope:
    description: Report what the change introduced (new), what is on its lines (lines), or all that is in its files (files). Wins over the settings.
  profile:
    description: strict, moderate, lenient, none, or one defined in the settings. Wins over the settings.
  working-directory:
    description: The directory of the repository that holds .hunkwise/. Only files in it are reviewed.
    default: .
  max-comments:
    description: The most threads that Hunkwise keeps open on a pull request. Other findings are listed in the summary.
    default: '30'
  fix:
    description: Commit fixes when a writer comments /fix (command), on every push (auto), or never (off).
    default: command
  rules-from:
    description: Take settings and rules from the base branch (base) or from the pull request (head). head works only under pull_request and merge_group.
    default: base
  reports:
    description: Globs, one a line, of files of findings that other steps made, such as SARIF. Each must match a file.
  format:
    description: Also write the report in this format, such as sarif, json or html.
  output-file:
    description: Where to write that report, relative to the workspace. Without it, the report goes to the log. Without format, it is JSON.
  ai-api-key:
    description: The API key for model checks.
  ai-base-url:
    description: The endpoint for model checks.
  ai-model:
    description: The model for model checks. Wins over the settings.
outputs:
  conclusion:
    description: success, failure, pending (a fix commit that blocking rules have yet to see) or skipped (the event called for no review).
  errors:
    description: The number of errors.
  warnings:
    description: The number of warnings.
  fixable:
    description: The number of findings that have an automatic fix.
  score:
    description: The score, from 0 to 100. Empty if there was no review.
  fix-sha:
    description: The fix commit that this run made, if any.
runs:
  using: node24
  main: dist/action.js
