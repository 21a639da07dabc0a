package ergobench.reports.figure;

import static java.util.Objects.requireNonNull;

import ergobench.experiments.results.OutputFolder;
import ergobench.experiments.text.TextFiles;
import ergobench.experiments.text.WholeFiles;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.Size2D;
import org.jfree.data.Range;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Lays out figures and draws them, with a font of its own, so that a machine needs none. */
public final class Painter {
    private static final int WIDTH = 960;
    private static final int LONE_PANEL_WIDTH = 640;
    private static final int PANEL_HEIGHT = 350;
    private static final int PIXELS_PER_POINT = 2;

    private final Charts charts = new Charts(font());

    /** A figure as a PNG, and the width in points at which its text has the intended size. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Drawn(byte[] png, int width) {}

    /** Writes NAME.png and NAME.svg into the folder. */
    public Drawn write(HeatTable table, Path folder) {
        HeatLayout layout = new HeatLayout(table, charts.font());
        return write(table.name(), layout.size(), layout::draw, folder);
    }

    /** Writes NAME.png and NAME.svg into the folder. */
    public Drawn write(Figure figure, Path folder) {
        List<JFreeChart> panels = figure.panels().stream().map(charts::chart).toList();
        LegendTitle legend = charts.legend(figure);
        int width = panels.size() == 1 ? LONE_PANEL_WIDTH : WIDTH;
        Size2D legendSize = legend.arrange(
                canvas(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB)),
                new RectangleConstraint(new Range(0, width - 20), new Range(0, 4000)));
        int top = (panels.size() + 1) / 2 * PANEL_HEIGHT;
        Dimension size = new Dimension(width, top + (int) legendSize.height + 10);
        Consumer<Graphics2D> drawing = graphics -> {
            double panelWidth = panels.size() == 1 ? width : width / 2.0;
            for (int i = 0; i < panels.size(); i++) {
                int row = i / 2;
                Rectangle2D area =
                        new Rectangle2D.Double(i % 2 * panelWidth, row * PANEL_HEIGHT, panelWidth, PANEL_HEIGHT);
                panels.get(i).draw(graphics, area);
            }
            double left = (width - legendSize.width) / 2;
            legend.draw(graphics, new Rectangle2D.Double(left, top + 2, legendSize.width, legendSize.height));
        };
        return write(figure.name(), size, drawing, folder);
    }

    private static Drawn write(String name, Dimension size, Consumer<Graphics2D> content, Path folder) {
        Path vector = folder.resolve(name + ".svg");
        Path raster = folder.resolve(name + ".png");
        // The SVG is written first, and its signature vouches for both.
        OutputFolder.requireOurs(Files.exists(vector) ? vector : raster, OutputFolder.SIGNATURE);
        Consumer<Graphics2D> drawing = graphics -> {
            graphics.setPaint(Color.WHITE);
            graphics.fillRect(0, 0, size.width, size.height);
            content.accept(graphics);
        };
        try {
            byte[] png = png(size, drawing);
            WholeFiles.write(vector, svg(size, drawing));
            WholeFiles.write(raster, png);
            return new Drawn(png, size.width);
        } catch (IOException | ParserConfigurationException e) {
            throw new IllegalStateException("cannot draw " + name, e);
        }
    }

    private static byte[] png(Dimension size, Consumer<Graphics2D> drawing) throws IOException {
        BufferedImage image = new BufferedImage(
                size.width * PIXELS_PER_POINT, size.height * PIXELS_PER_POINT, BufferedImage.TYPE_INT_RGB);
        drawing.accept(canvas(image));
        javax.imageio.ImageIO.setUseCache(false);
        return ChartUtils.encodeAsPNG(image);
    }

    private static Graphics2D canvas(BufferedImage image) {
        Graphics2D graphics = image.createGraphics();
        graphics.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        return graphics;
    }

    private static String svg(Dimension size, Consumer<Graphics2D> drawing)
            throws IOException, ParserConfigurationException {
        Document document = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .getDOMImplementation()
                .createDocument("http://www.w3.org/2000/svg", "svg", null);
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
        context.setComment(OutputFolder.SIGNATURE);
        context.setPrecision(2);
        SVGGraphics2D graphics = new SVGGraphics2D(context, false);
        graphics.setSVGCanvasSize(size);
        drawing.accept(graphics);
        Element root = graphics.getRoot();
        root.setAttribute("viewBox", "0 0 " + size.width + " " + size.height);
        StringWriter text = new StringWriter();
        graphics.stream(root, text, false, true);
        return text.toString()
                .replaceFirst("(?s)<!DOCTYPE.*?>\\s*", "")
                .replace("font-family=\"'DejaVu Sans'\"", "font-family=\"DejaVu Sans, Verdana, sans-serif\"");
    }

    private static Font font() {
        System.setProperty("java.awt.headless", "true");
        try (InputStream in = requireNonNull(Painter.class.getResourceAsStream("/ergobench/fonts/DejaVuSans.ttf"))) {
            if (System.getProperty("os.name").equals("Linux") && System.getProperty("sun.awt.fontconfig") == null) {
                // Without this, Java asks fontconfig for the system's fonts, and fails where there are none.
                Path empty = Files.createTempFile("ergobench-fonts", ".properties");
                empty.toFile().deleteOnExit();
                Files.writeString(empty, "version=1\nsequence.allfonts=default\n");
                System.setProperty("sun.awt.fontconfig", empty.toString());
            }
            return Font.createFont(Font.TRUETYPE_FONT, in);
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "cannot unpack the figures' font into the temporary folder: " + TextFiles.reason(e), e);
        } catch (FontFormatException e) {
            throw new IllegalStateException(e);
        }
    }
}
