name: designcheck
description: Check mechanical parts against their rule sets, annotate the pull request, and write a job summary.
inputs:
  paths:
    description: Spec files or folders, one on each line. Without any, those in the project's settings.
    default: ""
  arguments:
    description: More options for `designcheck check`, such as `--strict --format sarif=designcheck.sarif`.
    default: ""
runs:
  using: composite
  steps:
    - id: python
      uses: actions/setup-python@v5
      with:
        python-version: "3.12"
        update-environment: false
    - name: Install designcheck
      shell: bash
      env:
        PYTHON: ${{ steps.python.outputs.python-path }}
      run: |
        "$PYTHON" -m venv "$RUNNER_TEMP/designcheck"
        "$RUNNER_TEMP/designcheck/bin/pip" install --quiet "$GITHUB_ACTION_PATH[tables]"
    - name: Check
      shell: bash
      # Through the environment, so that no input is read as shell code.
      env:
        PATHS: ${{ inputs.paths }}
        ARGUMENTS: ${{ inputs.arguments }}
      run: |
        paths=()
        while IFS= read -r path; do [ -z "$path" ] || paths+=("$path"); done <<< "$PATHS"
        set -f
        "$RUNNER_TEMP/designcheck/bin/designcheck" check "${paths[@]}" $ARGUMENTS \
          --format github --format "markdown=$GITHUB_STEP_SUMMARY"
