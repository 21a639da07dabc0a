package ergobench.core.api;

/** How fast errors vanish with the step h: as h^strong along one path, and as h^weak in averages at a fixed time. */
public record Order(double strong, double weak) {
    public Order {
        if (!(strong >= 0 && weak >= 0 && Double.isFinite(strong + weak))) {
            throw new IllegalArgumentException("an order must be a finite number, 0 or more");
        }
    }
}
