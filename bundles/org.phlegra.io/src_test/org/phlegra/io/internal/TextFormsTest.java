package org.phlegra.io.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.phlegra.testing.Checkout;

/** Every kind of table, in every form in which people save one, means what its clean form does. */
class TextFormsTest {

    @TempDir
    Path folder;

    private static Map<String, String> layouts(TextKind kind) {
        String header = kind.csv.lines().findFirst().orElseThrow();
        String rows = kind.csv.substring(header.length());
        String titled = "Survey of 2024, north field\nOperator: none\n\n" + header + "\n" + kind.units
                + rows.replace("\n", "\n,,\n");
        Map<String, String> forms = new LinkedHashMap<>();
        forms.put("clean", kind.csv);
        forms.put("mark", "\ufeff" + kind.csv);
        forms.put("Windows", kind.csv.replace("\n", "\r\n") + "\u001a");
        forms.put("old Mac", kind.csv.strip().replace('\n', '\r'));
        forms.put("tabs", kind.csv.replace(',', '\t'));
        forms.put("semicolons", kind.csv.replace(',', ';'));
        forms.put("decimal commas", kind.csv.replace(',', ';').replace('.', ','));
        forms.put("quoted decimal commas", kind.csv.replaceAll("(-?\\d+)\\.(\\d+)", "\"$1,$2\""));
        forms.put("titles", "Survey of 2024, north field\nOperator: none\n\n" + kind.csv);
        forms.put("units", header + "\n" + kind.units + rows);
        forms.put("empty rows", "\n" + kind.csv.replace("\n", "\n\n,,\n"));
        forms.put("case and spacing", " " + header.toLowerCase(Locale.ROOT).replace(",", " ,  ") + rows);
        forms.put(
                "all at once",
                titled.replace(',', ';').replaceAll("(\\d)\\.", "$1,").replace("\n", "\r\n"));
        return forms;
    }

    static Stream<Arguments> forms() {
        return Stream.of(TextKind.values())
                .flatMap(kind -> Stream.of(
                                layouts(kind).entrySet().stream()
                                        .map(form -> Arguments.of(
                                                kind,
                                                form.getKey() + ".csv",
                                                form.getValue().getBytes(StandardCharsets.UTF_8))),
                                Stream.of("UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252")
                                        .map(name -> Arguments.of(
                                                kind, name + ".txt", kind.csv.getBytes(Charset.forName(name)))),
                                Stream.of("clean", "titles", "units")
                                        .flatMap(name -> Stream.of(
                                                Arguments.of(
                                                        kind,
                                                        name + ".xls",
                                                        Books.xls(layouts(kind).get(name))),
                                                Arguments.of(
                                                        kind,
                                                        name + ".xlsx",
                                                        Books.xlsx(layouts(kind).get(name))))))
                        .flatMap(Function.identity()));
    }

    @Test
    void aHorizonsMarkForAMissingPickIsKnownInAnyUnit() {
        Path file = Checkout.write(
                folder.resolve("h.csv"), "INLINE,CROSSLINE,TWT (ms)\n1,7,-500.5\n5,5,-999.25\n2,7,-750\n");
        assertEquals(TextKind.HORIZON.meaning, TextKind.HORIZON.read(file));
    }

    @ParameterizedTest(name = "{0}, {1}")
    @MethodSource("forms")
    void meansWhatTheCleanFileDoesInAnyLocale(TextKind kind, String name, byte[] content) {
        Path file = Checkout.write(folder.resolve(name), content);
        Locale usual = Locale.getDefault();
        try {
            for (Locale locale : List.of(usual, Locale.GERMANY, Locale.of("tr", "TR"))) {
                Locale.setDefault(locale);
                assertEquals(kind.meaning, kind.read(file), locale.toString());
            }
        } finally {
            Locale.setDefault(usual);
        }
    }
}
