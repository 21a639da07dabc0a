package ergobench.core.formula;

/** A formula that cannot be read. The message names the cause and the place. */
public final class FormulaException extends IllegalArgumentException {
    public FormulaException(String message) {
        super(message);
    }
}
