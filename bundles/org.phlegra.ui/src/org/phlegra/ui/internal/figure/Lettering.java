package org.phlegra.ui.internal.figure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.phlegra.core.data.Colour;
import org.phlegra.figure.TextStyle;

/** The fonts of one canvas, sized so that text is as long as the layout of figures assumes. */
public final class Lettering {
    private static final String SAMPLE = "Depth 1234.5 Memberships";
    private static final int REMEMBERED = 4000;

    private final Map<TextStyle, Font> fonts = new HashMap<>();
    private final Map<List<Object>, Point> extents = new HashMap<>();

    /** Sets the font for a style, and returns the size of a text in it. */
    Point prepare(GC gc, String text, TextStyle style) {
        TextStyle face = new TextStyle(style.size(), Colour.INK, style.bold(), 0, false);
        Font font = fonts.computeIfAbsent(face, key -> create(gc, key));
        gc.setFont(font);
        if (extents.size() > REMEMBERED) {
            extents.clear();
        }
        return extents.computeIfAbsent(List.of(face, text), key -> gc.stringExtent(text));
    }

    private static Font create(GC gc, TextStyle face) {
        for (int points = (int) face.size(); ; points--) {
            Font font = new Font(gc.getDevice(), "Arial", points, face.bold() ? SWT.BOLD : SWT.NORMAL);
            gc.setFont(font);
            if (points <= 6 || gc.stringExtent(SAMPLE).x <= 1.03 * face.width(SAMPLE)) {
                return font;
            }
            gc.setFont(null);
            font.dispose();
        }
    }

    public void dispose() {
        fonts.values().forEach(Font::dispose);
    }
}
