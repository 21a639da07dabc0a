package ergobench.reports.figure;

import ergobench.reports.figure.HeatTable.Sheet;
import ergobench.reports.figure.HeatTable.Strip;
import ergobench.reports.figure.HeatTable.Tile;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures and draws a {@link HeatTable}. Its columns are as wide as their text needs. */
final class HeatLayout {
    private static final int MOST_COLUMNS = 12;
    private static final int ROW = 22;
    private static final int LINE = 14;
    private static final int TITLE = 30;
    private static final int MARGIN = 10;
    private static final int MARKER = 22;
    private static final int PADDING = 8;
    private static final int NARROWEST_COLUMN = 74;

    /** From this ratio on, a cell is as pale as it gets. */
    private static final double PALEST_RATIO = 10;

    private static final Color DARKEST = new Color(0x5b9bd8);
    private static final Color PALEST = new Color(0xfbfdff);
    private static final Color UNMEASURED = new Color(0xececec);
    private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);

    private final Font small;
    private final Font large;
    private final List<Sheet> sheets;
    private final double labelWidth;
    private final double columnWidth;

    HeatLayout(HeatTable table, Font font) {
        small = font.deriveFont(11.5f);
        large = font.deriveFont(14f);
        sheets = table.sheets().stream().flatMap(HeatLayout::inParts).toList();
        List<Strip> rows =
                sheets.stream().flatMap(sheet -> sheet.rows().stream()).toList();
        labelWidth = MARKER + widest(rows.stream().map(row -> Charts.shorten(row.label())), small) + PADDING;
        columnWidth = Math.max(
                NARROWEST_COLUMN,
                PADDING
                        + widest(
                                rows.stream()
                                        .flatMap(row -> row.tiles().stream())
                                        .map(Tile::text),
                                small));
    }

    /** A sheet that is too wide for a page goes on below. */
    private static Stream<Sheet> inParts(Sheet sheet) {
        int count = sheet.columns().size();
        return IntStream.iterate(0, from -> from < count, from -> from + MOST_COLUMNS)
                .mapToObj(from -> {
                    int to = Math.min(count, from + MOST_COLUMNS);
                    return new Sheet(
                            sheet.title(),
                            sheet.columns().subList(from, to),
                            sheet.rows().stream()
                                    .map(row -> new Strip(
                                            row.label(),
                                            row.marker(),
                                            row.outlined(),
                                            row.tiles().subList(from, to)))
                                    .toList());
                });
    }

    Dimension size() {
        double width = widest(sheets.stream().map(Sheet::title), large);
        int height = 0;
        for (Sheet sheet : sheets) {
            width = Math.max(width, labelWidth + columnWidth * sheet.columns().size());
            height += heightOf(sheet);
        }
        return new Dimension((int) Math.ceil(width) + 2 * MARGIN, height);
    }

    private int heightOf(Sheet sheet) {
        return TITLE + headingsOf(sheet) + ROW * sheet.rows().size() + MARGIN;
    }

    private int headingsOf(Sheet sheet) {
        return LINE
                        * sheet.columns().stream()
                                .mapToInt(name -> lines(name).size())
                                .max()
                                .orElse(0)
                + 6;
    }

    void draw(Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        int top = 0;
        for (Sheet sheet : sheets) {
            draw(graphics, sheet, top);
            top += heightOf(sheet);
        }
    }

    private void draw(Graphics2D graphics, Sheet sheet, int top) {
        graphics.setPaint(Color.BLACK);
        graphics.setFont(large);
        graphics.drawString(sheet.title(), MARGIN, top + TITLE - PADDING);
        graphics.setFont(small);
        int firstRow = top + TITLE + headingsOf(sheet);
        for (int column = 0; column < sheet.columns().size(); column++) {
            List<String> lines = lines(sheet.columns().get(column));
            for (int line = 0; line < lines.size(); line++) {
                centre(graphics, lines.get(line), column, firstRow - 6 - LINE * (lines.size() - 1 - line));
            }
        }
        for (int row = 0; row < sheet.rows().size(); row++) {
            draw(graphics, sheet.rows().get(row), firstRow + ROW * row);
        }
    }

    private void draw(Graphics2D graphics, Strip row, int top) {
        int baseline = top + ROW - 7;
        for (int column = 0; column < row.tiles().size(); column++) {
            Tile tile = row.tiles().get(column);
            graphics.setPaint(tile.ratio().map(HeatLayout::shade).orElse(UNMEASURED));
            graphics.fill(new Rectangle2D.Double(leftOf(column) + 0.5, top + 0.5, columnWidth - 1, ROW - 1));
            graphics.setPaint(Color.BLACK);
            centre(graphics, tile.text(), column, baseline);
        }
        graphics.drawString(Charts.shorten(row.label()), MARGIN + MARKER, baseline);
        graphics.setStroke(new BasicStroke(1.2f));
        if (row.outlined()) {
            graphics.draw(
                    new Rectangle2D.Double(MARGIN, top + 0.6, leftOf(row.tiles().size()) - MARGIN, ROW - 1.2));
        }
        row.marker().ifPresent(style -> {
            Shape marker = AffineTransform.getTranslateInstance(MARGIN + MARKER / 2.0, top + ROW / 2.0)
                    .createTransformedShape(style.marker());
            graphics.setPaint(style.colour());
            graphics.draw(marker);
            if (style.filled()) {
                graphics.fill(marker);
            }
        });
    }

    private static Color shade(double ratio) {
        double paleness = Math.min(1, StrictMath.log(ratio) / StrictMath.log(PALEST_RATIO));
        IntBinaryOperator mix = (dark, pale) -> (int) Math.round(dark + paleness * (pale - dark));
        return new Color(
                mix.applyAsInt(DARKEST.getRed(), PALEST.getRed()),
                mix.applyAsInt(DARKEST.getGreen(), PALEST.getGreen()),
                mix.applyAsInt(DARKEST.getBlue(), PALEST.getBlue()));
    }

    /** A heading breaks after a sign where it can, and otherwise where the column ends. */
    private List<String> lines(String heading) {
        List<String> lines = new ArrayList<>();
        String rest = Charts.shorten(heading);
        while (!rest.isEmpty()) {
            int end = rest.length();
            while (end > 1 && widthOf(rest.substring(0, end), small) > columnWidth - 2) {
                end = rest.offsetByCodePoints(end, -1);
            }
            int afterASign =
                    rest.substring(0, end).replaceFirst("[^-_ ,=\\[]*$", "").length();
            end = end < rest.length() && afterASign > 0 ? afterASign : end;
            lines.add(rest.substring(0, end));
            rest = rest.substring(end);
        }
        return lines;
    }

    private double leftOf(int column) {
        return MARGIN + labelWidth + columnWidth * column;
    }

    private void centre(Graphics2D graphics, String text, int column, int baseline) {
        graphics.drawString(text, (float) (leftOf(column) + (columnWidth - widthOf(text, small)) / 2), baseline);
    }

    private static double widest(Stream<String> texts, Font font) {
        return texts.mapToDouble(text -> widthOf(text, font)).max().orElse(0);
    }

    private static double widthOf(String text, Font font) {
        return font.getStringBounds(text, METRICS).getWidth();
    }
}
