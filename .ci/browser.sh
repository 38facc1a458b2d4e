# The test that drives /setup in a browser, and the browser for it.

. .ci/packages.sh

# GitHub's runners come with Chrome and its driver.
install_browser() {
  { command -v chromedriver && { command -v google-chrome || command -v chromium; }; } ||
    install_packages chromium chromium-driver
}

# Runs the compiled test. Maven counts a skipped test as a success, so its report is read too.
test_in_browser() {
  local test=dev.agentsmd.server.SetupInABrowserTest
  local report=target/surefire-reports/$test.txt
  rm -f "$report"
  ./mvnw -B surefire:test -Dtest="$test"
  if ! grep -q '^Tests run: [1-9].* Skipped: 0,' "$report"; then
    echo "$test was skipped." >&2
    return 1
  fi
}
