package org.phlegra.ui.seismic.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.TraceFile;
import org.phlegra.core.util.FileNames;
import org.phlegra.core.util.Labels;
import org.phlegra.core.util.Lists;
import org.phlegra.seismic.internal.header.GivenHeaders;
import org.phlegra.seismic.internal.pp.VelocityModel;
import org.phlegra.seismic.internal.processing.Processing;
import org.phlegra.seismic.internal.project.Role;
import org.phlegra.seismic.internal.ps.VpVsRatios;
import org.phlegra.seismic.internal.statics.ResidualStatics;
import org.phlegra.seismic.internal.survey.Component;
import org.phlegra.seismic.internal.survey.Survey;
import org.phlegra.ui.internal.Services;
import org.phlegra.ui.internal.form.FieldNames;

/** The fields of the Data page. */
public final class SeismicFields {
    private SeismicFields() {}

    /** Returns the settings under their titles, in two columns. */
    public static List<List<Map.Entry<String, List<Parameter<?>>>>> columns() {
        return List.of(
                List.of(
                        Map.entry(
                                "Reading",
                                Lists.joined(
                                        Services.algorithms().readerParameters(TraceFile.class),
                                        List.of(Component.AZIMUTH))),
                        Map.entry("Headers", GivenHeaders.SETTINGS),
                        Map.entry("Gathers", Survey.PARAMETERS)),
                List.of(
                        Map.entry("Processing", Lists.joined(Processing.PARAMETERS, ResidualStatics.PARAMETERS)),
                        Map.entry("P-wave velocities", VelocityModel.PARAMETERS),
                        Map.entry("Vp/Vs scan", VpVsRatios.PARAMETERS)));
    }

    /** Returns a message with fields in place of options, and with some files by their names alone. */
    static String reworded(String message, List<Path> files) {
        String shortened = message;
        for (Path file : files) {
            shortened = shortened.replace(file.toString(), FileNames.name(file));
        }
        Stream<Parameter<?>> ofFiles = Stream.of(Role.values())
                .map(role -> Parameter.file(Labels.spelling(role)).withLabel(role.label()));
        return FieldNames.in(
                shortened,
                Stream.concat(
                                columns().stream().flatMap(List::stream).flatMap(group -> group.getValue().stream()),
                                ofFiles)
                        .toList());
    }
}
