package ergobench.experiments.python;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.api.Setting;
import ergobench.core.api.State;
import ergobench.experiments.text.Json;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** A file's generator {@code sample}, with its keyword {@code arguments}. */
record PythonSampler(Children children, JsonNode arguments) implements Sampler {
    /** What samplers.py needs of a block. */
    private record Given(
            JsonNode parameters,
            int chains,
            int dimension,
            double step,
            double temperature,
            long burnIn,
            List<Double> seed) {}

    @Override
    public boolean isExact() {
        return declares("exact");
    }

    @Override
    public boolean adaptsItsStep() {
        return declares("adapts_its_step");
    }

    @Override
    public boolean keepsTime() {
        return declares("keeps_time");
    }

    private boolean declares(String flag) {
        return children.description().flags().contains(flag);
    }

    @Override
    public boolean suits(Potential target) {
        return target.dimension()
                >= Objects.requireNonNullElse(children.description().fewestVariables(), 1);
    }

    @Override
    public Transition bind(Setting setting, State state) {
        return new Generator(setting, state.x());
    }

    /**
     * Python runs on from each yield to its next question. That is answered, and so charged, only in the transition that it belongs to.
     * If another block needs the child first, the transition is finished, and kept until it is due. */
    private final class Generator implements Transition {
        private final Child child = children.ofThisThread();
        private final int block = child.newBlock();
        private final Setting setting;
        private final ChainRows rows;
        private final double[] x;
        private double[] lastRows;
        private final Runnable finishTheTransition = this::finishTheTransition;

        /** A question that waits for its answer, or the yield of a transition that was finished early. Null if neither. */
        private @Nullable Message ahead;

        private @Nullable RuntimeException failureAhead;

        // Work arrays, as long as the last question needed them.
        private double[] points = new double[0];
        private double[] gradient = points;

        Generator(Setting setting, double[] x) {
            this.setting = setting;
            this.x = x;
            rows = new ChainRows(setting.potential().dimension());
            lastRows = rows.toPython(x);
            Given given = new Given(
                    arguments,
                    setting.lanes(),
                    rows.dimension(),
                    setting.dt(),
                    setting.temperature(),
                    setting.burnInSteps(),
                    Arrays.stream(ChainRows.seed(setting.noise(), setting.lanes()))
                            .boxed()
                            .toList());
            child.beginATurn();
            child.exchange(new Message(Message.Kind.START, block, Json.oneLine(given), lastRows));
        }

        @Override
        public void advance() {
            if (failureAhead != null) {
                throw failureAhead;
            }
            Message first = ahead;
            if (first == null) {
                child.finishWhatWasLeft();
                child.beginATurn();
                first = child.exchange(Message.of(Message.Kind.STEP, block, new double[0]));
            } else if (first.kind() == Message.Kind.YIELD) {
                ahead = null;
                moveTo(first.values());
                return;
            }
            child.leaveUnfinished(null);
            moveTo(nextYield(first, Message.Kind.ANSWER).values());
            ahead = child.receive();
            child.leaveUnfinished(finishTheTransition);
        }

        /** Most blocks are over by now, so a failure is thrown only if this one does go on. */
        private void finishTheTransition() {
            try {
                ahead = nextYield(requireNonNull(ahead), Message.Kind.LAST_ANSWER);
            } catch (CancellationException interrupted) {
                throw interrupted;
            } catch (RuntimeException e) {
                failureAhead = e;
            }
        }

        private Message nextYield(Message first, Message.Kind ofTheAnswers) {
            child.beginATurn();
            Message reply = first;
            while (reply.kind() != Message.Kind.YIELD) {
                reply = child.exchange(Message.of(ofTheAnswers, block, answer(reply)));
            }
            return reply;
        }

        private void moveTo(double[] newRows) {
            countRejections(newRows);
            lastRows = newRows;
            rows.fromPython(newRows, 0, x);
        }

        private void countRejections(double[] newRows) {
            for (int lane = 0; lane < setting.lanes(); lane++) {
                int from = lane * rows.dimension();
                int to = from + rows.dimension();
                if (Arrays.equals(lastRows, from, to, newRows, from, to)) {
                    setting.countRejection(lane);
                }
            }
        }

        private double[] answer(Message asked) {
            return switch (asked.kind()) {
                case PAUSE -> new double[0];

                case ENERGY -> evaluate(asked, true, false);
                case GRADIENT -> evaluate(asked, false, true);
                case ENERGY_AND_GRADIENT -> evaluate(asked, true, true);
                default -> throw new IllegalStateException("a sampler asked for " + asked.kind());
            };
        }

        /** Without {@code where} all the lanes share the cost. With it, each one that is named pays for its own point. */
        private double[] evaluate(Message asked, boolean wantsEnergy, boolean wantsGradient) {
            int named = asked.number();
            if (points.length != asked.values().length - named) {
                points = new double[asked.values().length - named];
                gradient = new double[points.length];
            }
            rows.fromPython(asked.values(), 0, points);
            for (int i = points.length; i < asked.values().length; i++) {
                setting.countCalls((int) asked.values()[i], wantsGradient ? 1 : 0, wantsEnergy ? 1 : 0);
            }
            Potential target = named > 0 ? setting.uncountedPotential() : setting.potential();
            double[] energy = new double[points.length / rows.dimension()];
            if (!wantsGradient) {
                target.energy(points, energy);
                return energy;
            }
            if (!wantsEnergy) {
                target.gradient(points, gradient);
                return rows.toPython(gradient);
            }
            target.energyAndGradient(points, energy, gradient);
            return rows.toPythonWith(energy, gradient);
        }
    }
}
