package ergobench.experiments.compare;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.run.Evaluator;

/** What all the measurements of one comparison share. */
record ComparisonSetup(Catalog catalog, Evaluator evaluator, Rules rules) {}
