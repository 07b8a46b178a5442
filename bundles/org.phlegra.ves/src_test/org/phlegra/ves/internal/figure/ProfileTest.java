package org.phlegra.ves.internal.figure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.internal.RegistryService;
import org.phlegra.core.service.AlgorithmService;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.testing.Checkout;
import org.phlegra.testing.Registries;
import org.phlegra.ves.internal.forward.ForwardModel;
import org.phlegra.ves.internal.forward.LayeredEarth;
import org.phlegra.ves.internal.search.Site;

/** Where soundings are put, and what their figures must hold. */
class ProfileTest {
    private static final AlgorithmService SERVICE = new RegistryService(Registries.of("io", "ves"));

    @TempDir
    Path folder;

    /** Returns three soundings of 300, 40 and 1,500 ohm·m, with bases at 2 and 20 m. */
    private Result invert(String places) {
        List<Sounding.Reading> spacings = DoubleStream.iterate(1.5, half -> half < 130, half -> 1.4 * half)
                .mapToObj(half -> new Sounding.Reading(half, 0.5, 1, 0))
                .toList();
        double[] apparent = new ForwardModel(spacings).apparent(LayeredEarth.parse("300,2,40,18,1500"));
        String rows = Stream.of("VES1", "VES2", "VES3")
                .flatMap(name -> IntStream.range(0, apparent.length)
                        .mapToObj(i -> name + "," + spacings.get(i).halfAb() + ",0.5," + apparent[i] + "\n"))
                .collect(Collectors.joining("", "STATION,AB/2,MN/2,RHOA\n", ""));
        Request request = Request.of(Checkout.write(folder.resolve("sheet.csv"), rows))
                .with("layers", "3")
                .with("samples", "0");
        return SERVICE.run(
                "ves",
                places.isEmpty()
                        ? request
                        : request.with(
                                "profile",
                                Checkout.write(folder.resolve("places.csv"), places)
                                        .toString()),
                Progress.NONE);
    }

    private static double[] distances(Result result) {
        Profile profile = result.value(Profile.class).orElseThrow();
        return Stream.of("VES1", "VES2", "VES3")
                .mapToDouble(
                        name -> profile.sites().getOrDefault(name, Site.UNKNOWN).distance())
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"X,Y", "Longitude,Latitude"})
    void degreesAreRecognised(String headings) {
        Result result = invert("SOUNDING," + headings + "\nVES1,30,60\nVES2,30.002,60\nVES3,30.002,60.001\n");
        assertArrayEquals(new double[] {0, 111.2, 222.4}, distances(result), 0.1);
        assertEquals(
                headings.equals("X,Y"),
                result.summary().texts("warnings").toString().contains("in degrees"));
    }

    @Test
    void aNameIsKnownHoweverItIsSpacedAndOneWithoutAPlaceIsLeftOffTheSection() {
        Result result = invert("SOUNDING,DISTANCE\nves-01,0\nVES 2,200\nVES 30,400\n");
        assertArrayEquals(new double[] {0, 200, Double.NaN}, distances(result));
        assertContains(result.summary().texts("warnings"), "places.csv", "no place for VES3");
        assertEquals(
                210,
                result.value(Profile.class)
                        .orElseThrow()
                        .section()
                        .orElseThrow()
                        .x()
                        .end(),
                1e-9);
    }

    @Test
    void minutesAndKilometresAreUnderstoodAndALineThatDoublesBackIsNamed() {
        assertArrayEquals(
                new double[] {0, 92.7, 185.3},
                distances(invert(
                        "SOUNDING,LAT,LON\nVES1,7°30'10''S,5°06'W\nVES2,7°30'13.0''S,5°06'W\nVES3,7°30'16''S,5.1°W\n")),
                0.1);
        Result result = invert("SOUNDING,X (km),Y (km)\nVES1,0,0\nVES2,0.2,0\nVES3,0.1,0\n");
        assertArrayEquals(new double[] {0, 200, 300}, distances(result), 1e-9);
        assertContains(result.summary().texts("warnings"), "doubles back at VES2");
    }

    @Test
    void besideDistancesAMissingFixCostsOnlyTheMap() {
        Result result = invert("SOUNDING,DISTANCE,LATITUDE,LONGITUDE\nVES1,0,1,30\nVES2,90,,\nVES3,200,1,30.002\n");
        assertArrayEquals(new double[] {0, 90, 200}, distances(result));
        assertContains(result.summary().texts("warnings"), "line 3", "there is no map");
    }

    @Test
    void withoutPlacesThereIsNoSectionAndTheAxisHoldsEveryResolvedLayer() {
        Profile profile = invert("").value(Profile.class).orElseThrow();
        assertEquals(Optional.empty(), profile.section());
        assertTrue(CurveFigure.of(profile.soundings().getFirst()).y().end() > 1500);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Station,Latitude (S),Longitude (W)\nVES1,7.5,110.25\nVES2,7.501,110.25\n",
                "Station,Lat S,Lon W\nVES1,7.5,-110.25\nVES2,7.501,-110.25\n",
                "Station,X,Y\nVES1,-7.5,-110.25\nVES2,-7.501,-110.25\n",
                "Station,Latitude,Longitude\nVES1,7.5 S,110.25 W\nVES2,7.501 S,110.25 W\n",
                "Station,Latitude,Longitude\nVES1,S 07°30.000',W 110°15.000'\nVES2,S 07°30.060',W 110°15.000'\n",
                "Sondage;Latitude;Longitude\nVES1;7°30'S;110°15'O\nVES2;7°30'03,6''S;110°15'O\n",
                "ВЭЗ;Широта;Долгота\nVES1;7,5 ю.ш.;110,25 з.д.\nVES2;7,501 ю.ш.;110,25 з.д.\n"
            })
    void theHemisphereIsKeptHoweverItIsWritten(String places) {
        Site second = invert(places).value(Profile.class).orElseThrow().sites().getOrDefault("VES2", Site.UNKNOWN);
        assertEquals(
                "7.50100° S, 110.25000° W", second.coordinates().orElseThrow().toString());
        assertEquals(111.2, second.distance(), 0.1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"SEV,Este,Norte,Cota (m)", "Station,E,N,Z"})
    void aMissingElevationAndASoundingOffTheSectionAreNamed(String headings) {
        Result result = invert(headings + "\nVES1,500000,8500000,120\nVES2,500030,8500040,140\nVES3,500030,8500040,\n");
        assertArrayEquals(new double[] {0, 50, 50}, distances(result), 1e-9);
        assertContains(
                result.summary().texts("warnings"),
                "line 4: it has no elevation, and was given the 140 m",
                "VES3: it is left off the section");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Latitude (N/S),Longitude (E/W)", "Lat (o),Lon (o)", "Latitude (N),Longitude (E)"})
    void otherHeadingsLeaveTheSignAlone(String headings) {
        Profile profile = invert("Station," + headings + "\nVES1,7.5,10\nVES2,7.501,10\n")
                .value(Profile.class)
                .orElseThrow();
        assertEquals(
                "7.50000° N, 10.00000° E",
                profile.sites()
                        .getOrDefault("VES1", Site.UNKNOWN)
                        .coordinates()
                        .orElseThrow()
                        .toString());
    }
}
