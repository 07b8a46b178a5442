package org.phlegra.ves.internal.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;
import static org.phlegra.testing.Checks.assertRefused;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.figure.report.Report;
import org.phlegra.testing.Checkout;
import org.phlegra.ves.internal.Soundings;
import org.phlegra.ves.internal.search.LayerNames;

/** What a client is given. */
class ProfileReportTest {
    @TempDir
    Path folder;

    private Result run(Map<String, String> settings) {
        List<Sounding> soundings = List.of(
                Soundings.of("300,2,40,18,1500", reading -> 1).named("North"),
                Soundings.of("60,30,1500", reading -> 1).named("<South>"));
        Path places = Checkout.write(
                folder.resolve("places.csv"),
                "SOUNDING,LONGITUDE,LATITUDE,ELEVATION\nNorth,-5.6,9.451,380\n<South>,-5.6,9.45,374\n");
        Path borehole = Checkout.write(folder.resolve("log.csv"), "SOUNDING,FACIES,TOP,BASE\nNorth,Kaolin,2,20\n");
        return Soundings.SERVICE.run(
                "ves",
                Request.of()
                        .withValues(soundings)
                        .with("layers", "2..3")
                        .with("samples", "400")
                        .with("iterations", "3")
                        .with("profile", places.toString())
                        .with("borehole", borehole.toString())
                        .with(settings),
                Progress.NONE);
    }

    @Test
    void eachSoundingHasAPageWithItsTargetAndTheMethodsComeLast() throws IOException {
        Result result = run(
                Map.of("names", "Soil,Clay,Granite;Sand,Granite", "target", "granite", "title", "Wells for Korhogo"));
        result.save(folder.resolve("out"));
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("out/report.pdf").toFile())) {
            PDFTextStripper text = new PDFTextStripper();
            text.setPageEnd("\f");
            List<String> pages = List.of(text.getText(pdf).split("\f"));
            assertContains(
                    pages.getFirst(),
                    "Wells for Korhogo",
                    "Top of the target",
                    "Kaolin",
                    "Range of the target's top",
                    "Distance (m)",
                    "with a dot for each reading");
            int first = IntStream.range(0, pages.size())
                    .filter(page -> pages.get(page).startsWith("North\n"))
                    .findFirst()
                    .orElseThrow();
            assertContains(
                    pages.get(first),
                    "9.45100° N, 5.60000° W",
                    "Clay",
                    "The top of the target, Granite, is at 20.0 m, with a range of",
                    "The readings, in metres");
            assertContains(pages.get(first + 1), "<South>", "Granite, is at 30.0 m", "The readings, in metres");
            assertContains(pages.get(first + 2), "Appendix", "Fuzzy c-means");
            assertEquals(595, pdf.getPage(0).getMediaBox().getWidth(), 1);
        }
        String html = Checkout.read(folder.resolve("out/report.html"));
        assertFalse(html.contains("<South>"));
        assertTrue(html.indexOf("K-means") > html.lastIndexOf("Appendix: North"));
        assertContains(Checkout.read(folder.resolve("out/layers.csv")), ",NAME", ",Clay");
        assertEquals(
                30,
                result.summary()
                        .groups("soundings")
                        .getLast()
                        .group("target")
                        .group("top")
                        .number("value"),
                0.01);
        assertEquals(
                List.of("section", "pseudosection", "map"),
                Report.of(result).orElseThrow().figures().stream()
                        .limit(3)
                        .map(Report.CaptionedFigure::name)
                        .toList());
    }

    @Test
    void theBoreholeOfASoundingThatIsLeftOutIsPassedOver() throws IOException {
        run(Map.of("soundings", "<South>")).save(folder.resolve("out"));
        String html = Checkout.read(folder.resolve("out/report.html"));
        assertContains(html, "&lt;South&gt;");
        assertFalse(html.contains("Kaolin"));
    }

    @Test
    void namesAndTheTargetStayOnTheirLayersWhenOthersComeAndGo() {
        LayerNames names = new LayerNames(List.of("Soil", "Clay", "Granite"), OptionalInt.of(2));
        assertEquals(
                new LayerNames(List.of("Clay", "", "Granite"), OptionalInt.of(2)),
                names.without(0).split(0));
        assertEquals(OptionalInt.empty(), names.without(2).target());
    }

    @Test
    void namesAreNeverPutOnAnotherNumberOfLayers() {
        Result result = run(Map.of("names", "Soil,Clay,Granite", "target", "Granite;North:2"));
        assertContains(
                result.summary().texts("warnings"), "<South>: it has 2 layers", "<South>: it has no layer Granite");
        assertContains(result.lines(), "The top of the target, Clay, is at 2.00 m");
        assertFalse(result.summary().groups("soundings").getLast().has("target"));
        assertContains(
                run(Map.of("names", "Soil,Clay,Granite;Granite,Schist"))
                        .summary()
                        .texts("warnings"),
                "<South>: its Granite has a resistivity far from");
        assertRefused(() -> run(Map.of("target", "East:2")), "--target", "no sounding East");
    }

    @Test
    void aStartChoosesTheLayersButItsRangesAllowForOtherNumbers() {
        Map<String, String> start = Map.of("soundings", "North", "start", "300,2,40,18,1500");
        assertContains(run(start).lines(), "North: 3 layers", "allow for 2 to 3 layers");
        assertContains(
                run(Map.of("soundings", "North", "start", "300,2,40,18,1500", "layers", "3"))
                        .lines(),
                "hold only if there are 3 layers");
    }
}
