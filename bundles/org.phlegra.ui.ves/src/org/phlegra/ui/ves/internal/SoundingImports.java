package org.phlegra.ui.ves.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.service.Request;
import org.phlegra.io.internal.sounding.ProfileFile;
import org.phlegra.io.internal.sounding.SoundingReader;
import org.phlegra.io.internal.table.TablePreview;
import org.phlegra.ui.internal.Choosers;
import org.phlegra.ui.internal.Services;
import org.phlegra.ui.internal.table.TableImportDialog;
import org.phlegra.ves.internal.search.Site;

/** Imports sheets, places and boreholes into a sounding project, each table by way of the import page. */
record SoundingImports(VesSession session) {
    /** Takes the reading options to begin with. */
    void sheets(List<Path> files, Map<String, String> options) {
        Map<Path, Map<String, String>> accepted = new LinkedHashMap<>();
        for (Path file : files) {
            Optional<Map<String, String>> own = SoundingReader.isTable(file)
                    ? TableImportDialog.forSoundings(
                                    "Import Soundings",
                                    file,
                                    options,
                                    SoundingReader.OF_ARRAYS,
                                    context -> SoundingReader.preview(file, context))
                            .ask()
                    : Optional.of(options);
            own.ifPresent(chosen -> accepted.put(file, chosen));
        }
        if (!accepted.isEmpty()) {
            session.importSheets(accepted);
        }
    }

    void places() {
        String title = "Import Locations";
        List<String> names = session.project().names();
        for (Path file : Choosers.get().open(title, Choosers.TABLES, false)) {
            Function<Context, BiFunction<String, Site, Site>> reader = context -> Site.placesIn(file, names, context);
            TableImportDialog.forSoundings(
                            title,
                            file,
                            Map.of(),
                            List.of(),
                            context -> ProfileFile.preview(file, () -> reader.apply(context), context))
                    .ask()
                    .ifPresent(options -> changeSites(title, file, options, reader));
        }
    }

    /** A log that names no sounding is that of the chosen one. */
    void borehole() {
        String title = "Import Borehole";
        String chosen = session.station().orElseThrow().name();
        List<String> names = session.project().names();
        for (Path file : Choosers.get().open(title, Choosers.TABLES, false)) {
            Function<Context, BiFunction<String, Site, Site>> reader = context -> {
                BiFunction<String, Site, Site> logs = Site.boreholesIn(file, names, context);
                boolean unnamed = !logs.apply("", Site.UNKNOWN).borehole().isEmpty();
                return (name, site) -> unnamed && !name.equals(chosen) ? site : logs.apply(name, site);
            };
            new TableImportDialog(
                            title,
                            file,
                            Map.of(),
                            names,
                            context -> TablePreview.ofIndex(
                                    file, Site.purposeOfBoreholes(names), () -> reader.apply(context), context))
                    .ask()
                    .ifPresent(options -> changeSites(title, file, options, reader));
        }
    }

    private void changeSites(
            String title,
            Path file,
            Map<String, String> options,
            Function<Context, BiFunction<String, Site, Site>> reader) {
        session.protect(file);
        session.start(
                title,
                progress -> reader.apply(
                        Services.algorithms().context(Request.of(file).with(options), progress)),
                change -> session.edit(title, project -> project.withSites(change)));
    }
}
