package ergobench.core.kernel;

/** What both twins of a kernel compute with. The polynomials are near-minimax fits, lowest power first. */
final class Coefficients {
    static final long SIGN = Long.MIN_VALUE;
    static final long FRACTION = (1L << 52) - 1;
    static final long ONE = Double.doubleToRawLongBits(1);
    static final long ROOT_HALF = Double.doubleToRawLongBits(Math.sqrt(0.5));

    /** Adding this rounds to a whole number, which then lies in the low bits of the sum. */
    static final double ROUNDER = 0x1.8p52;

    static final long ROUNDER_BITS = Double.doubleToRawLongBits(ROUNDER);

    // π and log 2, each as the nearest double and the remainder.
    static final double PI_HIGH = Math.PI;
    static final double PI_LOW = 1.2246467991473532e-16;
    static final double LOG2_HIGH = 0.6931471805599453;
    static final double LOG2_LOW = 2.3190468138462996e-17;

    // From these sizes on, StrictMath takes over.
    static final double LARGE_ANGLE = 1e9;
    static final double LARGE_EXPONENT = 700;

    /** 1/n!, as far as exp r needs for |r| ≤ (log 2)/2. */
    static final double[] EXP = {
        1,
        1,
        1.0 / 2,
        1.0 / 6,
        1.0 / 24,
        1.0 / 120,
        1.0 / 720,
        1.0 / 5040,
        1.0 / 40320,
        1.0 / 362880,
        1.0 / 3628800,
        1.0 / 39916800,
        1.0 / 479001600,
        1.0 / 6227020800L
    };

    // sin r = r + r z P(z), with z = r² and |r| ≤ π/2.
    static final double SIN_0 = -0.16666666666666666;
    static final double SIN_1 = 0.008333333333333316;
    static final double SIN_2 = -0.00019841269841254963;
    static final double SIN_3 = 2.7557319219160176e-06;
    static final double SIN_4 = -2.5052107616606884e-08;
    static final double SIN_5 = 1.6058977287225284e-10;
    static final double SIN_6 = -7.643969491042872e-13;
    static final double SIN_7 = 2.731434720748816e-15;

    // cos r = 1 + z P(z), likewise.
    static final double COS_0 = -0.5;
    static final double COS_1 = 0.04166666666666634;
    static final double COS_2 = -0.001388888888886069;
    static final double COS_3 = 2.480158729244042e-05;
    static final double COS_4 = -2.7557317766583e-07;
    static final double COS_5 = 2.087663081960903e-09;
    static final double COS_6 = -1.146468835926745e-11;
    static final double COS_7 = 4.627656953292393e-14;

    // The same two for |r| ≤ π/4.
    static final double NEAR_SIN_0 = -0.16666666666666666;
    static final double NEAR_SIN_1 = 0.008333333333330948;
    static final double NEAR_SIN_2 = -0.00019841269836758574;
    static final double NEAR_SIN_3 = 2.755731610255244e-06;
    static final double NEAR_SIN_4 = -2.5051131845003624e-08;
    static final double NEAR_SIN_5 = 1.5918129294866608e-10;
    static final double NEAR_COS_0 = -0.49999999999999967;
    static final double NEAR_COS_1 = 0.04166666666663093;
    static final double NEAR_COS_2 = -0.0013888888882127952;
    static final double NEAR_COS_3 = 2.480158262335195e-05;
    static final double NEAR_COS_4 = -2.755585551192951e-07;
    static final double NEAR_COS_5 = 2.066550487012274e-09;

    // log((1 + s)/(1 − s)) = 2s + s z P(z), with z = s² and |s| ≤ 0.172.
    static final double LOG_0 = 0.666666666666667;
    static final double LOG_1 = 0.3999999999989931;
    static final double LOG_2 = 0.2857142862606338;
    static final double LOG_3 = 0.22222211120449298;
    static final double LOG_4 = 0.1818289017031397;
    static final double LOG_5 = 0.15331686868638428;
    static final double LOG_6 = 0.14616878919029822;

    private Coefficients() {}
}
