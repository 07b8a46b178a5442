package org.phlegra.seismic.internal.pp;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.util.Decimals;
import org.phlegra.seismic.internal.earth.Earth;
import org.phlegra.seismic.internal.earth.Layer;
import org.phlegra.seismic.internal.gather.VelocityPick;
import org.phlegra.seismic.internal.geometry.Datums;
import org.phlegra.seismic.internal.geometry.Geometry;
import org.phlegra.seismic.internal.geometry.Point;
import org.phlegra.seismic.internal.header.GivenHeaders;
import org.phlegra.seismic.internal.survey.Survey;

/** What the user must know before relying on a velocity analysis. */
record VelocityWarnings(VelocityModel model, Path file, Context context) {
    /** Only bare crystalline rock or carbonate is this fast from the surface down, in m/s. */
    private static final double HARD_ROCK = 4500;

    static void give(VelocityModel model, SurveySpectrum scanned, Context context) {
        VelocityWarnings warnings =
                new VelocityWarnings(model, model.survey().component().file().path(), context);
        warnings.ofTheSea();
        if (!model.picks().isEmpty()) {
            warnings.ofTheGathers();
            warnings.ofTheLayers();
        }
        if (model.automatic() && model.water().isEmpty() && !model.picks().isEmpty()) {
            scanned.slowerReflection(model.picks().getFirst()).ifPresent(warnings::ofSlowSoil);
        }
    }

    private void ofSlowSoil(VelocityPick soil) {
        context.warn(file + ": an event at " + Decimals.fixed(soil.time(), 2) + " s stacks at about "
                + Decimals.fixed(soil.velocity(), 0)
                + " m/s, which is slower than the scan. If it is the base of the soil,"
                + " every depth is too great; scan from below it with " + VelocityModel.RANGE);
    }

    private void ofTheSea() {
        Datums levels = model.moveout().datum();
        double stated = levels.seaFloor();
        model.water().ifPresent(sea -> {
            String depth = Decimals.fixed(sea.depth(), 0) + " m";
            if (stated == 0) {
                context.note(file + ": its first reflection was taken as a sea floor at " + depth + "; on land, give "
                        + GivenHeaders.WATER_DEPTH + " 0");
            } else if (Math.abs(sea.depth() - stated) > 0.1 * stated + 15) {
                context.warn(file + ": the sea floor reflects from " + depth + ", but the water depth is given as "
                        + Decimals.fixed(stated, 0) + " m; correct it with " + GivenHeaders.WATER_DEPTH);
            }
        });
        if (model.water().isEmpty()
                && levels.isSubmerged()
                && context.find(GivenHeaders.WATER_DEPTH).isEmpty()) {
            context.warn(file
                    + ": its sources and receivers are below sea level, but no sea floor was found, so a pick may be one of its multiples. Give "
                    + GivenHeaders.WATER_DEPTH + ", or 0 on land");
        }
        double delay = model.moveout().delay();
        if (delay > 0 && context.find(Earth.PULSE_DELAY).isEmpty()) {
            context.warn(file + ": the sea floor's multiple shows that the pulse is " + Decimals.fixed(1000 * delay, 0)
                    + " ms late, which the depths allow for. " + Earth.PULSE_DELAY + " " + Decimals.rounded(delay, 3)
                    + " does the same for picks or layers that you give");
        }
    }

    private void ofTheGathers() {
        Survey survey = model.survey();
        if (model.spectrum().isFlat()) {
            context.warn(file + ": " + VelocityModel.ALREADY_CORRECTED);
        }
        List<Geometry> traces = survey.geometries(survey.fullest(1).getFirst());
        if (Stream.<Function<Geometry, Point>>of(Geometry::source, Geometry::receiver)
                .anyMatch(end -> traces.stream().map(end).distinct().count() == 1)) {
            context.note(
                    file
                            + ": its gathers share a source or a receiver, so the layers must be level; 5° of dip can change a velocity by 10%");
        }
        for (int i = 0; i < model.picks().size(); i++) {
            int reflector = i;
            long lost = survey.bins().stream()
                    .filter(bin -> model.isLost(bin.name(), reflector))
                    .count();
            if (lost > 0) {
                context.warn(file + ": reflector " + (i + 1) + " could not be followed into " + lost + " of "
                        + Decimals.count(survey.bins().size(), "gather")
                        + ", which have a neighbour's time for it; if it is steep or faulted, widen --follow");
            }
        }
    }

    private void ofTheLayers() {
        List<LayerFlag> flags = model.flags();
        List<Layer> layers = model.earth().layers();
        if (layers.getFirst().vp() > HARD_ROCK) {
            context.warn(file + ": its first layer has a Vp of "
                    + Decimals.fixed(layers.getFirst().vp(), 0)
                    + " m/s, as only hard rock does; if its lengths are feet, give --length-unit feet");
        }
        IntStream.range(0, flags.size())
                .filter(i -> !flags.get(i).isSound() && flags.get(i) != LayerFlag.UPPER_LAYER)
                .forEach(i -> context.warn("the pick " + model.picks().get(i) + " gives layer " + (i + 1) + " a Vp of "
                        + Decimals.fixed(layers.get(i).vp(), 0) + " ± "
                        + Decimals.fixed(layers.get(i).vpUncertainty(), 0) + " m/s, and "
                        + flags.get(i).remark() + "; trust neither that layer nor those below it"));
    }
}
