package org.phlegra.ui.seismic.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.phlegra.core.internal.output.FileNames;
import org.phlegra.core.service.Request;
import org.phlegra.seismic.internal.figure.Section;
import org.phlegra.seismic.internal.figure.TraceImage;
import org.phlegra.seismic.internal.gather.Bin;
import org.phlegra.seismic.internal.gather.Gather;
import org.phlegra.seismic.internal.gather.Survey;
import org.phlegra.seismic.internal.pp.Velocities;
import org.phlegra.seismic.internal.project.Findings;
import org.phlegra.seismic.internal.project.SeismicProject;
import org.phlegra.seismic.internal.project.SeismicRunner;
import org.phlegra.seismic.internal.project.Setup;
import org.phlegra.seismic.internal.ps.Ratios;
import org.phlegra.seismic.internal.ps.Stripping;
import org.phlegra.ui.internal.LatestJob;
import org.phlegra.ui.internal.Services;
import org.phlegra.ui.internal.editor.ProjectDocument;
import org.phlegra.ui.internal.editor.ProjectSession;
import org.phlegra.wavelet.internal.field.Study;
import org.phlegra.wavelet.internal.figure.Scalogram;
import org.phlegra.wavelet.internal.figure.StudyFigures;

/**
 * An open seismic project. After each change of its setup a job works out the new {@link Findings}, and after each
 * choice of a gather another reads that; until they are done, the old ones stay on show.
 */
public final class SeismicSession extends ProjectSession<SeismicProject> {
    private final Findings.Maker maker = new Findings.Maker();
    private final LatestJob analysis = new LatestJob();
    private final LatestJob reading = new LatestJob();
    private List<Object> analysed = List.of();
    private Optional<Findings> findings = Optional.empty();
    private OpenGather open = OpenGather.NONE;
    private String gatherName = "";
    private int layer;
    private TraceImage.Style style = TraceImage.Style.WIGGLES;
    private Optional<Section> section = Optional.empty();
    private Optional<Scalogram> scalogram = Optional.empty();

    /** The traces of the chosen gather: the radial ones with their scans, and the vertical ones. */
    public record OpenGather(Optional<Stripping.Scanned> radial, Optional<Gather> vertical) {
        static final OpenGather NONE = new OpenGather(Optional.empty(), Optional.empty());

        static OpenGather of(Findings findings, String name) {
            return new OpenGather(
                    findings.ratios().flatMap(ratios -> ratios.gather(name).map(ratios::rescan)),
                    findings.velocities().map(Velocities::survey).map(survey -> survey.read(chosen(survey, name))));
        }
    }

    public SeismicSession(ProjectDocument<SeismicProject> document) {
        super(document);
    }

    public SeismicRunner runner() {
        return new SeismicRunner(file(), Services.algorithms(), Request.of().threads());
    }

    @Override
    public void reload() {
        Setup setup = project().setup();
        List<Object> wanted = List.of(setup, setup.stamps(file()));
        if (!wanted.equals(analysed)) {
            boolean afresh = analysed.isEmpty();
            analysed = wanted;
            SeismicRunner runner = runner();
            String name = gatherName;
            analysis.start(
                    "Analysing " + FileNames.name(file()),
                    true,
                    progress -> {
                        if (afresh) {
                            maker.forget();
                        }
                        Findings found = maker.make(runner, setup, progress);
                        return Map.entry(
                                found,
                                OpenGather.of(
                                        found,
                                        found.survey()
                                                .map(survey ->
                                                        chosen(survey, name).name())
                                                .orElse("")));
                    },
                    result -> {
                        reading.cancel();
                        findings = Optional.of(result.getKey());
                        gatherName = name;
                        open = result.getValue();
                        scalogram = Optional.empty();
                        changed();
                    });
        }
        changed();
    }

    /** Analyses again, as after a cancelled job. */
    public void analyseAgain() {
        analysed = List.of();
        reload();
    }

    private static Bin chosen(Survey survey, String name) {
        return survey.bin(name).orElseGet(() -> survey.fullest(1).getFirst());
    }

    @Override
    public boolean isLoaded() {
        return findings.isPresent();
    }

    public Findings findings() {
        return findings.orElse(Findings.NONE);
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
        return findings().survey().map(survey -> chosen(survey, gatherName));
    }

    public OpenGather gather() {
        return open;
    }

    public void chooseGather(String name) {
        gatherName = name;
        Findings found = findings();
        reading.start("Reading " + name, false, progress -> OpenGather.of(found, name), read -> {
            open = read;
            changed();
        });
    }

    /** Returns the chosen layer, counted from 0. */
    public int layer() {
        return Math.min(layer, findings().ratios().map(Ratios::layers).orElse(1) - 1);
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
                        .value(Study.class)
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

    @Override
    public void dispose() {
        analysis.cancel();
        reading.cancel();
        super.dispose();
    }

    @Override
    protected Stream<String> dataPaths() {
        return project().setup().files().values().stream();
    }
}
