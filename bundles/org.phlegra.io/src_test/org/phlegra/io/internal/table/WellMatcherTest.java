package org.phlegra.io.internal.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phlegra.testing.Checks.assertContains;
import static org.phlegra.testing.Checks.assertRefused;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phlegra.io.internal.Reading;

class WellMatcherTest {
    private static final List<WellIdentity> WELLS = List.of(
            new WellIdentity("16/1-21", "", "", "first"),
            new WellIdentity("L07-01", "", "", "7264"),
            new WellIdentity("15/9-19", "15/9-19 SR", "", "sr"),
            new WellIdentity("FARM 1", "", "05-001-00001", "one"),
            new WellIdentity("FARM 1 (2)", "", "05-099-00777", "two"));

    private final Reading reading = new Reading();

    @ParameterizedTest
    @CsvSource({
        "16_1_21,,16/1-21",
        "16/12-1,,none",
        "16/1-21 A,,none",
        "l7-1,,L07-01",
        "7264,,L07-01",
        "15/9-19SR,,15/9-19",
        "15/9-19 A,,none",
        "Farm #1,,FARM 1",
        "FARM 1,05099007770000,FARM 1 (2)",
        "FARM 1,05-123-45678,none",
        "509900777,,FARM 1 (2)",
        "Old name,0500100001,FARM 1"
    })
    void matchesAcrossSpellingsButNeverAnotherWell(String name, String id, String expected) {
        assertEquals(expected, find(name, Objects.toString(id, "")));
        assertEquals(List.of(), reading.warnings());
    }

    @ParameterizedTest
    @CsvSource({"L0701,L07-01", "NO 16/1-21,16/1-21"})
    void aSimilarNameIsTakenWithAWarning(String name, String expected) {
        assertEquals(expected, find(name, ""));
        assertContains(reading.warnings(), name + " was taken to be the well " + expected);
    }

    @Test
    void aNameThatCouldBeTwoWellsIsRefused() {
        WellMatcher matcher = new WellMatcher(
                new WellDirectory(List.of(WellIdentity.of("A-1"), WellIdentity.of("A 1"))),
                Path.of("t.csv"),
                reading.context());
        assertRefused(() -> matcher.find("A_1", ""), "A_1 could be any of the wells A-1, A 1");
    }

    @Test
    void aNameWithTheIdentifierOfAnotherWellIsRefused() {
        assertRefused(() -> find("FARM 1 (2)", "05-001-00001"), "which is that of FARM 1");
    }

    private String find(String name, String id) {
        return new WellMatcher(new WellDirectory(WELLS), Path.of("t.csv"), reading.context())
                .find(name, id)
                .map(match -> match.well().name())
                .orElse("none");
    }
}
