import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.api.Setting;
import ergobench.core.api.State;
import ergobench.core.api.Statistic;

/** Random-walk Metropolis with proposals of width reach × dt. It counts its own calls, and reports its acceptance. */
public record Walk(double reach) implements Sampler {
    public Walk() {
        this(1);
    }

    public Transition bind(Setting setting, State state) {
        int lanes = setting.lanes();
        Potential potential = setting.uncountedPotential();
        Statistic acceptance = setting.statistic("acceptance");
        double[] x = state.x();
        double[] proposal = new double[x.length];
        double[] energy = new double[lanes];
        double[] proposedEnergy = new double[lanes];
        double[] dice = new double[lanes];
        potential.energy(x, energy);
        return () -> {
            setting.noise().gaussian(proposal, reach * setting.dt());
            for (int i = 0; i < x.length; i++) {
                proposal[i] += x[i];
            }
            potential.energy(proposal, proposedEnergy);
            setting.noise().uniform(dice);
            for (int lane = 0; lane < lanes; lane++) {
                setting.countCalls(lane, 0, 1);
                boolean accepted = setting.temperature() * StrictMath.log(dice[lane]) < energy[lane] - proposedEnergy[lane];
                acceptance.add(lane, accepted ? 1 : 0);
                if (accepted) {
                    energy[lane] = proposedEnergy[lane];
                    for (int i = lane; i < x.length; i += lanes) {
                        x[i] = proposal[i];
                    }
                } else {
                    setting.countRejection(lane);
                }
            }
        };
    }
}
