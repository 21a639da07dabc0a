<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by ergobench -->
<testsuites>
  <testsuite name="claims" tests="3" failures="0" errors="0" skipped="0" time="1.010">
    <testcase classname="claims" name="gradient: tau-int of x against spectral solution of the generator" time="0.337">
      <system-out>pass: measured 0.982 ± 0.016, reference 1; off by 0.018 where 0.071 is allowed</system-out>
    </testcase>
    <testcase classname="claims" name="hybrid[gamma&#61;1]: tau-int of x against spectral solution of the generator" time="0.337">
      <system-out>pass: measured 0.504 ± 0.011, reference 0.5; off by 0.0038 where 0.047 is allowed</system-out>
    </testcase>
    <testcase classname="claims" name="hybrid[gamma&#61;2]: tau-int of x against spectral solution of the generator" time="0.337">
      <system-out>pass: measured 0.2065 ± 0.0041, reference 0.2; off by 0.0065 where 0.017 is allowed</system-out>
    </testcase>
  </testsuite>
  <testsuite name="draws" tests="8" failures="0" errors="0" skipped="0" time="2.821">
    <testcase classname="draws" name="nuts: average of a against quadrature" time="0.353">
      <system-out>pass: measured 0.964 ± 0.015, reference 0.966298; off by 0.0026 where 0.081 is allowed</system-out>
    </testcase>
    <testcase classname="draws" name="nuts: average of end against quadrature" time="0.353">
      <system-out>pass: measured 4.028 ± 0.015, reference 4.02887; off by 0.00086 where 0.081 is allowed</system-out>
    </testcase>
    <testcase classname="draws" name="jittered: average of a against quadrature" time="0.353">
      <system-out>pass: measured 1.000 ± 0.018, reference 0.966298; off by 0.034 where 0.1 is allowed</system-out>
    </testcase>
    <testcase classname="draws" name="jittered: average of end against quadrature" time="0.353">
      <system-out>pass: measured 4.015 ± 0.010, reference 4.02887; off by 0.013 where 0.056 is allowed</system-out>
    </testcase>
    <testcase classname="draws" name="mclmc: average of a against quadrature" time="0.353">
      <system-out>pass: measured 0.941 ± 0.016, reference 0.966298; off by 0.025 where 0.086 is allowed</system-out>
    </testcase>
    <testcase classname="draws" name="mclmc: average of end against quadrature" time="0.353">
      <system-out>pass: measured 4.0407 ± 0.0072, reference 4.02887; off by 0.012 where 0.039 is allowed</system-out>
    </testcase>
    <testcase classname="draws" name="split: average of a against quadrature" time="0.353">
      <system-out>pass: measured 0.9720 ± 0.0091, reference 0.966298; off by 0.0057 where 0.05 is allowed</system-out>
    </testcase>
    <testcase classname="draws" name="split: average of end against quadrature" time="0.353">
      <system-out>pass: measured 4.027 ± 0.014, reference 4.02887; off by 0.002 where 0.078 is allowed</system-out>
    </testcase>
  </testsuite>
  <testsuite name="scores" tests="2" failures="0" errors="0" skipped="0" time="0.969">
    <testcase classname="scores" name="ladder: average of x against quadrature" time="0.484">
      <system-out>pass: measured -0.0080 ± 0.0081, reference 0; off by 0.008 where 0.037 is allowed</system-out>
    </testcase>
    <testcase classname="scores" name="ladder: average of x-squared against quadrature" time="0.484">
      <system-out>pass: measured 0.8698 ± 0.0022, reference 0.871363; off by 0.0016 where 0.01 is allowed</system-out>
    </testcase>
  </testsuite>
</testsuites>
