<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by ergobench -->
<testsuites>
  <testsuite name="unusable" tests="5" failures="5" errors="0" skipped="0">
    <testcase classname="unusable" name="wild: equilibrium run">
      <failure type="fail" message="diverged: 32 of 32 replicas by t &#61; 1. Try a smaller dt"/>
    </testcase>
    <testcase classname="unusable" name="short: tau-int of x against spectral solution of the generator">
      <failure type="inconclusive" message="too-short: needs a duration of 30 or more"/>
    </testcase>
    <testcase classname="unusable" name="kinked: tau-int of x against spectral solution of the generator">
      <failure type="inconclusive" message="no exact answer: the spectral solution has not converged (the basis does not resolve the potential)"/>
    </testcase>
    <testcase classname="unusable" name="wild: tau-int of x against spectral solution of the generator">
      <failure type="fail" message="the run diverged"/>
    </testcase>
    <testcase classname="unusable" name="kinked: average of x against quadrature">
      <failure type="inconclusive" message="measured -0.015 ± 0.014, reference 0; the standard error 0.014 exceeds max-error 1e-6. Use more replicas or a longer run"/>
    </testcase>
  </testsuite>
</testsuites>
