package org.phlegra.figure.internal.export;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;

/** Liberation Sans, which PDFBox carries. It covers Latin, Greek and Cyrillic, and has no bold face. */
final class Typeface {
    /** The width of the outline that makes text bold, as a share of its size. */
    static final double BOLD_OUTLINE = 0.04;

    private static final String RESOURCE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    private Typeface() {}

    static TrueTypeFont open() throws IOException {
        try (InputStream in = PDDocument.class.getResourceAsStream(RESOURCE)) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(Objects.requireNonNull(in, RESOURCE)));
            // Ligatures would only make the text of a PDF harder to search.
            font.setEnableGsub(false);
            return font;
        }
    }

    /** Returns the text with a question mark for each character that the font lacks. */
    static String drawable(String text, TrueTypeFont font) throws IOException {
        StringBuilder drawable = new StringBuilder();
        for (int character : text.replaceAll("\\p{Cc}", " ").codePoints().toArray()) {
            drawable.appendCodePoint(font.getUnicodeCmapLookup().getGlyphId(character) == 0 ? '?' : character);
        }
        return drawable.toString();
    }
}
