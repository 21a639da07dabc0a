package ergobench.experiments.load;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.load.method.AccuracyMoments;
import ergobench.experiments.yaml.Complaints;

/** What all the readers of one study file share. */
public record Reading(Catalog catalog, DataFiles dataFiles, AccuracyMoments moments, Complaints problems) {}
