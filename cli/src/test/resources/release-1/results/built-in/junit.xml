<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by ergobench -->
<testsuites>
  <testsuite name="hamiltonian-limit" tests="1" failures="0" errors="0" skipped="0">
    <testcase classname="hamiltonian-limit" name="fingerprint">
      <system-out>pass: The results match the stored fingerprint, bit for bit.</system-out>
    </testcase>
  </testsuite>
</testsuites>
