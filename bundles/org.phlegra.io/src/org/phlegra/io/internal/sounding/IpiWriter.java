package org.phlegra.io.internal.sounding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.util.Decimals;

/**
 * Writes Schlumberger and Wenner soundings as .dat files of IPI2Win. Such a file has one list of spacings, of which each
 * sounding uses the first so many, and one value at each.
 */
public final class IpiWriter {

    private record Curve(String name, boolean wenner, List<Double> spacings, List<Double> resistivities) {}

    private IpiWriter() {}

    /** Returns the text of as many files as the soundings need. Other arrays, and readings that are not in use, are left out. */
    public static List<String> texts(List<Sounding> soundings) {
        List<List<Curve>> files = new ArrayList<>();
        for (Sounding sounding : soundings.stream()
                .filter(one -> one.isSymmetric() && !one.used().isEmpty())
                .toList()) {
            Curve curve = curve(sounding);
            files.stream()
                    .filter(file -> file.stream().allMatch(other -> canShare(curve, other)))
                    .findFirst()
                    .ifPresentOrElse(file -> file.add(curve), () -> files.add(new ArrayList<>(List.of(curve))));
        }
        return files.stream().map(IpiWriter::text).toList();
    }

    private static boolean canShare(Curve one, Curve other) {
        int common = Math.min(one.spacings.size(), other.spacings.size());
        return one.wenner == other.wenner && one.spacings.subList(0, common).equals(other.spacings.subList(0, common));
    }

    /** As IPI2Win does with a .dtg, each segment is moved to the level of the next larger MN, where the two overlap. */
    private static Curve curve(Sounding sounding) {
        NavigableMap<Double, Map<Double, Double>> segments = sounding.used().stream()
                .collect(Collectors.groupingBy(
                        Sounding.Reading::halfMn,
                        TreeMap::new,
                        Collectors.groupingBy(
                                Sounding.Reading::halfAb,
                                Collectors.averagingDouble(one -> Math.log(one.resistivity())))));
        SortedMap<Double, Double> logs = new TreeMap<>();
        double shift = 0;
        for (Map<Double, Double> segment : segments.descendingMap().values()) {
            shift = segment.keySet().stream()
                    .filter(logs::containsKey)
                    .mapToDouble(halfAb -> logs.get(halfAb) - segment.get(halfAb))
                    .average()
                    .orElse(shift);
            for (Map.Entry<Double, Double> one : segment.entrySet()) {
                logs.putIfAbsent(one.getKey(), one.getValue() + shift);
            }
        }
        boolean wenner = sounding.array().equals("Wenner");
        return new Curve(
                sounding.name().replaceAll("\\s+", " "),
                wenner,
                logs.keySet().stream()
                        .map(halfAb -> halfAb / (wenner ? 1.5 : 1))
                        .toList(),
                logs.values().stream().map(Math::exp).toList());
    }

    private static String text(List<Curve> curves) {
        Curve longest = Collections.max(curves, Comparator.comparingInt(curve -> curve.spacings.size()));
        List<String> lines = new ArrayList<>(List.of(
                "Written by Phlegra",
                longest.wenner ? "The spacings are Wenner's a, in metres" : "The spacings are half of AB, in metres",
                curves.size() + " 0 " + longest.spacings.size() + (longest.wenner ? " W" : " S"),
                list(longest.spacings)));
        curves.forEach(curve ->
                lines.addAll(List.of(curve.name, Integer.toString(curve.spacings.size()), list(curve.resistivities))));
        return String.join("\r\n", lines) + "\r\n";
    }

    private static String list(List<Double> values) {
        return values.stream()
                .map(value -> Decimals.rounded(value, Decimals.decimalsFor(value, 6)))
                .collect(Collectors.joining(" "));
    }
}
