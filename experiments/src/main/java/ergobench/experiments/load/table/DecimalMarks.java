package ergobench.experiments.load.table;

import ergobench.experiments.text.Cells;
import ergobench.experiments.text.DelimitedTable;
import org.jspecify.annotations.Nullable;

/** Watches the points and commas in a table's numbers. One that marks thousands would make them a thousand times too small. */
public final class DecimalMarks {

    private final DelimitedTable table;
    private DelimitedTable.@Nullable Row firstWithAPoint;
    private DelimitedTable.@Nullable Row firstWithAComma;
    private boolean commaIsSurelyDecimal;

    public DecimalMarks(DelimitedTable table) {
        this.table = table;
        // Spreadsheets part cells by semicolons where the comma is the decimal mark.
        commaIsSurelyDecimal = table.delimiter() == ';';
    }

    public void note(DelimitedTable.Row row) {
        for (String cell : row.cells()) {
            if (firstWithAPoint == null && cell.contains(".") && Cells.isNumber(cell)) {
                firstWithAPoint = row;
            } else if (cell.contains(",") && Cells.isNumber(cell)) {
                firstWithAComma = firstWithAComma == null ? row : firstWithAComma;
                commaIsSurelyDecimal |= !Cells.mayMarkThousands(cell);
            }
        }
    }

    /** Throws unless the rows that were noted leave no doubt. */
    public void requirePlain() {
        if (firstWithAComma != null && (firstWithAPoint != null || !commaIsSurelyDecimal)) {
            String doubt = firstWithAPoint == null
                    ? "the comma in a number may mark decimals or thousands"
                    : "a number has a comma, and one in row " + firstWithAPoint.number() + " has a point";
            throw table.mistake(
                    firstWithAComma, doubt + ". Save them without separators of thousands, and with decimal points");
        }
    }
}
