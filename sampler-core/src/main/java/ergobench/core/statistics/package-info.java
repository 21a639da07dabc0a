/**
 * Streaming, mergeable statistics. Nothing here knows a sampler. Internal.
 *
 * <p>As samples arrive, 32 lags are kept of the series and of its means over 2, 4, 8, … samples. Such means leave the
 * integral unchanged, so no sample is stored and no lag is too long. {@code span} in {@code autocorrelation.csv} is the
 * number of samples in each. The window m is the first lag from which |ρ| stays within three standard errors of zero up
 * to 2m, with no slow tail of five standard errors beyond. The sum has the weight 1 up to 1.5 m, falling to 0 at 3m. A
 * chain is too short if it is shorter than 50 ∫|ρ| or 4.5 m, if there is no m, or if the error exceeds the value.
 *
 * <p>The error of τ_int is a jackknife over 64 groups of replicas, or Bartlett's formula below 16 replicas.
 */
@NullMarked
package ergobench.core.statistics;

import org.jspecify.annotations.NullMarked;
