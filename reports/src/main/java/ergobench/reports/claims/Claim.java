package ergobench.reports.claims;

import ergobench.reports.check.Assessment;
import java.util.function.Function;

/** A claim of the paper, the built-in study that bears on it, and the rule that judges it. */
record Claim(String number, String section, String statement, String study, Function<Assessment, Judgement> rule) {}
