package org.phlegra.io.internal.las;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.HeaderItem;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.FileNames;
import org.phlegra.io.internal.text.DecimalMark;

/** What the sections of a LAS file say about its version, its well and its logging. */
final class LasHeader {
    private static final Pattern API_CODE = Pattern.compile("\\d[\\d -]*");
    private static final Set<String> INDEX_ITEMS = Set.of("STRT", "STOP", "STEP", "NULL");

    private final Path file;
    private final String text;
    private final List<Section> sections;
    private final Map<String, HeaderLine> version;
    private final Map<String, HeaderLine> wellItems;

    LasHeader(Path file, String text, List<Section> sections) {
        this.file = file;
        this.text = text;
        this.sections = sections;
        this.version = items(Section.Role.VERSION);
        this.wellItems = items(Section.Role.WELL);
    }

    private Stream<String> lines(Predicate<Section> wanted) {
        return sections.stream().filter(wanted).flatMap(section -> section.lines(file, text));
    }

    private Map<String, HeaderLine> items(Section.Role role) {
        Map<String, HeaderLine> items = new LinkedHashMap<>();
        lines(section -> section.role() == role)
                .map(HeaderLine::parse)
                .forEach(item -> items.putIfAbsent(item.key(), item));
        return items;
    }

    char separator() {
        return switch (setting("DLM")) {
            case "COMMA" -> ',';
            case "TAB" -> '\t';
            case "SEMICOLON" -> ';';
            default -> ' ';
        };
    }

    boolean isWrapped() {
        return setting("WRAP").startsWith("Y");
    }

    private String setting(String key) {
        HeaderLine item = version.get(key);
        return item == null ? "" : (item.value().isEmpty() ? item.unit() : item.value()).toUpperCase(Locale.ROOT);
    }

    /** A number that touches the dot, as in {@code NULL.-999.25}, stands where the unit should. */
    double number(String key) {
        HeaderLine item = wellItems.get(key);
        return item == null ? Double.NaN : DecimalMark.parseEither(item.value().isEmpty() ? item.unit() : item.value());
    }

    Unit unitOfStart() {
        HeaderLine start = wellItems.get("STRT");
        return start != null && Unit.of(start.unit()).isKnown() ? Unit.of(start.unit()) : Unit.NONE;
    }

    /** Returns a well of some curves, with the name and all else that the header gives. */
    Well wellOf(List<Curve> curves, List<HeaderLine> definitions) {
        Map<String, String> facts = new LinkedHashMap<>();
        List<HeaderItem> items = new ArrayList<>();
        for (HeaderLine written : wellItems.values()) {
            HeaderLine item = setting("VERS").startsWith("1") && hasValueLast(written)
                    ? new HeaderLine(written.mnemonic(), written.unit(), written.description(), written.value())
                    : written.withColonsInName();
            if (!item.value().isEmpty() && !item.key().isEmpty() && !INDEX_ITEMS.contains(item.key())) {
                facts.put(item.key(), Unit.of(item.unit()).isKnown() ? item.value() + " " + item.unit() : item.value());
                items.add(item(HeaderItem.Section.WELL, item));
            }
        }
        lines(section -> section.role() == Section.Role.PARAMETERS)
                .map(HeaderLine::parse)
                .forEach(line -> items.add(item(HeaderItem.Section.PARAMETER, line)));
        definitions.stream()
                .filter(line -> API_CODE.matcher(line.value()).matches())
                .forEach(line -> items.add(item(HeaderItem.Section.CURVE, line)));
        // Remarks are free text, so the limit on a line of the header is not theirs.
        sections.stream()
                .filter(section -> section.title().matches("O|OTHER.*"))
                .flatMap(section ->
                        text.substring(section.start(), section.end()).lines())
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .forEach(line -> items.add(new HeaderItem(HeaderItem.Section.OTHER, "", "", line, "")));
        return Well.of(facts.getOrDefault("WELL", facts.getOrDefault("UWI", FileNames.stem(file))), curves)
                .withHeader(facts)
                .withHeaderItems(items);
    }

    private static HeaderItem item(HeaderItem.Section section, HeaderLine line) {
        return new HeaderItem(section, line.mnemonic(), line.unit(), line.value(), line.plainDescription());
    }

    /** LAS 1.2 puts a well's facts after the colon, but many files that claim 1.2 do as 2.0 does. */
    private boolean hasValueLast(HeaderLine item) {
        HeaderLine well = wellItems.getOrDefault("WELL", item);
        return !well.description().matches("(?i)(well( ?name)?)?")
                || well.value().matches("(?i)well( ?name)?");
    }
}
