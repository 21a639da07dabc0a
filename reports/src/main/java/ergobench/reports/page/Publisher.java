package ergobench.reports.page;

import ergobench.experiments.text.WholeFiles;
import ergobench.reports.figure.Figure;
import ergobench.reports.figure.Painter;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;

/** Writes a page's files, and the figures that it shows. */
public final class Publisher {
    private final Painter painter = new Painter();

    /** Writes the figure's files into the folder. */
    public Part picture(Figure figure, Path folder) {
        return new Part.Picture(
                Base64.getEncoder().encodeToString(painter.write(figure, folder)),
                figure.caption(),
                figure.panels().size() > 1);
    }

    public void write(Page page, List<Templates.Suite> suites, Path folder) {
        WholeFiles.write(folder.resolve("summary.md"), Markdown.of(page));
        WholeFiles.write(folder.resolve("junit.xml"), Templates.junit(suites));
        WholeFiles.write(folder.resolve("index.html"), Templates.html(page));
    }
}
