package org.phlegra.ves.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.Table;
import org.phlegra.core.util.Decimals;
import org.phlegra.figure.Box;
import org.phlegra.figure.Key;
import org.phlegra.figure.Panels;
import org.phlegra.figure.report.Report;
import org.phlegra.ves.internal.fit.Property;
import org.phlegra.ves.internal.search.Interpretation;
import org.phlegra.ves.internal.search.Site;

/** The report for a client: the survey as a whole, a page for each sounding, and the technical matter in an appendix. */
final class ProfileReport {
    /** Comparing the methods triples the work, so a report does it for the first so many soundings. */
    private static final int COMPARED = 12;

    private final Profile profile;
    private final String title;
    private final List<String> warnings;
    private final Context context;
    private Optional<Report> made = Optional.empty();

    /** Takes the run's warnings. One that begins with a sounding's name and a colon goes on its page. */
    ProfileReport(Profile profile, String title, List<String> warnings, Context context) {
        this.profile = profile;
        this.title = title;
        this.warnings = warnings;
        this.context = context;
    }

    /** Makes the report when it is first needed, and once for all its formats. */
    synchronized Report get() {
        if (made.isEmpty()) {
            made = Optional.of(make());
        }
        return made.orElseThrow();
    }

    private Report make() {
        List<Interpretation> soundings = profile.soundings();
        Report report = new Report(
                        title,
                        soundings.stream()
                                .map(ProfileReport::sheetOf)
                                .distinct()
                                .collect(Collectors.joining("; ")))
                .warnings(warnings.stream()
                        .filter(text -> soundings.stream()
                                .noneMatch(one -> warningsOf(one).contains(text)))
                        .toList());
        if (soundings.size() > 1) {
            addOverview(report);
        }
        soundings.forEach(one -> addPage(one, soundings.size() > 1 ? report.newPage() : report));

        for (int i = 0; i < soundings.size(); i++) {
            Interpretation one = soundings.get(i);
            addEquivalence(one, (i <= COMPARED ? report.newPage() : report).heading("Appendix: " + one.name()));
            if (i < COMPARED && one.search().isPresent()) {
                double done = (double) i / Math.min(COMPARED, soundings.size());
                addMethods(
                        MethodFigures.of(one, context.threads(), () -> context.progress("Comparing the methods", done)),
                        report);
            }
        }
        return report;
    }

    private List<String> warningsOf(Interpretation one) {
        return warnings.stream()
                .filter(text -> text.startsWith(one.name() + ": "))
                .toList();
    }

    private static String sheetOf(Interpretation one) {
        return one.sounding().source().replaceAll(".*[/\\\\]", "");
    }

    private void addOverview(Report report) {
        boolean targets = profile.soundings().stream()
                .anyMatch(one -> profile.remarksOn(one).targetDepth().isPresent());
        report.heading("Overview")
                .table(
                        Table.of(
                                List.of(
                                        "Sounding",
                                        "Result",
                                        targets ? "Top of the target (m)" : "Deepest boundary (m)",
                                        "Investigated to (m)",
                                        "Warnings"),
                                2,
                                profile.soundings().stream().map(one -> {
                                    SoundingRemarks remarks = profile.remarksOn(one);
                                    int layers = one.earth().layers();
                                    return List.of(
                                            one.name(),
                                            remarks.verdict(),
                                            targets
                                                    ? remarks.targetInBrief()
                                                    : layers > 1
                                                            ? one.range(Property.DEPTH.of(layers - 2))
                                                                    .toString()
                                                            : "",
                                            one.ensemble()
                                                    .map(ensemble ->
                                                            Decimals.significant(ensemble.depthOfInvestigation(), 2))
                                                    .orElse(""),
                                            warningsOf(one).isEmpty()
                                                    ? "none"
                                                    : warningsOf(one).size() + ", on its page");
                                })),
                        "Each page says how often its ranges hold the truth, and what they assume; all assume flat layers. A resistivity alone shows neither a rock nor water.");
        profile.section()
                .ifPresent(section -> report.figure(
                        "section",
                        section,
                        "Resistivity as far down as the readings may see, interpolated between the soundings. The bars span the depths that each boundary could have."
                                + (targets ? " The red one is the top of the target." : "")));
        profile.pseudosection()
                .ifPresent(
                        section -> report.figure(
                                "pseudosection",
                                section,
                                "The apparent resistivities as they were read, with a dot for each reading. AB/2 is not a depth."));
        profile.map()
                .ifPresent(map -> report.figure(
                        "map",
                        map,
                        "Where the soundings lie" + (targets ? ", with the depth of the target in metres." : ".")));
    }

    private void addPage(Interpretation one, Report report) {
        SoundingRemarks remarks = profile.remarksOn(one);
        SoundingTables tables = new SoundingTables(one);
        Site site = profile.siteOf(one);
        List<Report.Fact> facts = new ArrayList<>();
        remarks.names()
                .target()
                .ifPresent(layer -> facts.add(new Report.Fact(
                        remarks.targetInBrief(), "metres to " + remarks.names().label(layer))));
        facts.add(new Report.Fact(Integer.toString(one.earth().layers()), "layers"));
        facts.add(new Report.Fact(one.earth().curveType(), "curve type"));
        facts.add(new Report.Fact(Decimals.fixed(one.fit().rmsPercent(), 1) + "%", "RMS misfit"));
        one.ensemble()
                .ifPresent(ensemble -> facts.add(new Report.Fact(
                        Decimals.significant(ensemble.depthOfInvestigation(), 2) + " m", "depth of investigation")));
        report.heading(one.name()).paragraph(describe(one, site)).facts(facts).warnings(warningsOf(one));
        remarks.target().ifPresent(report::paragraph);
        report.figure(
                        one.name() + "-curve",
                        new Panels(List.of(CurveFigure.of(one), ModelFigure.of(one, site.borehole())), 2, Key.NONE)
                                .resized(Box.of(960, 520)),
                        "The readings and their fit, and the layers. A dashed resistivity is not resolved."
                                + (one.ensemble().isPresent()
                                        ? " The band holds nine in ten of the earths that fit, and the bars at the right show how many of them have a boundary there."
                                        : ""))
                .table(tables.printedLayers(remarks.names()), String.join(" ", remarks.messages()))
                .table(tables.readings(), "The readings, in metres and ohm·m.");
    }

    private static String describe(Interpretation one, Site site) {
        List<String> place = new ArrayList<>();
        site.coordinates().ifPresent(at -> place.add("at " + at));
        if (Double.isFinite(site.distance())) {
            place.add(Decimals.rounded(site.distance(), 0) + " m along the profile");
        }
        if (site.elevation() != 0) {
            place.add("at an elevation of " + Decimals.rounded(site.elevation(), 1) + " m");
        }
        return (place.isEmpty()
                        ? "The site's position was not given."
                        : "The site is " + String.join(", ", place) + ".")
                + " It has "
                + Decimals.count(one.fit().residuals().length, one.sounding().array() + " reading") + " in use, from "
                + sheetOf(one) + ".";
    }

    private void addEquivalence(Interpretation one, Report report) {
        SoundingTables tables = new SoundingTables(one);
        if (one.earth().layers() > 1) {
            report.table(
                    tables.darZarrouk(),
                    one.name()
                            + ": the Dar Zarrouk parameters. Of a thin layer, often only one of them is well known. "
                            + profile.remarksOn(one).totals());
        }
        if (tables.families().rows().size() > 1) {
            report.table(
                    tables.families(),
                    one.name() + ": unlike models fit these readings. This is a typical one of each family.");
        }
        if (one.candidates().size() > 1) {
            report.table(
                    tables.candidates(),
                    one.name() + ": more layers always fit better; BIC weighs that against their number.");
        }
    }

    private static void addMethods(MethodFigures methods, Report report) {
        String name = methods.sounding().name();
        report.figure(
                        name + "-centres",
                        new Panels(methods.centres(), 3, Key.NONE),
                        name
                                + ": the Sugeno curve, synthetic points around it, and the centres from which each method's best model grew.")
                .figure(
                        name + "-accuracy",
                        new Panels(methods.accuracy(), 2, Key.NONE),
                        name + ": the best model so far, by iteration.")
                .table(
                        methods.table(),
                        name
                                + ": accuracy, as 100 − RMS%, before the last stage of refinement. It measures the fit of the curve, and says nothing of the depths.");
    }
}
