package org.phlegra.io.internal.las;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.phlegra.core.data.InputException;
import org.phlegra.core.util.Decimals;
import org.phlegra.io.internal.text.Limits;

/**
 * A part of a LAS file that begins with a tilde.
 *
 * @param title the first word after the tilde, in upper case
 * @param definition the title that stands after a bar, as that of the section which lists its columns; or empty
 * @param line the line of the title, counted from 1
 * @param start where the content begins in the file's text
 * @param end where the content ends
 */
record Section(String title, String definition, int line, int start, int end) {

    /** What a section holds. */
    enum Role {
        VERSION,
        WELL,
        PARAMETERS,
        CURVES,
        DATA,
        OTHER
    }

    static List<Section> findAll(String text) {
        List<Section> sections = new ArrayList<>();
        int line = 0;
        for (int at = 0, end; at < text.length(); at = end + 1) {
            end = endOfLine(text, at);
            line++;
            int first = firstVisible(text, at, end);
            if (first < end && text.charAt(first) == '~') {
                if (!sections.isEmpty()) {
                    Section open = sections.removeLast();
                    sections.add(new Section(open.title, open.definition, open.line, open.start, at));
                }
                String heading = text.substring(first + 1, end).strip().toUpperCase(Locale.ROOT);
                String definition = heading.contains("|")
                        ? heading.substring(heading.indexOf('|') + 1).strip()
                        : "";
                int start = Math.min(end + 1, text.length());
                sections.add(new Section(heading.split("[\\s|]", 2)[0], definition, line, start, text.length()));
            }
        }
        return sections;
    }

    static int endOfLine(String text, int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }

    static int firstVisible(String text, int from, int end) {
        int at = from;
        while (at < end && text.charAt(at) <= ' ') {
            at++;
        }
        return at;
    }

    /** Before LAS 3.0 only the first letter counts; since then ~Core_Definition is no ~Curve section. */
    Role role() {
        String name = title.replaceFirst("\\[\\d+]$", "");
        if (name.equals("LOG_DEFINITION") || name.matches("C[A-Z]*|CURVES?_.*") && !name.equals("CORE")) {
            return Role.CURVES;
        }
        if (name.equals("LOG_DATA") || name.matches("A[A-Z]*|ASCII_.*")) {
            return Role.DATA;
        }
        if (name.matches("LOG_PARAMETERS?|P|PAR[A-Z]*|PARAMETERS?_(?!DATA|DEFINITION).*")) {
            return Role.PARAMETERS;
        }
        if (name.matches(".*_(DATA|DEFINITION|PARAMETER)")) {
            return Role.OTHER;
        }
        return name.startsWith("V") ? Role.VERSION : name.startsWith("W") ? Role.WELL : Role.OTHER;
    }

    /** Returns the section that lists the columns of this one: the one that it names, or else the one whose title is like its own. */
    Optional<Section> definitionAmong(List<Section> sections) {
        return Stream.of(
                        definition,
                        title.replace("_DATA", "_DEFINITION"),
                        title.replaceFirst("_DATA.*", "_DEFINITION"),
                        title + "_DEFINITION")
                .filter(wanted -> !wanted.equals(title))
                .flatMap(wanted -> sections.stream().filter(section -> section.title.equals(wanted)))
                .findFirst();
    }

    /** Returns the lines that are neither blank nor comments. */
    Stream<String> lines(Path file, String text) {
        List<String> all = text.substring(start, end)
                .lines()
                .map(content -> content.strip().startsWith("#") ? "" : content.strip())
                .toList();
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).length() > Limits.HEADER_LINE) {
                throw InputException.at(
                        file,
                        line + 1L + i,
                        "a line of the header can have at most " + Decimals.count(Limits.HEADER_LINE, "character"));
            }
        }
        return all.stream().filter(content -> !content.isEmpty());
    }
}
