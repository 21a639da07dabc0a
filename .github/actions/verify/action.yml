name: Verify with ergobench
description: Runs studies afresh, or tests a sampler. Fails if a check does not hold, and publishes the verdicts and the report.

inputs:
  studies:
    description: Study files, patterns such as studies/**/*.yaml, or built-in names, one a line. Empty for the paper's studies.
    default: ""
  plugins:
    description: Java or Python files, jars, patterns or splittings that the studies name, one a line.
    default: ""
  seed:
    description: A seed in place of the usual one.
    default: ""
  quick:
    description: Whether to use the studies' quick settings.
    default: "false"
  all:
    description: Whether to add the paper's further studies, where no study is named.
    default: "false"
  compare:
    description: The samplers or integrators to test and rank, one a line. No studies are run then.
    default: ""
  targets:
    description: For compare, the targets, one a line. Empty for the whole suite.
    default: ""
  tune:
    description: For compare, the values to try for each parameter, such as friction=0.1..10, one a line.
    default: ""
  baselines:
    description: For compare, the baselines, one a line. Empty for all.
    default: ""
  effort:
    description: For compare, a factor on the length of every trial.
    default: ""
  out:
    description: The folder for the results. By default it is ergobench-report, and for a second use in one job ergobench-report-use-2.
    default: ""
  artifact:
    description: The name of the uploaded report. By default it is that of the default folder, with the job's index in a matrix.
    default: ""
  java-version:
    description: The JDK to install.
    default: "25"

outputs:
  out:
    description: The folder that holds the results.
    value: ${{ steps.run.outputs.out }}

runs:
  using: composite
  steps:
    - id: java
      uses: actions/setup-java@v5
      with:
        distribution: temurin
        java-version: ${{ inputs.java-version }}
        set-default: false
        # It writes a settings.xml and a toolchains.xml, which must not replace the caller's.
        settings-path: ${{ runner.temp }}/ergobench-maven
    - id: program
      shell: bash
      run: '"$GITHUB_ACTION_PATH/../../../scripts/action/fetch.sh"'
      env:
        JAVA_HOME: ${{ steps.java.outputs.path }}
        REF: ${{ github.action_ref }}
        RELEASES: ${{ github.server_url }}/${{ github.action_repository }}/releases/download
    - id: cache
      if: steps.program.outputs.ready != 'true'
      uses: actions/cache/restore@v5
      with:
        key: ${{ steps.program.outputs.key }}
        path: ${{ steps.program.outputs.home }}
    - if: steps.program.outputs.ready != 'true' && steps.cache.outputs.cache-hit != 'true'
      shell: bash
      run: '"$GITHUB_ACTION_PATH/../../../scripts/action/build.sh"'
      env:
        JAVA_HOME: ${{ steps.java.outputs.path }}
        PROGRAM: ${{ steps.program.outputs.home }}
    # It is saved now, so that a job whose checks fail leaves it for the next too.
    - if: steps.program.outputs.ready != 'true' && steps.cache.outputs.cache-hit != 'true'
      uses: actions/cache/save@v5
      with:
        key: ${{ steps.program.outputs.key }}
        path: ${{ steps.program.outputs.home }}
    - id: run
      shell: bash
      run: '"$GITHUB_ACTION_PATH/../../../scripts/action/run.sh"'
      env:
        JAVA_HOME: ${{ steps.java.outputs.path }}
        PROGRAM: ${{ steps.program.outputs.home }}
        JOB_INDEX: ${{ strategy.job-total > 1 && format('{0}', strategy.job-index) || '' }}
        ARTIFACT: ${{ inputs.artifact }}
        STUDIES: ${{ inputs.studies }}
        PLUGINS: ${{ inputs.plugins }}
        SEED: ${{ inputs.seed }}
        QUICK: ${{ inputs.quick }}
        ALL: ${{ inputs.all }}
        COMPARE: ${{ inputs.compare }}
        TARGETS: ${{ inputs.targets }}
        TUNE: ${{ inputs.tune }}
        BASELINES: ${{ inputs.baselines }}
        EFFORT: ${{ inputs.effort }}
        OUT: ${{ inputs.out }}
    - if: always() && steps.run.outputs.upload != ''
      uses: actions/upload-artifact@v6
      with:
        name: ${{ steps.run.outputs.artifact }}
        path: ${{ steps.run.outputs.upload }}
        if-no-files-found: error
