<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by ergobench -->
<testsuites>
  <testsuite name="plugged" tests="5" failures="0" errors="0" skipped="0">
    <testcase classname="plugged" name="potential: tau-int of x against spectral solution of the generator">
      <system-out>pass: measured 0.492 ± 0.016, reference 0.5; off by 0.0081 where 0.075 is allowed</system-out>
    </testcase>
    <testcase classname="plugged" name="potential: average of x-squared against quadrature">
      <system-out>pass: measured 0.7534 ± 0.0092, reference 0.75; off by 0.0034 where 0.039 is allowed</system-out>
    </testcase>
    <testcase classname="plugged" name="potential: relaxation of x against spectral solution of the generator">
      <system-out>pass: measured 0.716 ± 0.054, reference 0.675808; off by 0.041 where 0.24 is allowed at 1, the worst of 2 points</system-out>
    </testcase>
    <testcase classname="plugged" name="integrator: relaxation of x against spectral solution of the generator">
      <system-out>pass: measured 0.700 ± 0.064, reference 0.652276; off by 0.048 where 0.29 is allowed at 1, the worst of 2 points</system-out>
    </testcase>
    <testcase classname="plugged" name="auxiliary: relaxation of x against spectral solution of the generator">
      <system-out>pass: measured -0.03 ± 0.10, reference 0.0413219; off by 0.066 where 0.46 is allowed at 2, the worst of 2 points</system-out>
    </testcase>
  </testsuite>
</testsuites>
