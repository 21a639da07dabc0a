<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by ergobench -->
<testsuites>
  <testsuite name="compare" tests="1" failures="0" errors="0" skipped="0" time="56.400">
    <testcase classname="compare" name="blend" time="56.400">
      <system-out>pass: is correct in every test</system-out>
    </testcase>
  </testsuite>
</testsuites>
