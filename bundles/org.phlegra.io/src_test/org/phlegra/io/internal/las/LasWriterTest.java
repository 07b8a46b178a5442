package org.phlegra.io.internal.las;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.HeaderItem;
import org.phlegra.core.data.LasWriter;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.output.Staging;
import org.phlegra.io.internal.Reading;
import org.phlegra.testing.Checkout;

class LasWriterTest {
    @TempDir
    Path folder;

    private Well writeAndRead(Well well) {
        Path file = folder.resolve("w.las");
        Staging.replace(file, out -> LasWriter.write(well, List.of("~A note", "two\nlines"), out));
        Reading reading = new Reading();
        Well read = reading.well(file);
        assertEquals(List.of(), reading.warnings());
        return read;
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 500})
    void everyValueReadsBack(int rows) {
        Random random = new Random(rows);
        double[] values = DoubleStream.generate(() -> random.nextInt(9) == 0
                        ? Double.NaN
                        : random.nextGaussian() * Math.pow(10, random.nextInt(-20, 20)))
                .limit(rows)
                .toArray();
        Well well = Well.of(
                "A:1 <#>",
                List.of(
                        Curve.of(
                                "DEPT",
                                Unit.of(".1IN"),
                                random.doubles(rows).sorted().toArray()),
                        Curve.of("X", Unit.of("ohm.m"), values)));
        assertEquals(Reading.content(well), Reading.content(writeAndRead(well)));
    }

    @Test
    void textAndAReadingOfTheUsualMarkerSurvive() {
        Well well = Well.of(
                "W",
                List.of(
                        Curve.of("DEPT", Unit.METRE, 1, 2, 3),
                        Curve.of("Z", Unit.METRE, -999.1, -999.25, Double.NaN),
                        Curve.ofText("ROCK", Unit.NONE, List.of("fine sand", "", "it's shale"))));
        assertEquals(Reading.content(well), Reading.content(writeAndRead(well)));
    }

    @Test
    void theStepIsZeroUnlessItIsRegular() {
        writeAndRead(Well.of("W", List.of(Curve.of("DEPT", Unit.METRE, 100.3, 100.2, 100.1))));
        assertTrue(Checkout.read(folder.resolve("w.las")).matches("(?s).*STEP +\\.m +-0\\.1 .*"));
        writeAndRead(Well.of("W", List.of(Curve.of("DEPT", Unit.METRE, 1, 2, 4))));
        assertTrue(Checkout.read(folder.resolve("w.las")).matches("(?s).*STEP +\\.m +0 .*"));
    }

    @Test
    void namesakesKeepTheirApiCodesIfTheirDescriptionsDiffer() {
        Path file = Checkout.write(
                folder.resolve("api.las"),
                "~V\n~C\nDEPT.M :\nGR. 07 310 : Wireline\nGR. 45 310 : While drilling\n~A\n1 2 3\n");
        assertEquals(
                List.of("07 310 Wireline", "45 310 While drilling"),
                writeAndRead(new Reading().well(file)).headerItems().stream()
                        .filter(item -> item.section() == HeaderItem.Section.CURVE)
                        .map(item -> item.value() + " " + item.description())
                        .toList());
    }

    @Test
    void curvesKeepTheirApiCodes() {
        Path file = Checkout.write(
                folder.resolve("api.las"),
                "~V\n~C\nDEPT.M :\nGR.GAPI 07 310 01 00 : Gamma\nX. 1 :\nX. 2 :\n~A\n1 2 3 4\n");
        assertEquals(
                List.of(new HeaderItem(HeaderItem.Section.CURVE, "GR", "GAPI", "07 310 01 00", "Gamma")),
                writeAndRead(new Reading().well(file)).headerItems().stream()
                        .filter(item -> item.section() == HeaderItem.Section.CURVE)
                        .toList());
    }
}
