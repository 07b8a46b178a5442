package org.phlegra.ui.seismic.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.phlegra.core.internal.project.Run;
import org.phlegra.seismic.internal.figure.Section;
import org.phlegra.seismic.internal.figure.TraceImage;
import org.phlegra.seismic.internal.gather.Gather;
import org.phlegra.seismic.internal.pp.VelocityModel;
import org.phlegra.seismic.internal.project.SeismicProject;
import org.phlegra.seismic.internal.project.SeismicProjects;
import org.phlegra.seismic.internal.project.SeismicResults;
import org.phlegra.seismic.internal.project.SeismicRunner;
import org.phlegra.seismic.internal.project.Setup;
import org.phlegra.seismic.internal.ps.LayerStripping;
import org.phlegra.seismic.internal.survey.Bin;
import org.phlegra.ui.internal.LatestJob;
import org.phlegra.ui.internal.editor.ProjectDocument;
import org.phlegra.ui.internal.editor.ProjectSession;
import org.phlegra.wavelet.internal.field.LithologyStudy;
import org.phlegra.wavelet.internal.figure.Scalogram;
import org.phlegra.wavelet.internal.figure.StudyFigures;

/**
 * An open seismic project. After each change of its setup a job works out the new {@link SeismicResults}, and after
 * each choice of a gather another reads that; until they are done, the old ones stay on show.
 */
public final class SeismicSession extends ProjectSession<SeismicProject> {
    private final SeismicResults.Maker maker = new SeismicResults.Maker();

    private final LatestJob reading = new LatestJob();
    private List<Object> analysed = List.of();
    private Optional<SeismicResults> findings = Optional.empty();
    private OpenGather open = OpenGather.NONE;
    private String gatherName = "";
    private int layer;
    private TraceImage.Style style = TraceImage.Style.WIGGLES;
    private Optional<Section> section = Optional.empty();
    private Optional<Scalogram> scalogram = Optional.empty();

    /** The traces of the chosen gather: the radial ones with their scans, and the vertical ones. */
    public record OpenGather(Optional<LayerStripping.Scanned> radial, Optional<Gather> vertical) {
        static final OpenGather NONE = new OpenGather(Optional.empty(), Optional.empty());

        static OpenGather of(SeismicResults findings, String name) {
            return new OpenGather(
                    findings.ratios().flatMap(ratios -> ratios.gather(name).map(ratios::rescan)),
                    findings.velocities().map(VelocityModel::survey).map(survey -> survey.read(survey.chosen(name))));
        }
    }

    public SeismicSession(ProjectDocument<SeismicProject> document) {
        super(new SeismicProjects(), document);
    }

    @Override
    public boolean restore(Run run) {
        Optional<Setup> setup = Setup.of(run.settings());
        setup.ifPresent(kept -> editSetup("Restore Settings", now -> kept));
        return setup.isPresent();
    }

    @Override
    public String reworded(String message) {
        return SeismicFields.reworded(
                message, project().paths().stream().map(context()::resolve).toList());
    }

    @Override
    public void reload() {
        Setup setup = project().setup();
        List<Object> wanted = List.of(setup, setup.stamps(context()));
        if (!wanted.equals(analysed) || isInterrupted()) {
            boolean afresh = analysed.isEmpty();
            analysed = wanted;
            SeismicRunner runner = new SeismicRunner(context());
            String name = gatherName;
            load(
                    true,
                    progress -> {
                        if (afresh) {
                            maker.forget();
                        }
                        SeismicResults found = maker.make(runner, setup, progress);
                        return Map.entry(
                                found,
                                OpenGather.of(
                                        found,
                                        found.survey()
                                                .map(survey ->
                                                        survey.chosen(name).name())
                                                .orElse("")));
                    },
                    result -> {
                        reading.cancel();
                        findings = Optional.of(result.getKey());
                        open = result.getValue();
                        scalogram = Optional.empty();
                        if (!gatherName.equals(name)) {
                            // The user chose another gather meanwhile.
                            bin().map(Bin::name).ifPresent(this::chooseGather);
                        }
                    });
        }
        changed();
    }

    /** Analyses again from the files, as when one that a table names has changed. */
    public void analyseAgain() {
        analysed = List.of();
        reload();
    }

    public SeismicResults findings() {
        return findings.orElse(SeismicResults.NONE);
    }

    /** Tells whether the findings are those of the project as it now is. */
    public boolean isCurrent() {
        return isLoaded() && findings().setup().equals(project().setup());
    }

    public void editSetup(String label, UnaryOperator<Setup> change) {
        edit(label, project -> project.with(change.apply(project.setup())));
    }

    /** Returns the chosen gather, or else the fullest. */
    public Optional<Bin> bin() {
        return findings().survey().map(survey -> survey.chosen(gatherName));
    }

    public OpenGather gather() {
        return open;
    }

    public void chooseGather(String name) {
        gatherName = name;
        SeismicResults found = findings();
        reading.start("Reading " + name, false, progress -> OpenGather.of(found, name), read -> {
            open = read;
            changed();
        });
    }

    /** Returns the chosen layer, counted from 0. */
    public int layer() {
        return Math.max(0, Math.min(layer, findings().layers() - 1));
    }

    public void chooseLayer(int index) {
        layer = index;
        changed();
    }

    public TraceImage.Style style() {
        return style;
    }

    public void chooseStyle(TraceImage.Style chosen) {
        style = chosen;
        changed();
    }

    /** Returns the chosen signal's transform; or else that of the first well, or of the stack's single trace. */
    public Optional<Scalogram> scalogram() {
        return scalogram
                .or(() -> findings().stack().value(Scalogram.class))
                .or(() -> findings()
                        .stack()
                        .value(LithologyStudy.class)
                        .map(study -> new StudyFigures(study)
                                .scalograms()
                                .firstEntry()
                                .getValue()
                                .get()));
    }

    public void showScalogram(Scalogram chosen) {
        scalogram = Optional.of(chosen);
        changed();
    }

    /** Returns the section that the Traces page shows. */
    public Optional<Section> section() {
        return section;
    }

    public void showSection(Optional<Section> shown) {
        section = shown;
        changed();
    }
}
