package ergobench.reports.page;

import ergobench.experiments.results.OutputFolder;
import ergobench.experiments.text.WholeFiles;
import ergobench.reports.figure.Figure;
import ergobench.reports.figure.HeatTable;
import ergobench.reports.figure.Painter;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;

/** Writes a page's files, and the figures that it shows. */
public final class Publisher {
    private final Painter painter = new Painter();

    /** Writes the figure's files into the folder. */
    public Part picture(Figure figure, Path folder) {
        return picture(painter.write(figure, folder), figure.caption());
    }

    /** Writes the table's files into the folder. */
    public Part picture(HeatTable table, Path folder) {
        return picture(painter.write(table, folder), table.caption());
    }

    private static Part picture(Painter.Drawn drawn, String caption) {
        return new Part.Picture(Base64.getEncoder().encodeToString(drawn.png()), caption, drawn.width());
    }

    /** A figure of earlier results would mislead. Its SVG says whether this program drew it. */
    public static void removeFigure(String name, Path folder) {
        OutputFolder.removeIfOurs(folder.resolve(name + ".svg"), OutputFolder.SIGNATURE, folder.resolve(name + ".png"));
    }

    public void write(Page page, List<Templates.Suite> suites, Path folder) {
        WholeFiles.write(folder.resolve("summary.md"), Markdown.of(page));
        WholeFiles.write(folder.resolve("junit.xml"), Templates.junit(suites));
        WholeFiles.write(folder.resolve("index.html"), Templates.html(page));
    }
}
