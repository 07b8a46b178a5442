package org.phlegra.figure.internal.export;

/** Keeps text as text in HTML and SVG. */
public final class Markup {
    private Markup() {}

    /** Returns text that is safe between tags and in a quoted attribute. What XML forbids becomes a space. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;")
                .replaceAll("[\\p{Cc}\\p{Cs}\\ufffe\\uffff]", " ");
    }
}
