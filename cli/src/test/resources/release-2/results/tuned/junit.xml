<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by ergobench -->
<testsuites>
  <testsuite name="tuning" tests="0" failures="0" errors="0" skipped="0" time="7.830">
  </testsuite>
</testsuites>
