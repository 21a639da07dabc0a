<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by ergobench -->
<testsuites>
  <testsuite name="records" tests="6" failures="0" errors="0" skipped="0" time="2.343">
    <testcase classname="records" name="walk[stiffness&#61;1]: average of x against the rest length" time="0.391">
      <system-out>pass: measured 1.0016 ± 0.0046, reference 1; off by 0.0016 where 0.021 is allowed</system-out>
    </testcase>
    <testcase classname="records" name="walk[stiffness&#61;4]: average of x against the rest length" time="0.391">
      <system-out>pass: measured 1.0027 ± 0.0023, reference 1; off by 0.0027 where 0.011 is allowed</system-out>
    </testcase>
    <testcase classname="records" name="blend[stiffness&#61;1]: average of x against the rest length" time="0.391">
      <system-out>pass: measured 1.0047 ± 0.0082, reference 1; off by 0.0047 where 0.038 is allowed</system-out>
    </testcase>
    <testcase classname="records" name="blend[stiffness&#61;4]: average of x against the rest length" time="0.391">
      <system-out>pass: measured 1.0008 ± 0.0024, reference 1; off by 0.00085 where 0.011 is allowed</system-out>
    </testcase>
    <testcase classname="records" name="stages[stiffness&#61;1]: average of x against the rest length" time="0.391">
      <system-out>pass: measured 1.029 ± 0.018, reference 1; off by 0.029 where 0.084 is allowed</system-out>
    </testcase>
    <testcase classname="records" name="stages[stiffness&#61;4]: average of x against the rest length" time="0.391">
      <system-out>pass: measured 1.0094 ± 0.0043, reference 1; off by 0.0094 where 0.02 is allowed</system-out>
    </testcase>
  </testsuite>
</testsuites>
