package ergobench.reports.figure;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.experiments.study.Reference.OnCurve;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PainterTest {
    @ParameterizedTest
    @CsvSource({
        "false, -1.7e308, 1e308",
        "false, 3, 3",
        "false, 1e-320, NaN",
        "true, 0, 1e308",
        "true, 5e-324, 1",
        "true, 0, 2"
    })
    void extremeValuesStillGiveMarkersAndLabelledAxes(
            boolean logarithmic, double first, double second, @TempDir Path folder) throws IOException {
        Figure.Trace trace = new Figure.Trace(
                "trace",
                Style.RED_CIRCLE,
                Figure.Form.MEASURED,
                List.of(new OnCurve(0, first, 0), new OnCurve(1, second, Math.abs(second)), new OnCurve(2, first, 0)));
        byte[] png = new Painter()
                .write(
                        new Figure(
                                "f",
                                "",
                                List.of(new Figure.Panel(
                                        new Figure.Axis("x", logarithmic),
                                        new Figure.Axis("y", logarithmic),
                                        List.of(trace)))),
                        folder)
                .png();
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
        int[] panel = image.getRGB(0, 0, image.getWidth(), 680, null, 0, image.getWidth());
        assertThat(Arrays.stream(panel)
                        .filter(rgb -> rgb == Style.RED_CIRCLE.colour().getRGB())
                        .count())
                .isGreaterThan(20);
        String svg = Files.readString(folder.resolve("f.svg"));
        assertThat(svg).doesNotContain("NaN", "Infinity").contains("Verdana, sans-serif");
        // Two axis names, the legend, and two ticks or more on each axis.
        assertThat(Pattern.compile("<text").matcher(svg).results().count()).isGreaterThanOrEqualTo(7);
    }
}
