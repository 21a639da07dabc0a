package ergobench.experiments.conformance;

import ergobench.experiments.study.NamedTarget;

/**
 * A target on which stationary averages are tested.
 *
 * @param hasANarrowRegion whether at some steps even a correct chain hardly ever enters a part of it, such as an end of the banana
 */
public record TestTarget(NamedTarget target, boolean hasANarrowRegion) {}
