# Rebuilds the paper on every push, and fails if a result has moved since 'mvn defacto:accept'.
# Set the repository variable DEFACTO_GIT_URL to the address from which you cloned Defacto, and DEFACTO_GIT_REF to
# the commit or tag of version @version@.
name: paper
on: [push, pull_request]
permissions:
  contents: read
jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17, cache: maven}
      - name: Install TeX
        run: |
          sudo apt-get update
          sudo apt-get install -y --no-install-recommends latexmk texlive-latex-recommended texlive-pictures lmodern
      - name: Install Defacto
        env:
          URL: ${{ vars.DEFACTO_GIT_URL }}
          REF: ${{ vars.DEFACTO_GIT_REF }}
        run: |
          git clone "${URL:?Set the repository variable DEFACTO_GIT_URL}" "$RUNNER_TEMP/defacto"
          git -C "$RUNNER_TEMP/defacto" checkout "${REF:-HEAD}"
          mvn -B -f "$RUNNER_TEMP/defacto" install -DskipTests -pl plugin -am
      - name: Build the paper
        run: mvn -B verify -Ddefacto.pdf.required
      - name: Compare with the baseline
        if: hashFiles('src/baseline/*.json') != ''
        run: |
          status=0
          mvn -B defacto:check || status=$?
          cat target/defacto/*/check.md >> "$GITHUB_STEP_SUMMARY" || true
          exit $status
      - uses: actions/upload-artifact@v4
        if: always()
        with: {name: paper, path: target/*-replication.zip}
