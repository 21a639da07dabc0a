import ergobench.core.api.Observable;
import ergobench.core.api.State;

public record Beyond(double level, Side side) implements Observable {
    public enum Side {
        ABOVE,
        BELOW
    }

    public void measure(State state, double[] values) {
        for (int lane = 0; lane < values.length; lane++) {
            values[lane] = (state.x()[lane] > level) == (side == Side.ABOVE) ? 1 : 0;
        }
    }
}
