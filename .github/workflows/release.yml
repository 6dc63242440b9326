# Publishing a release vX.Y.Z moves the tag vX to it, once its bundle is known to be fresh.
name: Release
on:
  release: { types: [released] }
permissions: { contents: write }
jobs:
  move-major-tag:
    runs-on: ubuntu-latest
    env:
      TAG: ${{ github.event.release.tag_name }}
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          # The workflow's own token may not push a tag whose workflow files match no branch's tip.
          token: ${{ secrets.RELEASE_TOKEN || github.token }}
      - uses: actions/setup-node@v6
        with: { node-version: 24 }
      - name: Check that the tag is the package's version
        run: test "$TAG" = "v$(node -p "require('./package.json').version")"
      - run: npm ci --ignore-scripts && bash .ci/check-dist
      - name: Move the major tag, unless a later release has it
        run: |
          major="${TAG%%.*}"
          newest=$(git tag --list "$major.*" --sort=-version:refname | grep -v -- - | head -n 1)
          if [ "$newest" = "$TAG" ]; then
            git tag --force "$major" "$TAG^{commit}"
            if ! git push --force origin "refs/tags/$major"; then
              echo "::error::$major was not moved. Set the secret RELEASE_TOKEN to a token that may write contents and workflows, and run this again. Or run: git push --force origin '$TAG^{commit}:refs/tags/$major'"
              exit 1
            fi
          fi
