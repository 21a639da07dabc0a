package ergobench.exact;

import java.math.BigDecimal;
import java.math.MathContext;

/** The windows of a relaxation curve. A window's value is the mean of its samples, the last of which is at its end. */
public record Windows(int count, double window, long samplesPerWindow, double sampleEvery) {
    /** The end of a window, free of the rounding that makes 3 × 0.1 differ from 0.3. */
    public double end(int index) {
        return new BigDecimal((index + 1) * window).round(new MathContext(14)).doubleValue();
    }
}
