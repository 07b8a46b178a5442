package org.phlegra.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.intro.IIntroManager;
import org.eclipse.ui.testing.TestableObject;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;
import org.phlegra.core.data.Colour;
import org.phlegra.core.internal.project.Example;
import org.phlegra.core.service.Progress;
import org.phlegra.figure.internal.export.SvgCanvas;
import org.phlegra.figure.track.DepthWindow;
import org.phlegra.probe.Mouse;
import org.phlegra.testing.Checkout;
import org.phlegra.ui.internal.Choosers;
import org.phlegra.ui.internal.Services;
import org.phlegra.ui.internal.Workspaces;
import org.phlegra.ui.internal.chart.ChartCanvas;
import org.phlegra.ui.internal.chart.PlainChart;
import org.phlegra.ui.wells.internal.WellSession;
import org.phlegra.ui.wells.internal.tracks.TracksCanvas;

/** What every workbench test shares: answers for the system's dialogs, and the demand that the error log stay empty. */
abstract class Desk {
    /** The name that the latest dialog for saving proposed. */
    final AtomicReference<String> proposed = new AtomicReference<>("");

    private final Deque<Path> answers = new ConcurrentLinkedDeque<>();

    /** The harness would stop the workbench short, with its editors and its workspace unsaved. A user chooses Exit. */
    @BeforeAll
    static void endByTheFileMenu() throws ReflectiveOperationException {
        Object harness = PlatformUI.getTestableObject().getTestHarness();
        java.lang.reflect.Field workbench = harness.getClass().getSuperclass().getDeclaredField("fTestableObject");
        workbench.setAccessible(true);
        workbench.set(harness, new TestableObject() {
            @Override
            public void testingFinished() {
                Display.getDefault().asyncExec(() -> {
                    Stream.of(page().getDirtyEditors()).forEach(editor -> page().closeEditor(editor, false));
                    ActionFactory.QUIT.create(page().getWorkbenchWindow()).run();
                });
            }
        });
    }

    @BeforeEach
    void standInForTheSystemsDialogs() {
        Choosers.replace(new Choosers() {
            @Override
            public List<Path> open(String title, FileType type, boolean several) {
                return Stream.generate(answers::remove).limit(answers.size()).toList();
            }

            @Override
            public Optional<Path> save(String title, String stem, List<FileType> types) {
                proposed.set(stem);
                return Optional.of(answers.remove());
            }

            @Override
            public Optional<Path> folder(String title) {
                return Optional.of(answers.remove());
            }

            @Override
            public Optional<Colour> colour(String title, Colour initial) {
                return Optional.of(Colour.of(0x123456));
            }
        });
    }

    @AfterEach
    void theErrorLogIsEmpty(TestInfo test) {
        screenshot(test.getDisplayName().replaceAll("\\(.*", ""));
        // A dialog that a failed test left open would fail all the others.
        Mouse.act(() -> Stream.of(page().getWorkbenchWindow().getShell().getShells())
                .filter(Shell::isVisible)
                .forEach(Shell::close));
        Path log = Platform.getLogFileLocation().toPath();
        Stream<String> entries = Stream.of((Files.exists(log) ? Checkout.read(log) : "").split("(?=!ENTRY)"))
                .skip(1);
        // The test harness notes its own start there.
        assertEquals(
                List.of(),
                entries.filter(entry -> !entry.startsWith("!ENTRY org.eclipse.tycho"))
                        .toList());
    }

    /** Says what the user will choose in the next dialog for files. */
    void willChoose(Path... files) {
        answers.addAll(List.of(files));
    }

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    static WellSession session() {
        return Mouse.ask(() -> page().getActiveEditor().getAdapter(WellSession.class));
    }

    static boolean isDirty() {
        return Mouse.ask(() -> page().getActiveEditor().isDirty());
    }

    /** Closes whatever is open, and opens a file. */
    static void openAlone(Path file) {
        Mouse.act(() -> {
            IIntroManager intros = PlatformUI.getWorkbench().getIntroManager();
            Optional.ofNullable(intros.getIntro()).ifPresent(intros::closeIntro);
            page().closeAllEditors(false);
            Workspaces.open(page(), file);
        });
    }

    static TracksCanvas tracks() {
        Mouse.tab("Log Tracks");
        return Mouse.find(TracksCanvas.class, canvas -> true, "the log tracks");
    }

    /** Gives the open FORCE wells named classes, learned from their own lithology. */
    static void classifyForce(Path force) {
        Mouse.tab("Classify");
        Mouse.choose("", "Kohonen map");
        Mouse.fillIn("Label curve", "FORCE_2020_LITHOFACIES_LITHOLOGY");
        Mouse.click("More Options");
        Mouse.fillIn("Names of codes", force.resolve("lithology_codes.csv").toString());
        Mouse.click("Run");
    }

    static ChartCanvas chart(String name) {
        return Mouse.find(
                ChartCanvas.class,
                canvas -> canvas.name().equals(name) && canvas.shown().isPresent(),
                "the chart " + name);
    }

    /** Returns the pixel of a point of a chart's data. */
    static Point on(ChartCanvas chart, double x, double y) {
        return Mouse.ask(() -> chart.pixelOf(x, y));
    }

    /** Returns what a chart now shows, as SVG. */
    static String drawing(ChartCanvas chart) {
        return Mouse.ask(() -> SvgCanvas.render(chart.shown().orElseThrow()));
    }

    /** Simulates one of the examples, and returns its project file. */
    static Path example(String name) {
        return example(name, output(name));
    }

    /** Simulates only the files of an example, and returns their folder. */
    static Path exampleData(String name) {
        exampleNamed(name).create(output(name), Progress.NONE);
        return output(name);
    }

    private static Example exampleNamed(String name) {
        return Services.algorithms().examples().stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static Path example(String name, Path folder) {
        Example example = exampleNamed(name);
        example.create(folder, Progress.NONE);
        return example.createProject(folder, Services.algorithms(), Progress.NONE);
    }

    static PlainChart plainChart(String name) {
        return Mouse.find(
                PlainChart.class,
                chart -> chart.name().equals(name) && chart.shown().isPresent(),
                "the chart " + name);
    }

    static String drawing(PlainChart chart) {
        return Mouse.ask(() -> SvgCanvas.render(chart.shown().orElseThrow()));
    }

    /** Returns the file of the active editor. */
    static Path editedFile() {
        return Mouse.ask(() ->
                Workspaces.pathOf(page().getActiveEditor().getEditorInput()).orElseThrow());
    }

    /** Returns the middle of a track of the first well, at a depth. */
    static Point on(TracksCanvas tracks, String track, double depth) {
        DepthWindow window = Mouse.ask(() -> tracks.windowOf(0, track).orElseThrow());
        return new Point((int) window.box().centreX(), (int) Math.round(window.y(depth)));
    }

    /** Returns a folder that outlasts a restart. */
    static Path output(String name) {
        return Checkout.file("tests/workbench/target").resolve(name);
    }

    /** Returns the colours that a control paints, as {@code 0xRRGGBB}. */
    static Set<Integer> colours(Control control) {
        ImageData pixels = Mouse.ask(() -> {
            Image image = new Image(control.getDisplay(), control.getSize().x, control.getSize().y);
            GC gc = new GC(image);
            control.print(gc);
            gc.dispose();
            ImageData data = image.getImageData();
            image.dispose();
            return data;
        });
        return IntStream.range(0, pixels.width * pixels.height)
                .mapToObj(i -> pixels.palette.getRGB(pixels.getPixel(i % pixels.width, i / pixels.width)))
                .map(rgb -> rgb.red << 16 | rgb.green << 8 | rgb.blue)
                .collect(Collectors.toSet());
    }

    /** Keeps a picture of the screen, for a person to look at. */
    static void screenshot(String name) {
        Mouse.screenshot(output("screenshots/" + name + ".png"));
    }
}
