# shellcheck shell=sh
# What the tests of the packed product share. They run in a folder of their own.

passed=0
failed=0

# expect STATUS PATTERN COMMAND...: the pattern must match a line of its output or its errors.
expect() {
  want=$1 pattern=$2
  shift 2
  status=0
  "$@" >output 2>&1 || status=$?
  if [ "$status" = "$want" ] && grep -Eq -- "$pattern" output && ! grep -q '^	at ' output; then
    passed=$((passed + 1))
  else
    failed=$((failed + 1))
    echo "FAILED: $*: expected status $want and /$pattern/, got status $status and:"
    head -n 30 output
  fi
}

# Prints "none" if a command succeeds without any output.
complaints() {
  "$@" >complaints 2>&1 && [ ! -s complaints ] && echo none || cat complaints
}

# conclude NAME: prints the counts, and fails if a check did.
conclude() {
  echo "$1: $passed passed, $failed failed"
  [ "$failed" = 0 ]
}
