package ergobench.experiments.python;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import ergobench.core.api.Dynamics;
import ergobench.core.api.Integrator;
import ergobench.core.api.Order;
import ergobench.core.api.State;
import ergobench.core.dynamics.CoupledDynamics;
import ergobench.experiments.text.Json;

/** A file's {@code bind}, with its keyword {@code arguments}. */
record PythonIntegrator(Children children, JsonNode arguments) implements Integrator {
    /** What integrators.py needs of a block. */
    private record Given(
            JsonNode parameters,
            int chains,
            int dimension,
            boolean auxiliary,
            double step,
            double gamma,
            double temperature) {}

    @Override
    public Order order() {
        return requireNonNull(children.description().order());
    }

    @Override
    public boolean appliesTo(Dynamics dynamics) {
        return !dynamics.hasAuxiliary() || !children.description().flags().contains("gradient_dynamics_only");
    }

    @Override
    public Step bind(Dynamics dynamics, double h) {
        // The harness has no other dynamics, and Python's arrays need the shape that the interface does not tell.
        return new Steps((CoupledDynamics) dynamics, h);
    }

    private final class Steps implements Step {
        private final Child child = children.ofThisThread();
        private final int block = child.newBlock();
        private final Dynamics dynamics;
        private final ChainRows rows;
        private final int lanes;
        private final State asked;
        private final State found;

        Steps(CoupledDynamics dynamics, double h) {
            this.dynamics = dynamics;
            rows = new ChainRows(dynamics.dimension());
            asked = dynamics.newState();
            found = dynamics.newState();
            lanes = asked.x().length / dynamics.dimension();
            Given given = new Given(
                    arguments,
                    lanes,
                    dynamics.dimension(),
                    dynamics.hasAuxiliary(),
                    h,
                    dynamics.gamma(),
                    dynamics.temperature());
            resultOf(new Message(Message.Kind.BIND, block, Json.oneLine(given), new double[0]));
        }

        @Override
        public void advance(State z, State kick) {
            Message step = Message.of(Message.Kind.STEP, block, rows.toPython(z.x(), z.y(), kick.x(), kick.y()));
            rows.fromPython(resultOf(step), z);
        }

        private double[] resultOf(Message request) {
            child.beginATurn();
            Message reply = child.exchange(request);
            while (reply.kind() != Message.Kind.RESULT) {
                reply = child.exchange(Message.of(Message.Kind.ANSWER, block, answer(reply)));
            }
            return reply.values();
        }

        private double[] answer(Message question) {
            switch (question.kind()) {
                case DRIFT -> {
                    rows.fromPython(question.values(), asked);
                    dynamics.drift(asked, found);
                    return rows.toPython(found.x(), found.y());
                }
                case GRADIENT_X -> {
                    rows.fromPython(question.values(), 0, asked.x());
                    dynamics.gradientX(asked.x(), found.x());
                    return rows.toPython(found.x());
                }
                case GRADIENT_Y -> {
                    rows.fromPython(question.values(), 0, asked.y());
                    dynamics.gradientY(asked.y(), found.y());
                    return rows.toPython(found.y());
                }
                case AREA -> {
                    dynamics.area(found);
                    return rows.toPython(found.x(), found.y());
                }
                case SEED -> {
                    return ChainRows.seed(dynamics.noise(), lanes);
                }
                default -> throw new IllegalStateException("an integrator asked for " + question.kind());
            }
        }
    }
}
