package org.phlegra.io.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.data.Unit;
import org.phlegra.core.util.Decimals;
import org.phlegra.io.internal.sounding.ProfileFile;
import org.phlegra.io.internal.table.HorizonFile;
import org.phlegra.io.internal.table.IndexFile;
import org.phlegra.io.internal.table.LayersFile;
import org.phlegra.io.internal.table.NamesFile;
import org.phlegra.io.internal.table.PositionsFile;
import org.phlegra.io.internal.table.WellIdentity;
import org.phlegra.io.internal.table.WellListFile;

/** Every kind of table that Phlegra reads: a clean sample, what it means, and how to read one into that text. */
enum TextKind {
    LOGS(
            "WELL,DEPTH,GR\nGrès 1,10.5,45.25\nGrès 1,11,\nGrès 1,11.5,-3.5\n",
            ",m,gAPI",
            "Grès 1: [10.5, 11.0, 11.5] [45.25, NaN, -3.5]",
            (file, reading) -> reading.wells(file).stream()
                    .map(well -> well.name() + ":"
                            + well.curves().stream()
                                    .filter(Curve::isNumeric)
                                    .map(curve -> " " + Arrays.toString(curve.values()))
                                    .collect(Collectors.joining()))),
    INDEX(
            "FACIES,TOP,BASE\nGrès fin,10.5,12\nShale,12,14.25\n",
            ",m,m",
            "Grès fin 10.5 12.0; Shale 12.0 14.25",
            (file, reading) -> reading.index(file, List.of(WellIdentity.of("A"))).stream()
                    .map(IndexFile.Entry::interval)
                    .map(one -> one.name() + " " + one.top() + " " + one.base())),
    NAMES(
            "CODE,FACIES\n1,Grès fin\n2,Shale\n",
            "-,-",
            "1 Grès fin; 2 Shale",
            (file, reading) ->
                    NamesFile.read(file, reading.context()).stream().map(entry -> entry.code() + " " + entry.name())),
    LAYERS(
            "THICKNESS,VP\n100.5,1500\n250,2200.5\n",
            "m,m/s",
            "[100.5, 1500.0]; [250.0, 2200.5]",
            (file, reading) -> LayersFile.read(file, reading.context()).stream().map(Arrays::toString)),
    WELL_LIST(
            "WELL,LITHOLOGY,X,Y\nA 1,Grès,100.5,200\nB,Gravel,300,400.25\n",
            ",,m,m",
            "A 1 Grès 100.5 200.0; B Gravel 300.0 400.25",
            (file, reading) -> WellListFile.read(file, Unit.METRE, reading.context()).stream()
                    .map(entry -> entry.well() + " " + entry.lithology()
                            + entry.place()
                                    .map(at -> " " + at.first() + " " + at.second())
                                    .orElse(""))),
    POSITIONS(
            "WELL,X,Y\nGrès 1,100.5,200\nB,300,400.25\n",
            ",m,m",
            "B[300.0, 400.25]; Grès 1[100.5, 200.0]",
            (file, reading) -> entries(PositionsFile.read(
                    file, List.of(WellIdentity.of("B"), WellIdentity.of("Grès 1")), reading.context()))),
    HORIZON(
            "INLINE,CROSSLINE,TIME\n1,7,500.5\n2,7,750\n",
            ",,ms",
            "[1.0, 2.0]; [7.0, 7.0]; [0.5005, 0.75]",
            (file, reading) -> Stream.of(HorizonFile.read(file, Unit.METRE, reading.context()))
                    .flatMap(horizon -> Stream.of(horizon.first(), horizon.second(), horizon.times()))
                    .map(values -> Arrays.toString(DoubleStream.of(values)
                            .map(value -> Decimals.round(value, 9))
                            .toArray()))),
    PROFILE(
            "SOUNDING,DISTANCE,ELEVATION\nA,0,12.5\nGrès 1,80.5,11\n",
            ",m,m",
            "A[0.0, 12.5]; Grès 1[80.5, 11.0]",
            (file, reading) -> ProfileFile.read(file, reading.context()).entrySet().stream()
                    .map(one -> one.getKey()
                            + List.of(one.getValue().distance(), one.getValue().elevation()))),
    SOUNDING(
            "AB/2,MN/2,RHOA\n1.5,0.5,120.5\n3,0.5,98\n6,0.5,45.25\n",
            "m,m,ohm.m",
            "1.5 0.5 120.5; 3.0 0.5 98.0; 6.0 0.5 45.25",
            (file, reading) -> reading.read(Sounding.class, file).stream()
                    .flatMap(sounding -> sounding.readings().stream())
                    .map(one -> one.halfAb() + " " + one.halfMn() + " " + one.resistivity()));

    final String csv;
    final String units;
    final String meaning;
    private final BiFunction<Path, Reading, Stream<String>> reader;

    TextKind(String csv, String units, String meaning, BiFunction<Path, Reading, Stream<String>> reader) {
        this.csv = csv;
        this.units = units;
        this.meaning = meaning;
        this.reader = reader;
    }

    String read(Path file) {
        return reader.apply(file, new Reading()).collect(Collectors.joining("; "));
    }

    private static Stream<String> entries(Map<String, double[]> map) {
        return map.entrySet().stream().map(entry -> entry.getKey() + Arrays.toString(entry.getValue()));
    }
}
