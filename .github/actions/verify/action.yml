name: Verify studies with ergobench
description: Runs studies afresh, fails if a check does not hold, and publishes the verdicts and the report.

inputs:
  studies:
    description: Study files, patterns or built-in names, one a line. Empty for the paper's studies.
    default: ""
  plugins:
    description: Java files, jars or splittings that the studies name, one a line.
    default: ""
  seed:
    description: A seed in place of the studies' own.
    default: ""
  quick:
    description: Whether to use the quick settings.
    default: "false"
  all:
    description: Whether to add the paper's further studies, where no study is named.
    default: "false"
  out:
    description: The folder for the results.
    default: ergobench-report
  artifact:
    description: The name of the uploaded report.
    default: ergobench-report
  java-version:
    description: The JDK to install.
    default: "25"

runs:
  using: composite
  steps:
    - uses: actions/setup-java@v5
      with:
        distribution: temurin
        java-version: ${{ inputs.java-version }}
    - shell: bash
      run: '"$GITHUB_ACTION_PATH/../../../scripts/verify.sh"'
      env:
        STUDIES: ${{ inputs.studies }}
        PLUGINS: ${{ inputs.plugins }}
        SEED: ${{ inputs.seed }}
        QUICK: ${{ inputs.quick }}
        ALL: ${{ inputs.all }}
        OUT: ${{ inputs.out }}
    - if: always()
      uses: actions/upload-artifact@v6
      with:
        name: ${{ inputs.artifact }}
        if-no-files-found: ignore
        path: |
          ${{ inputs.out }}
          !${{ inputs.out }}/*/blocks
