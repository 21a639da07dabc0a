import ergobench.core.api.Dynamics;
import ergobench.core.api.Integrator;
import ergobench.core.api.Order;
import ergobench.core.api.State;

/** z' = z + h f(z + (h f(z) + kick) / 2) + kick. */
public final class Midpoint implements Integrator {
    @Override
    public Order order() {
        return new Order(1, 1);
    }

    @Override
    public Step bind(Dynamics dynamics, double h) {
        State slope = dynamics.newState();
        State middle = dynamics.newState();
        return (z, kick) -> {
            dynamics.drift(z, slope);
            Helper.move(z.x(), 0.5, h, slope.x(), kick.x(), middle.x());
            Helper.move(z.y(), 0.5, h, slope.y(), kick.y(), middle.y());
            dynamics.drift(middle, slope);
            Helper.move(z.x(), 1, h, slope.x(), kick.x(), z.x());
            Helper.move(z.y(), 1, h, slope.y(), kick.y(), z.y());
        };
    }
}

/** Nuts.java has another class of this name. */
final class Helper {
    static void move(double[] from, double part, double h, double[] slope, double[] kick, double[] to) {
        for (int i = 0; i < from.length; i++) {
            to[i] = from[i] + part * (h * slope[i] + kick[i]);
        }
    }
}
