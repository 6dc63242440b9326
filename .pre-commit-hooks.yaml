# Hunkwise compares the index with HEAD as one change, so it takes no list of files.
# The stage is "commit" because pre-commit before 3.2 does not know its newer name.
- id: hunkwise
  name: hunkwise
  description: Report what the staged change introduces.
  entry: hunkwise check --staged --quick
  language: node
  pass_filenames: false
  always_run: true
  stages: [commit]

- id: hunkwise-fix
  name: hunkwise --fix
  description: Apply the safe fixes to the files, for you to stage.
  entry: hunkwise check --staged --quick --fix
  language: node
  pass_filenames: false
  always_run: true
  stages: [commit]
