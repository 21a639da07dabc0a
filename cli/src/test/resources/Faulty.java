import ergobench.core.api.*;

/** Euler–Maruyama with a factor on the kick, for the faulty schemes to spoil. */
abstract class Euler implements Integrator {
    abstract double factor();

    public Order order() {
        return new Order(1, 1);
    }

    public Step bind(Dynamics dynamics, double h) {
        State f = dynamics.newState();
        return (z, kick) -> {
            dynamics.drift(z, f);
            double factor = factor();
            for (int i = 0; i < z.x().length; i++) {
                z.x()[i] += h * f.x()[i] + factor * kick.x()[i];
                z.y()[i] += h * f.y()[i] + factor * kick.y()[i];
            }
        };
    }
}

class TooCold extends Euler {
    double factor() {
        return 0.9;
    }
}

class Boastful extends Euler {
    double factor() {
        return 1;
    }

    public Order order() {
        return new Order(1, 2);
    }
}

class Throwing extends Euler {
    double factor() {
        throw new IllegalStateException("not written yet");
    }
}

class NotFinite extends Euler {
    double factor() {
        return Math.sqrt(-1);
    }
}

class OwnDice extends Euler {
    double factor() {
        return Math.random() < 0.5 ? 1 : -1;
    }
}

/** Symplectic Euler: it preserves volume, but is not reversible. */
class Lopsided implements HamiltonianIntegrator {
    public int order() {
        return 1;
    }

    public Step bind(Potential potential, double mass, double h) {
        return (x, p, gradient) -> {
            for (int i = 0; i < x.length; i++) {
                p[i] -= h * gradient[i];
                x[i] += h * p[i] / mass;
            }
            potential.gradient(x, gradient);
        };
    }
}

/** A whole sampler, with noise of √(T dt) in place of √(2T dt). */
class UnadjustedWalk implements Sampler {
    public Transition bind(Setting setting, State state) {
        double[] x = state.x();
        double[] gradient = new double[x.length];
        double[] kick = new double[x.length];
        return () -> {
            setting.potential().gradient(x, gradient);
            setting.noise().gaussian(kick, Math.sqrt(setting.temperature() * setting.dt()));
            for (int i = 0; i < x.length; i++) {
                x[i] += kick[i] - setting.dt() * gradient[i];
            }
        };
    }
}

/** Random-walk Metropolis that never crosses zero, which leaves ⟨U⟩ right in the double well. */
class OneSided implements Sampler {
    public Transition bind(Setting setting, State state) {
        double[] x = state.x();
        double[][] work = new double[4][x.length];
        return () -> {
            setting.noise().gaussian(work[0], Math.sqrt(setting.dt()));
            setting.noise().uniform(work[1]);
            java.util.Arrays.setAll(work[0], i -> Math.abs(x[i] + work[0][i]));
            setting.potential().energy(x, work[2]);
            setting.potential().energy(work[0], work[3]);
            java.util.Arrays.setAll(x, i -> work[1][i] < Math.exp(work[2][i] - work[3][i]) ? work[0][i] : x[i]);
        };
    }
}

/** It has a splitting's name, but must be run itself. */
class Baoab implements Sampler {
    public Transition bind(Setting setting, State state) {
        throw new UnsupportedOperationException();
    }
}

/** No fault: like an implicit scheme, it gives up on steps that are too large. */
class Fussy extends Euler {
    double factor() {
        return 1;
    }

    public Step bind(Dynamics dynamics, double h) {
        Step step = super.bind(dynamics, h);
        return (z, kick) -> {
            if (h > 0.1) {
                throw new ArithmeticException("no convergence");
            }
            step.advance(z, kick);
        };
    }
}

/** Random-walk Metropolis that leaves the temperature out of its test. */
class AlwaysAtOne implements Sampler {
    public Transition bind(Setting setting, State state) {
        double[] x = state.x();
        double[] proposal = new double[x.length];
        int lanes = setting.lanes();
        double[][] work = new double[3][lanes];
        return () -> {
            setting.noise().gaussian(proposal, Math.sqrt(setting.dt()));
            setting.noise().uniform(work[0]);
            java.util.Arrays.setAll(proposal, i -> x[i] + proposal[i]);
            setting.potential().energy(x, work[1]);
            setting.potential().energy(proposal, work[2]);
            java.util.Arrays.setAll(x, i -> work[0][i % lanes] < Math.exp(work[1][i % lanes] - work[2][i % lanes]) ? proposal[i] : x[i]);
        };
    }
}

/** Euler–Maruyama with the default γ built in. */
class CoupledByThree implements Integrator {
    public Order order() {
        return new Order(1, 1);
    }

    public Step bind(Dynamics dynamics, double h) {
        State g = dynamics.newState();
        return (z, kick) -> {
            dynamics.gradientX(z.x(), g.x());
            dynamics.gradientY(z.y(), g.y());
            for (int i = 0; i < z.x().length; i++) {
                z.x()[i] += h * (3 * g.y()[i] - g.x()[i]) + kick.x()[i];
                z.y()[i] -= h * (3 * g.x()[i] + g.y()[i]) - kick.y()[i];
            }
        };
    }
}
