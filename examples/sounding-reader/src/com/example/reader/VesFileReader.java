package com.example.reader;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.AbstractReader;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.util.Lists;

/**
 * Reads the files of an imaginary resistivity meter. A line {@code VES name} begins each sounding, and each line after it has
 * AB/2 and MN/2 in metres, and the apparent resistivity in ohm metres.
 */
public final class VesFileReader extends AbstractReader<Sounding> {
    private static final String START = "VES ";

    public VesFileReader() {
        super(
                "ves-file",
                "Meter's file of soundings",
                "Soundings, each under a line that starts with VES.",
                Sounding.class,
                List.of("ves"),
                List.of());
    }

    @Override
    public List<Sounding> read(Path file, Context context) throws IOException {
        List<String> lines = Files.readAllLines(file, StandardCharsets.ISO_8859_1);
        List<Sounding> soundings = new ArrayList<>();
        for (int line = 1; line <= lines.size(); line++) {
            String text = lines.get(line - 1).strip();
            if (text.startsWith(START)) {
                soundings.add(new Sounding(text.substring(START.length()).strip(), file.toString(), List.of()));
            } else if (!soundings.isEmpty() && text.matches("\\d+(\\.\\d+)?(\\s+\\d+(\\.\\d+)?){2}")) {
                double[] numbers = Stream.of(text.split("\\s+"))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                Sounding last = soundings.removeLast();
                soundings.add(last.with(Lists.joined(
                        last.readings(), List.of(new Sounding.Reading(numbers[0], numbers[1], numbers[2], line)))));
            } else if (!text.isEmpty()) {
                throw InputException.at(
                        file, line, "expected VES and a name, or below that AB/2, MN/2 and a resistivity");
            }
        }
        return soundings;
    }
}
