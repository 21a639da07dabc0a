package ergobench.experiments.tuning;

import ergobench.experiments.study.NamedTarget;
import ergobench.experiments.truth.Truth;
import ergobench.experiments.truth.TypicalPoints;

/** A target as methods meet it: with its truth, some draws to start from, and the time that its gradient takes for one replica. */
public record Ground(NamedTarget target, Truth truth, TypicalPoints draws, double secondsPerCall) {}
