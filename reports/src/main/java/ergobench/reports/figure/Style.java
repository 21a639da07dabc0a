package ergobench.reports.figure;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;

/** A colour and a marker. No two share a marker, so a figure can be read in grey. The first four are the paper's. */
public enum Style {
    BLACK_CROSS(0x000000, false),
    BLUE_DOT(0x1f4fd8, true),
    GREEN_TRIANGLE(0x11863b, true),
    RED_CIRCLE(0xd62222, false),
    ORANGE_SQUARE(0xd97a00, true),
    PURPLE_DIAMOND(0x8036b3, false),
    TEAL_WEDGE(0x00868b, false),
    BROWN_PLUS(0x7a4b22, false),
    PINK_SQUARE(0xcc3d8f, false),
    NAVY_DIAMOND(0x1b2a66, true),
    OLIVE_TRIANGLE(0x77770a, false),
    GREY_WEDGE(0x666666, true),
    MAROON_STAR(0x8b1a3a, true),
    SLATE_BOW(0x3d5a73, false),
    FOREST_HOURGLASS(0x1d4d2b, true),
    RUST_ARROW(0xa8480f, false),
    INDIGO_ARROW(0x4b2e9e, true);

    private final int rgb;
    private final boolean filled;

    Style(int rgb, boolean filled) {
        this.rgb = rgb;
        this.filled = filled;
    }

    public static Style number(int index) {
        return values()[index % values().length];
    }

    /** The paper's marker, for one of its four dynamics. */
    public static Optional<Style> ofThePaper(String dynamics) {
        int index = List.of("gradient", "hmc", "ohzeki-ichiki", "hybrid").indexOf(dynamics);
        return index < 0 ? Optional.empty() : Optional.of(number(index));
    }

    Color colour() {
        return new Color(rgb);
    }

    boolean filled() {
        return filled;
    }

    Shape marker() {
        return switch (this) {
            case BLACK_CROSS -> path(false, -3, -3, 3, 3, 0, 0, -3, 3, 3, -3);
            case BROWN_PLUS -> path(false, -4, 0, 4, 0, 0, 0, 0, 4, 0, -4);
            case BLUE_DOT -> new Ellipse2D.Double(-2, -2, 4, 4);
            case RED_CIRCLE -> new Ellipse2D.Double(-3.4, -3.4, 6.8, 6.8);
            case GREEN_TRIANGLE, OLIVE_TRIANGLE -> path(true, 0, -3.6, 3.2, 2.2, -3.2, 2.2);
            case TEAL_WEDGE, GREY_WEDGE -> path(true, 0, 3.8, 3.4, -2.3, -3.4, -2.3);
            case ORANGE_SQUARE, PINK_SQUARE -> new Rectangle2D.Double(-2.6, -2.6, 5.2, 5.2);
            case PURPLE_DIAMOND, NAVY_DIAMOND -> path(true, 0, -3.8, 3.8, 0, 0, 3.8, -3.8, 0);
            case MAROON_STAR ->
                path(
                        true, 0, -4.6, 1, -1.4, 4.4, -1.4, 1.7, 0.6, 2.7, 3.7, 0, 1.8, -2.7, 3.7, -1.7, 0.6, -4.4, -1.4,
                        -1, -1.4);
            case SLATE_BOW -> path(true, -4, -3, 4, 3, 4, -3, -4, 3);
            case FOREST_HOURGLASS -> path(true, -2.8, -3.6, 2.8, 3.6, -2.8, 3.6, 2.8, -3.6);
            case RUST_ARROW -> path(true, 4.6, 0, -3, 2.8, -3, -2.8);
            case INDIGO_ARROW -> path(true, -4.6, 0, 3, 2.4, 3, -2.4);
        };
    }

    private static Shape path(boolean closed, double... corners) {
        Path2D path = new Path2D.Double();
        path.moveTo(corners[0], corners[1]);
        for (int i = 2; i < corners.length; i += 2) {
            path.lineTo(corners[i], corners[i + 1]);
        }
        if (closed) {
            path.closePath();
        }
        return path;
    }
}
