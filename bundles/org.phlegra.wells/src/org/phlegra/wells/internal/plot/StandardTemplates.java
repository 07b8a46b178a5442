package org.phlegra.wells.internal.plot;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.PredictedCurve;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Lists;
import org.phlegra.figure.Axis;
import org.phlegra.wells.internal.feature.CurveChoice;
import org.phlegra.wells.internal.feature.Feature;
import org.phlegra.wells.internal.feature.FeatureSet;
import org.phlegra.wells.internal.geometry.WellDepths;

/** Makes the built-in templates, on the scales that suit some wells. */
final class StandardTemplates {
    private static final int USUAL_CURVES = 5;
    private static final double SINGLE_CURVE = 28;
    private static final double ABREAST = 22;
    private static final Fill CROSSOVER = new Fill("RHOB", "NPHI", Colour.of(0xfff29e), "crossover");
    private static final Fill SEPARATION = new Fill("NPHI", "RHOB", Colour.of(0xe1e3e6), "separation");

    /** The tracks that follow the curves. */
    private static final List<TrackKind> INTERPRETED = Stream.of(TrackKind.values())
            .filter(kind -> kind.compareTo(TrackKind.ZONES) > 0)
            .toList();

    private final List<Well> wells;
    private final CustomaryStyles styles;

    StandardTemplates(List<Well> wells) {
        this.wells = wells;
        this.styles = new CustomaryStyles(wells);
    }

    /** Returns the layout of a composite log. If the wells have none of its curves, their first ones get a track each. */
    Template composite() {
        Template usual = template(
                Templates.COMPOSITE,
                Lists.joined(
                        List.of(
                                TrackStyle.of(TrackKind.SECOND_DEPTH),
                                TrackStyle.of(TrackKind.ZONES),
                                gammaRayAndHole(),
                                curves(sharing("RDEP", "RMED", "RSHA")),
                                densityAndNeutron(List.of(SEPARATION, CROSSOVER))
                                        .with(styles.of("DRHO", 2)),
                                curves(List.of(styles.of("DT", 0), styles.of("DTS", 1)))
                                        .resized(SINGLE_CURVE)),
                        INTERPRETED.stream().map(TrackStyle::of).toList()));
        return showing(usual, usualLogs());
    }

    /** Returns a narrow layout for wells side by side. */
    Template correlation() {
        CurveStyle gamma = styles.of("GR", 0);
        Fill low = new Fill("GR", Axis.format(gamma.axis().value(0.4)), Colour.of(0xdcebdd), "");
        List<TrackStyle> logs = Stream.of(
                        curves(List.of(gamma)).withFills(List.of(low)), densityAndNeutron(List.of(CROSSOVER)))
                .map(track -> track.resized(ABREAST))
                .toList();
        Template usual = template(
                        Templates.CORRELATION,
                        Lists.joined(
                                List.of(TrackStyle.of(TrackKind.ZONES).resized(18)),
                                logs,
                                List.of(
                                        TrackStyle.of(TrackKind.CORE).resized(9),
                                        TrackStyle.of(TrackKind.CLASS).resized(11),
                                        TrackStyle.of(TrackKind.UNITS).resized(6))))
                .with(Template.Option.RUN_CURVES, false);
        return showing(usual, usualLogs().stream().limit(1).toList());
    }

    /** Returns a track for each of some curves, on a scale that covers its readings. */
    Template curveByCurve(List<String> curves, List<String> flipped) {
        List<String> texts = curves.stream()
                .map(curve -> FeatureSet.parse(curve).get(0).text())
                .distinct()
                .toList();
        return template(
                        Templates.CURVE_BY_CURVE,
                        Lists.joined(
                                IntStream.range(0, texts.size())
                                        .mapToObj(i ->
                                                single(styles.fitted(texts.get(i), i, flipped.contains(texts.get(i)))))
                                        .toList(),
                                INTERPRETED.stream().map(TrackStyle::of).toList()))
                .with(Template.Option.RUN_CURVES, false);
    }

    /** Returns the usual logs of the first well, or if it has hardly any of those its first curves. */
    List<String> usualLogs() {
        return wells.stream()
                .limit(1)
                .flatMap(well -> CurveChoice.toShow(well, USUAL_CURVES).stream()
                        .filter(name -> !WellDepths.isGeometry(CurveFinder.require(well, name))))
                .map(name -> CurveChoice.expression(name, false))
                .toList();
    }

    /** Returns a template with a track, after its last of curves, for each of some curves that it does not show. */
    Template showing(Template template, List<String> curves) {
        Template more = template;
        for (String curve : curves) {
            List<TrackStyle> tracks = more.tracks();
            Feature wanted = FeatureSet.parse(curve).get(0);
            if (tracks.stream()
                    .flatMap(track -> track.curves().stream())
                    .noneMatch(style -> isSame(style.feature(), wanted))) {
                more = more.inserting(afterTheCurves(more), single(styles.of(curve, afterTheCurves(more))));
            }
        }
        return more;
    }

    /** Returns a template with a track for the predicted curves of the wells, after its last of curves, if it needs one. */
    Template showingPredictions(Template template) {
        boolean needed = template.tracks().stream().noneMatch(track -> track.kind() == TrackKind.PREDICTIONS)
                && wells.stream().anyMatch(well -> !PredictedCurve.in(well).isEmpty());
        return needed ? template.inserting(afterTheCurves(template), TrackStyle.of(TrackKind.PREDICTIONS)) : template;
    }

    private static int afterTheCurves(Template template) {
        return 1
                + IntStream.range(0, template.tracks().size())
                        .filter(i -> template.tracks().get(i).kind() == TrackKind.CURVES)
                        .max()
                        .orElse(-1);
    }

    /** Two names are of one curve if they find the same in every well. */
    private boolean isSame(Feature shown, Feature wanted) {
        List<Well> having = wells.stream()
                .filter(well -> CurveChoice.has(well, wanted.shownName()))
                .toList();
        return shown.shownName().equalsIgnoreCase(wanted.shownName())
                || !having.isEmpty()
                        && having.stream()
                                .allMatch(well -> CurveFinder.find(well, shown.shownName())
                                        .equals(CurveFinder.find(well, wanted.shownName())));
    }

    private TrackStyle gammaRayAndHole() {
        CurveStyle caliper = styles.of("CALI", 0);
        CurveStyle bit = new CurveStyle(
                "BS", caliper.axis(), caliper.unit(), styles.of("BS", 0).pen(), false);
        return curves(List.of(styles.of("GR", 0), caliper, bit))
                .withFills(List.of(
                        new Fill("CALI", "BS", Colour.of(0xd9b98c), "mudcake"),
                        new Fill("BS", "CALI", Colour.of(0xf6dcd6), "washout")));
    }

    /** The crossover means something only on compatible scales, so on any others it is not shaded. */
    private TrackStyle densityAndNeutron(List<Fill> fills) {
        return styles.together(List.of("RHOB", "NPHI"))
                .map(pair -> curves(pair).withFills(fills))
                .orElseGet(() -> curves(List.of(styles.of("RHOB", 0), styles.of("NPHI", 1))));
    }

    private List<CurveStyle> sharing(String... logs) {
        return styles.together(List.of(logs))
                .orElseGet(() -> Stream.of(logs).map(log -> styles.of(log, 0)).toList());
    }

    private static TrackStyle curves(List<CurveStyle> curves) {
        return TrackStyle.of(TrackKind.CURVES).withCurves(curves);
    }

    private static TrackStyle single(CurveStyle curve) {
        return curves(List.of(curve)).resized(SINGLE_CURVE);
    }

    private static Template template(String name, List<TrackStyle> tracks) {
        return new Template(name, tracks, Template.USUAL, RockPatterns.USUAL);
    }
}
