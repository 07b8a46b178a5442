package org.phlegra.facies.internal.figure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.Table;
import org.phlegra.core.data.Well;
import org.phlegra.figure.chart.XyChart;
import org.phlegra.stratigraphy.internal.section.VelocitySection;
import org.phlegra.stratigraphy.internal.unit.LogUnits;
import org.phlegra.wells.internal.classlog.ClassLog;
import org.phlegra.wells.internal.condition.ConditionedWells;
import org.phlegra.wells.internal.condition.FieldFiles;
import org.phlegra.wells.internal.figure.WellMap;
import org.phlegra.wells.internal.geometry.DatumElevation;
import org.phlegra.wells.internal.geometry.DepthReference;
import org.phlegra.wells.internal.geometry.SectionPlan;
import org.phlegra.wells.internal.geometry.WellDepths;
import org.phlegra.wells.internal.geometry.WellPath;
import org.phlegra.wells.internal.plot.TemplateFile;
import org.phlegra.wells.internal.plot.Templates;
import org.phlegra.wells.internal.plug.ClassifiedPlugs;
import org.phlegra.wells.internal.plug.PlugTables;
import org.phlegra.wells.internal.plug.Plugs;
import org.phlegra.wells.internal.prepare.Settings;

/**
 * What is shown with the classes besides the logs.
 *
 * @param ready the wells as they were made ready, in the order of the classification's logs
 * @param reference the depth that tracks and units are in, if not that of the logs
 * @param templates that in use lays out the log plots
 */
public record FieldContext(
        ConditionedWells ready,
        ClassifiedPlugs plugs,
        Optional<DepthReference> reference,
        SectionPlan plan,
        Optional<VelocitySection> section,
        Templates templates) {
    public static final List<Parameter<?>> PARAMETERS =
            List.of(Plugs.OPTION, DepthReference.OPTION, SectionPlan.WELLS, SectionPlan.TIES, TemplateFile.OPTION);

    public static FieldContext of(
            LogUnits units,
            ConditionedWells ready,
            Map<String, Plugs> plugs,
            Optional<DepthReference> reference,
            SectionPlan plan,
            Consumer<String> warnings) {
        for (ClassLog log : units.classification().logs()) {
            WellDepths depths = WellDepths.of(log.well());
            log.extent().ifPresent(used -> depths.checkCurves(used, warnings));
            reference.ifPresent(wanted -> depths.warn(wanted, warnings));
        }
        return new FieldContext(
                ready,
                new ClassifiedPlugs(units.classification(), plugs),
                reference,
                plan,
                VelocitySection.of(units, reference, plan, warnings),
                Templates.DEFAULT);
    }

    public FieldContext with(Templates others) {
        return new FieldContext(ready, plugs, reference, plan, section, others);
    }

    /** Returns by the name of the well the plugs that the options of a command give. */
    public static Map<String, Plugs> plugs(List<Well> wells, Settings given, Context context) {
        return given.find(Plugs.OPTION)
                .map(files -> PlugTables.read(files, wells, Map.of(), FieldFiles.purpose(wells), context))
                .orElse(Map.of());
    }

    /** Returns the context that the options of a command give. */
    public static FieldContext of(LogUnits units, ConditionedWells ready, Settings given, Context context) {
        List<Well> wells = ready.wells();
        Map<String, Plugs> plugs = plugs(wells, given, context);
        SectionPlan plan = SectionPlan.of(
                given.find(SectionPlan.WELLS), given.find(SectionPlan.TIES).orElse(List.of()), wells);
        FieldContext made = of(units, ready, plugs, given.find(DepthReference.OPTION), plan, context::warn);
        if (made.section.isEmpty() && !plan.equals(SectionPlan.NONE)) {
            context.warn("there is no section, since that needs two wells with classes, and a sonic log");
        }
        return given.find(TemplateFile.OPTION)
                .flatMap(file -> TemplateFile.read(file, context::warn))
                .map(template -> made.with(Templates.DEFAULT.adding(template)))
                .orElse(made);
    }

    /** Returns the map of the wells, if two or more of them have positions. */
    Optional<XyChart> map() {
        List<WellPath> paths = ready.wells().stream()
                .flatMap(well -> WellPath.of(well, Optional.empty()).stream())
                .toList();
        return Optional.of(paths)
                .filter(all -> all.size() > 1)
                .map(all -> WellMap.of(all, section.map(VelocitySection::wells).orElse(List.of())));
    }

    /** Returns where each well's vertical depths and datum come from, if any well has either. */
    Optional<Table> depths() {
        List<WellDepths> all = ready.wells().stream().map(WellDepths::of).toList();
        return Optional.of(Table.of(
                                List.of("Well", "Vertical depths", "Datum"),
                                3,
                                IntStream.range(0, all.size())
                                        .mapToObj(i -> List.of(
                                                ready.each().get(i).well().name(),
                                                all.get(i).source(),
                                                all.get(i)
                                                        .datum()
                                                        .map(DatumElevation::toString)
                                                        .orElse("not known"))))
                        .shortened())
                .filter(table -> all.stream()
                        .anyMatch(well -> well.hasPath() || well.datum().isPresent()));
    }
}
