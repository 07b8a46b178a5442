package org.phlegra.ui.internal.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** The text of a paragraph, a heading or a cell, with its styles and links. */
final class Prose {

    private final StringBuilder text = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();

    Prose(Node block, boolean bold) {
        StyleRange plain = new StyleRange();
        plain.fontStyle = bold ? SWT.BOLD : SWT.NORMAL;
        addChildren(block, plain);
    }

    private void addChildren(Node parent, StyleRange outer) {
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            StyleRange style = (StyleRange) outer.clone();
            switch (node) {
                case Text words -> add(words.getLiteral(), style);
                case SoftLineBreak space -> add(" ", style);
                case Code code -> {
                    style.font = JFaceResources.getTextFont();
                    add(code.getLiteral(), style);
                }
                case Link link -> {
                    style.underline = true;
                    style.underlineStyle = SWT.UNDERLINE_LINK;
                    style.data = link.getDestination();
                }
                case StrongEmphasis strong -> style.fontStyle |= SWT.BOLD;
                case Emphasis emphasis -> style.fontStyle |= SWT.ITALIC;
                default -> {}
            }
            addChildren(node, style);
        }
    }

    private void add(String words, StyleRange style) {
        style.start = text.length();
        style.length = words.length();
        text.append(words);
        styles.add(style);
    }

    String text() {
        return text.toString();
    }

    /** Returns a control that shows it, and tells where a clicked link leads. */
    StyledText show(Composite parent, Consumer<String> follow) {
        StyledText control = new StyledText(parent, SWT.WRAP | SWT.READ_ONLY);
        control.setCaret(null);
        control.setText(text());
        control.setStyleRanges(styles.toArray(StyleRange[]::new));
        control.addListener(SWT.MouseUp, event -> linkAt(control, event).ifPresent(follow));
        control.addListener(
                SWT.MouseMove,
                event -> control.setCursor(event.display.getSystemCursor(
                        linkAt(control, event).isPresent() ? SWT.CURSOR_HAND : SWT.CURSOR_ARROW)));
        return control;
    }

    private Optional<String> linkAt(StyledText control, Event event) {
        int offset = control.getOffsetAtPoint(new Point(event.x, event.y));
        return styles.stream()
                .filter(style -> style.data != null && offset >= style.start && offset < style.start + style.length)
                .map(style -> (String) style.data)
                .findFirst();
    }
}
