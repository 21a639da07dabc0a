package ergobench.experiments.tuning;

import ergobench.core.simulation.BlockResult;
import ergobench.experiments.part.Declaration;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.Value;
import ergobench.experiments.results.Optimum;
import ergobench.experiments.standings.Standing;
import ergobench.experiments.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A method on a target, with the parameters that are tuned for it. */
record TunedPairing(Pairing pairing, List<Knob> knobs) {
    TunedPairing(Pairing pairing) {
        this(pairing, pairing.space.knobsFor(pairing.truth.size()));
    }

    Standing measureFrom(int rung) {
        EfficiencySearch forSamples = new EfficiencySearch(this);
        ParameterSearch.Point untuned =
                new ParameterSearch.Point(knobs.stream().map(Knob::first).toList(), rung);
        EfficiencySearch.Outcome found = forSamples.from(untuned);
        Optional<Standing.LowError> lowError =
                new LowErrorSearch(this).from(found.point().orElse(untuned));
        return new Standing(
                pairing.target.name(),
                false,
                null,
                found.trials(),
                found.trialsUsed(),
                found.best().orElse(null),
                lowError.orElse(null));
    }

    ParameterSearch search(Function<ParameterSearch.Point, Rating> rate) {
        return new ParameterSearch(knobs, rate, pairing.coarsestRung(), pairing.finestRung());
    }

    long callsPerTrial() {
        return pairing.terms.callsPerTrial(pairing.model);
    }

    Pairing.Run runAt(ParameterSearch.Point point) {
        PartSpec sampler = pairing.untuned();
        for (int i = 0; i < knobs.size(); i++) {
            sampler = knobs.get(i).set(sampler, point.indices().get(i));
        }
        return pairing.at(sampler, point.rung());
    }

    /** {@code result} is that of a run at this point. */
    Optimum.Setting describe(ParameterSearch.Point point, BlockResult result) {
        Pairing.Run run = runAt(point);
        List<Optimum.Chosen> chosen = new ArrayList<>();
        List<String> atTheEdge = new ArrayList<>();
        for (int i = 0; i < knobs.size(); i++) {
            Knob knob = knobs.get(i);
            // The sampler's own value, since a time may have been rounded to whole steps.
            Value value = knob.owner().find(run.sampler(), knob.key()).orElseThrow();
            chosen.add(new Optimum.Chosen(knob.key(), Declaration.text(value)));
            if (knob.isAtTheEdge(point.indices().get(i))) {
                atTheEdge.add(knob.key());
            }
        }
        if (point.rung() == pairing.coarsestRung() && pairing.coarsestRung() < pairing.finestRung()) {
            atTheEdge.add("dt");
        }
        double dt = result.statistics().stream()
                .filter(statistic -> pairing.adaptsItsStep && statistic.name().equals("step"))
                .map(statistic -> Numbers.round(statistic.means().mean(), 3))
                .findFirst()
                .orElse(run.dt());
        return new Optimum.Setting(dt, chosen, atTheEdge);
    }
}
