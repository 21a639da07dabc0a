<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by ergobench -->
<testsuites>
  <testsuite name="exact" tests="15" failures="0" errors="0" skipped="0">
    <testcase classname="exact" name="gradient: tau-int of x against spectral solution of the generator">
      <system-out>pass: measured 1.243 ± 0.033, reference 1.23302; off by 0.01 where 0.15 is allowed</system-out>
    </testcase>
    <testcase classname="exact" name="hybrid: tau-int of x against spectral solution of the generator">
      <system-out>pass: measured 0.3595 ± 0.0096, reference 0.344845; off by 0.015 where 0.045 is allowed</system-out>
    </testcase>
    <testcase classname="exact" name="tilted: tau-int of x against spectral solution of the generator">
      <system-out>pass: measured 0.522 ± 0.014, reference 0.509563; off by 0.013 where 0.063 is allowed</system-out>
    </testcase>
    <testcase classname="exact" name="gradient: average of x against quadrature">
      <system-out>pass: measured -0.0042 ± 0.0071, reference 0; off by 0.0042 where 0.029 is allowed</system-out>
    </testcase>
    <testcase classname="exact" name="hybrid: average of x against quadrature">
      <system-out>pass: measured -0.0007 ± 0.0037, reference 0; off by 0.00071 where 0.015 is allowed</system-out>
    </testcase>
    <testcase classname="exact" name="tilted: average of x against quadrature">
      <system-out>pass: measured -0.2837 ± 0.0031, reference -0.280372; off by 0.0033 where 0.013 is allowed</system-out>
    </testcase>
    <testcase classname="exact" name="gradient: relaxation of x against spectral solution of the generator">
      <system-out>pass: measured 0.139 ± 0.082, reference 0.269428; off by 0.13 where 0.38 is allowed at 2, the worst of 8 points</system-out>
    </testcase>
    <testcase classname="exact" name="hybrid: relaxation of x against spectral solution of the generator">
      <system-out>pass: measured -0.190 ± 0.081, reference -0.0687675; off by 0.12 where 0.38 is allowed at 2.5, the worst of 8 points</system-out>
    </testcase>
    <testcase classname="exact" name="tilted: relaxation of x against spectral solution of the generator">
      <system-out>pass: measured 0.781 ± 0.028, reference 0.83529; off by 0.054 where 0.13 is allowed at 0.5, the worst of 8 points</system-out>
    </testcase>
    <testcase classname="exact" name="gradient: relaxation of x against spectral solution of the generator">
      <system-out>pass: measured 0.139 ± 0.082, reference 0.269428; off by 0.13 where 0.37 is allowed at 2, the worst of 5 points</system-out>
    </testcase>
    <testcase classname="exact" name="gradient: convergence-time of x within 0.7 against spectral solution of the generator">
      <system-out>pass: measured 1.000 ± 0.054, reference 1; the error bars allow 1 to 1.5</system-out>
    </testcase>
    <testcase classname="exact" name="gradient: convergence-time of x within 0.5 against spectral solution of the generator">
      <system-out>pass: measured 1.50 ± 0.27, reference 1.5; the error bars allow 1 to 3.5</system-out>
    </testcase>
    <testcase classname="exact" name="hybrid: autocorrelation of x against spectral solution of the generator">
      <system-out>pass: measured 0.3248 ± 0.0023, reference 0.318482; off by 0.0063 where 0.013 is allowed at 0.6, the worst of 83 points</system-out>
    </testcase>
    <testcase classname="exact" name="gradient: histogram of x against quadrature">
      <system-out>pass: measured 0.3072 ± 0.0026, reference 0.311441; off by 0.0042 where 0.012 is allowed at 0.75, the worst of 8 points</system-out>
    </testcase>
    <testcase classname="exact" name="hybrid: average of y-squared against equipartition">
      <system-out>pass: measured 0.9926 ± 0.0049, reference 1; off by 0.0074 where 0.02 is allowed</system-out>
    </testcase>
  </testsuite>
  <testsuite name="parts" tests="2" failures="0" errors="0" skipped="0">
    <testcase classname="parts" name="harmonic: average of x-squared against quadrature">
      <system-out>pass: measured 1.0021 ± 0.0061, reference 1; off by 0.0021 where 0.028 is allowed</system-out>
    </testcase>
    <testcase classname="parts" name="banana: average of energy against quadrature">
      <system-out>pass: measured 0.5042 ± 0.0046, reference 0.5; off by 0.0042 where 0.021 is allowed</system-out>
    </testcase>
  </testsuite>
  <testsuite name="stored" tests="7" failures="0" errors="0" skipped="0">
    <testcase classname="stored" name="hybrid: tau-int of x against spectral solution of the generator, and quadrature for averages">
      <system-out>pass: measured 0.0737 ± 0.0017, reference 0.0733391; off by 0.0004 where 0.0074 is allowed</system-out>
    </testcase>
    <testcase classname="stored" name="hybrid: average of x against spectral solution of the generator, and quadrature for averages">
      <system-out>pass: measured 0.0035 ± 0.0024, reference 0; off by 0.0035 where 0.0098 is allowed</system-out>
    </testcase>
    <testcase classname="stored" name="hybrid: relaxation of x against spectral solution of the generator, and quadrature for averages">
      <system-out>pass: measured 0.194 ± 0.084, reference -0.000668095; off by 0.19 where 0.4 is allowed at 1, the worst of 10 points</system-out>
    </testcase>
    <testcase classname="stored" name="hybrid: convergence-time of x within 0.7 against spectral solution of the generator, and quadrature for averages">
      <system-out>pass: measured 0.300 ± 0.021, reference 0.3; the error bars allow 0.2 to 0.4</system-out>
    </testcase>
    <testcase classname="stored" name="hybrid: tau-int of x against arXiv:2107.08633, section V, as printed; it gives no errors">
      <system-out>differs: measured 0.0737 ± 0.0017, reference 0.14; off by 0.066 where 0.017 is allowed</system-out>
    </testcase>
    <testcase classname="stored" name="gradient: relaxation of magnetization against benchmarks/peers/ensemble.c, 2,048 replicas at dt &#61; 1e-4">
      <system-out>pass: measured 0.9398 ± 0.0010, reference 0.938941; off by 0.00091 where 0.0052 is allowed at 0.3, the worst of 10 points</system-out>
    </testcase>
    <testcase classname="stored" name="slow: relaxation of magnetization against closed form for the slow mode">
      <system-out>pass: measured 0.758 ± 0.019, reference 0.79797; off by 0.04 where 0.089 is allowed at 12, the worst of 3 points</system-out>
    </testcase>
  </testsuite>
  <testsuite name="sweeps" tests="2" failures="0" errors="0" skipped="0">
    <testcase classname="sweeps" name="well[temperature&#61;0.5,gamma&#61;1,start&#61;1,dt&#61;0.01]: relaxation of x against spectral solution of the generator">
      <system-out>pass: measured 0.935 ± 0.040, reference 0.973143; off by 0.038 where 0.17 is allowed at 0.2, the worst of 1 points</system-out>
    </testcase>
    <testcase classname="sweeps" name="well[temperature&#61;0.5,gamma&#61;2,start&#61;1,dt&#61;0.01]: relaxation of x against spectral solution of the generator">
      <system-out>pass: measured 0.946 ± 0.039, reference 0.969312; off by 0.023 where 0.17 is allowed at 0.2, the worst of 1 points</system-out>
    </testcase>
  </testsuite>
</testsuites>
