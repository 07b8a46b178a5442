package org.phlegra.figure.internal.export;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.Table;
import org.phlegra.figure.Axis;
import org.phlegra.figure.Box;
import org.phlegra.figure.ColourScale;
import org.phlegra.figure.chart.Mark;
import org.phlegra.figure.chart.XyChart;
import org.phlegra.figure.report.FigureFormat;
import org.phlegra.figure.report.Report;
import org.w3c.dom.Document;

class ExportTest {
    private static final String HOSTILE = "<script>alert('x')</script> & µΩ";
    private static final Colour GREEN = Colour.of(0x009e73);
    private static final XyChart CHART = new XyChart(
            HOSTILE,
            Axis.linear("DT (µs/ft) 岩\u0001", 0, 10),
            Axis.decades("LLD", 1, 100),
            List.of(
                    new Mark.Badge(2, 50, "", GREEN),
                    new Mark.Rule(5, "here"),
                    new Mark.Dots(new double[] {8}, new double[] {2}, GREEN.withOpacity(0.5))),
            Box.of(400, 300));

    private static byte[] bytes(FigureFormat format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(CHART, out);
        return out.toByteArray();
    }

    private static void assertBadgeIsInPlace(BufferedImage image) {
        Box area = CHART.area(CHART.size());
        double scale = image.getWidth() / CHART.size().width();
        int pixel = image.getRGB(
                (int) (scale * CHART.x().x(2, area)), (int) (scale * CHART.y().y(50, area)));
        assertEquals(GREEN.rgb(), pixel & 0xffffff);
    }

    @Test
    void svgIsWellFormedAndKeepsTextAsText() throws Exception {
        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(bytes(FigureFormat.SVG)));
        assertEquals(0, svg.getElementsByTagName("script").getLength());
        assertContains(svg.getDocumentElement().getTextContent(), HOSTILE);
    }

    @Test
    void pngShowsTheFigure() throws IOException {
        assertBadgeIsInPlace(ImageIO.read(new ByteArrayInputStream(bytes(FigureFormat.PNG))));
    }

    @Test
    void pdfShowsTheFigureWithSearchableText() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(bytes(FigureFormat.PDF))) {
            assertContains(new PDFTextStripper().getText(pdf), "<script>", "s/ft");
            assertBadgeIsInPlace(new PDFRenderer(pdf).renderImage(0, 2));
        }
    }

    @ParameterizedTest
    @EnumSource
    void theSameFigureGivesTheSameBytes(FigureFormat format) throws IOException {
        assertArrayEquals(bytes(format), bytes(format));
    }

    @Test
    void aReportEscapesEveryText() {
        Table table = new Table(List.of(HOSTILE), 1, List.of(new Table.Row(List.of(HOSTILE))));
        String html = new Report(HOSTILE, HOSTILE)
                .heading(HOSTILE)
                .paragraph(HOSTILE)
                .facts(List.of(new Report.Fact(HOSTILE, HOSTILE)))
                .warnings(List.of(HOSTILE))
                .link(HOSTILE, "\"" + HOSTILE, HOSTILE)
                .table(table, HOSTILE)
                .figure(HOSTILE, CHART, HOSTILE)
                .toHtml();
        assertFalse(html.contains("<script"));
        assertContains(html, "&lt;script&gt;");
    }

    @Test
    void picturesReachEveryFormatTheRightWayUp() throws IOException {
        ColourScale scale = ColourScale.diverging(Axis.linear("", -1, 1));
        Axis unit = Axis.linear("", -1, 1);
        XyChart chart = new XyChart("", unit, unit, List.of(new Mark.Shading((x, y) -> y, scale)), Box.of(200, 200));
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        FigureFormat.PNG.write(chart, png);
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(png.toByteArray()));
        Colour top = Colour.of(image.getRGB(240, 40) & 0xffffff);
        Colour bottom = Colour.of(image.getRGB(240, 300) & 0xffffff);
        assertTrue(top.red() > top.blue() && bottom.blue() > bottom.red());
        assertContains(SvgCanvas.render(chart), "<image", "data:image/png;base64,");
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        FigureFormat.PDF.write(chart, pdf);
        assertContains(pdf.toString(StandardCharsets.ISO_8859_1), "/Subtype /Image");
    }
}
