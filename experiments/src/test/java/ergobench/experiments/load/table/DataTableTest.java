package ergobench.experiments.load.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ergobench.experiments.part.Value;
import ergobench.experiments.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Oracle: the plainly saved table. */
class DataTableTest {
    private static final String FORMULA = "(y - a*t)^2";
    private static final String PLAIN = "t,y\n1,0.5\n2,1\n";

    private static Value.Data read(String text) {
        return DataTable.read("d.csv", text, FORMULA);
    }

    @Test
    void takesTheColumnsThatTheFormulaNames() {
        Value.Data data = read("who,y,t\nann,0.5,1\n,1,2\n");

        assertThat(data.columns()).containsOnlyKeys("t", "y");
        assertThat(data.columns().get("y")).containsExactly(0.5, 1);
        assertThat(data.digest())
                .isEqualTo(read(PLAIN).digest())
                .isNotEqualTo(read("t,y\n1,0.5\n2,1.5\n").digest());
    }

    @Test
    void rowsWithNoDigitsAreRowsToo() {
        assertThat(read("id,t,y\nann,TRUE,FALSE\nbob,FALSE,TRUE\n").columns().get("y"))
                .containsExactly(0, 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t;y\n1;0,5\n2;1\n",
                "# a comment\nMy data\n\nt\ty\n1\t0.5\n\n2\t1\n",
                "\"\",\"t\",\"y\"\n\"1\",1,0.5\n\"2\",2,TRUE\n",
                "\"t\" \"y\"\n\"1\" 1 0.5\n\"2\" 2 1\n",
                "t,y,\n1,0.5,\n2,1,\n",
                "# t,y\n1,0.5\n2,1\n",
                "fit of y against t\nt y 2020\ns m -\nTRUE 0.5 a\n2 TRUE b\n"
            })
    void readsATableAsPeopleSaveIt(String text) {
        assertThat(read(text).digest()).isEqualTo(read(PLAIN).digest());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "t,y/1,0.5/2,NA | row 3, column 2 (\"y\"): \"NA\" is not a finite number",
                "t,y/1,0.5/2,1,5 | row 3, there are 3 cells, but 2 headings",
                "t,Y/1,0.5 | the formula's y would be a coordinate, since the column is named \"Y\"",
                "t (s),y/1,0.5 | the formula's t would be a coordinate",
                "t,y,y/1,0.5,2 | two columns are named \"y\"",
                "u,v/1,0.5 | the formula names no column",
                "1,0.5/2,1 | the first row must name the columns",
                "id,t,y/ann,NA,NA/bob,1,2 | row 2, column 3 (\"y\"): \"NA\" is not a finite number",
                "id,t,y/ann,,/bob,1,2 | the cell is empty",
                "t;y/1;1,234/2;999.5 | Save them without separators of thousands",
                "id t y/a 1 0.5/#2 2 1 | row 3, this may be a row or a comment",
                "t\ty/1\t1,200/2\t1,400 | may mark decimals or thousands",
                "id,t,y/a,one,<5/b,1,2 | row 2, column 3",
                "id,t,y/a,1,2/Total,1,2 | row 3, this looks like a row of totals",
                "t,y | there are headings, but no rows",
                "id,t,y/a,1,0.5/#2,2,1 | may be a row or a comment"
            })
    void refusesWhatCouldBeMisread(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
