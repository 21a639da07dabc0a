# Why a check or a run has no verdict. The program fills the blanks {{0}}, {{1}} and so on.

too-noisy: >-
  the standard error {{0}} exceeds max-error {{1}}. Use more replicas or a longer run

no-finite-error: >-
  the measurement has no finite error. Use more replicas or a longer run

few-points: >-
  the reference can be compared at only {{0}} points at which the replicas differ

wide-windows: >-
  the windows are too wide to tell. Use a shorter window

coarse-reference: >-
  the reference has too few points before {{0}} to tell when it settles

too-early: >-
  the curve ends at {{0}}, too early to tell. Use a longer duration

never-surely-settles: >-
  the error bars allow {{0}}. Use more replicas, a longer run or a wider threshold

outlier: >-
  a few replicas carry the average of {{0}}, so its error bar is too small. Use a longer duration

short-run: >-
  the run is too short for {{0}}. Use a longer duration

hidden-tau-int: >-
  the samples are too far apart for the τ_int of {{0}}. Use a smaller sample-every

short-burn-in: >-
  the burn-in is too short: the first samples shift the average of {{0}} by {{1}}. Use a longer burn-in

all-rejected: >-
  the chains never moved, since every proposal was rejected. Try a smaller dt

disagreement: >-
  {{0}} and {{1}} sample the same target, but disagree: their averages of {{2}} are {{3}} and {{4}}. One of them may
  have missed a well, so neither run supports a claim.

same-bits: >-
  The results match the stored fingerprint, bit for bit.

other-bits: >-
  The results do not match the stored fingerprint, though the study, the seed and the numerics version are the same.

no-fingerprint: >-
  No run of this study ships with ergobench to compare the bits with, so only its checks judge it.

other-fingerprint: >-
  The run that ships with ergobench has another seed or numerics version, so the bits cannot be compared, and only the checks judge this one.
