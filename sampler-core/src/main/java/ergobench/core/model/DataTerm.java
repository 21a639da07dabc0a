package ergobench.core.model;

import java.io.Serializable;
import java.util.Map;

/** A formula that is summed over the rows of a table, with the columns that it names. */
public record DataTerm(String formula, Map<String, double[]> columns) implements Serializable {
    public int rows() {
        return columns.values().iterator().next().length;
    }
}
