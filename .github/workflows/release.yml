# Never run: sigwire has not been published yet. CONTRIBUTING.md says what each registry needs first.
name: Release
on:
  push:
    tags: ["v*"]
permissions:
  contents: read

jobs:
  version:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - name: The tag is the version of both packages
        run: for file in package.json deno.json; do test "v$(jq -r .version "$file")" = "$GITHUB_REF_NAME"; done

  # These include the checks that dist/ and the embedded binaries are what the source compiles to.
  checks:
    needs: version
    uses: ./.github/workflows/ci.yml

  # Neither job installs a package of the project's, so no dependency's code runs while it may publish.
  npm:
    needs: checks
    runs-on: ubuntu-latest
    permissions:
      contents: read
      id-token: write
    steps:
      - uses: actions/checkout@v4
      # Trusted publishing needs npm 11.5.1 or later, which this Node comes with.
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - name: Name the repository, which npm compares with the provenance
        run: npm pkg set repository.type=git "repository.url=git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git"
      - run: npm publish --provenance --access public

  jsr:
    needs: checks
    runs-on: ubuntu-latest
    permissions:
      contents: read
      id-token: write
    steps:
      - uses: actions/checkout@v4
      - uses: denoland/setup-deno@v2
      # On GitHub Actions this adds provenance by default. Without package.json, Deno looks for no node_modules.
      - run: DENO_NO_PACKAGE_JSON=1 deno publish
