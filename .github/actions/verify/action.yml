name: Verify studies with ergobench
description: Runs studies afresh, fails if a check does not hold, and publishes the verdicts and the report.

inputs:
  studies:
    description: Study files, patterns or built-in names, one a line. Empty for the paper's studies.
    default: ""
  plugins:
    description: Java or Python files, jars or splittings that the studies name, one a line.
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
    description: The name of the uploaded report. By default it is ergobench-report, followed in a matrix by the job's index.
    default: ""
  java-version:
    description: The JDK to install.
    default: "25"

runs:
  using: composite
  steps:
    - id: caller
      shell: bash
      run: '"$GITHUB_ACTION_PATH/../../../scripts/callers-java.sh" remember'
    - id: java
      uses: actions/setup-java@v5
      with:
        distribution: temurin
        java-version: ${{ inputs.java-version }}
        # It writes a settings.xml and a toolchains.xml, which must not replace the caller's.
        settings-path: ${{ runner.temp }}/ergobench-maven
    - shell: bash
      run: '"$GITHUB_ACTION_PATH/../../../scripts/callers-java.sh" restore'
      env:
        CALLERS_HOME: ${{ steps.caller.outputs.home }}
    - shell: bash
      run: JAVA_HOME=$JDK "$GITHUB_ACTION_PATH/../../../scripts/verify.sh"
      env:
        JDK: ${{ steps.java.outputs.path }}
        STUDIES: ${{ inputs.studies }}
        PLUGINS: ${{ inputs.plugins }}
        SEED: ${{ inputs.seed }}
        QUICK: ${{ inputs.quick }}
        ALL: ${{ inputs.all }}
        OUT: ${{ inputs.out }}
    - if: always()
      uses: actions/upload-artifact@v6
      with:
        name: ${{ inputs.artifact || (strategy.job-total > 1 && format('ergobench-report-{0}', strategy.job-index)) || 'ergobench-report' }}
        if-no-files-found: ignore
        path: |
          ${{ inputs.out }}
          !${{ inputs.out }}/*/blocks
