package ergobench.experiments.load;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.yaml.Problems;

/** What all the readers of one study file share. */
record Reading(Catalog catalog, DataFiles dataFiles, AccuracyMoments moments, Problems problems) {}
