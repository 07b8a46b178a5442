package org.phlegra.io.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;

/** Makes workbooks of a table that is written with commas. */
final class Books {

    private static final String NUMBER = "-?[\\d.]+";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private Books() {}

    static byte[] xls(String csv) {
        try (HSSFWorkbook workbook = new HSSFWorkbook()) {
            Sheet sheet = workbook.createSheet("Data");
            for (String line : csv.lines().toList()) {
                Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
                for (String text : line.split(",")) {
                    if (text.matches(NUMBER)) {
                        row.createCell(row.getPhysicalNumberOfCells()).setCellValue(Double.parseDouble(text));
                    } else {
                        row.createCell(row.getPhysicalNumberOfCells()).setCellValue(text);
                    }
                }
            }
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            workbook.write(out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] xlsx(String csv) {
        return xlsxOf(sheet(csv));
    }

    static byte[] sheet(String csv) {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        int row = 0;
        for (String line : csv.lines().toList()) {
            xml.append("<row r='").append(++row).append("'>");
            char column = 'A';
            for (String text : line.split(",")) {
                xml.append("<c r='")
                        .append(column++)
                        .append(row)
                        .append(
                                text.matches(NUMBER)
                                        ? "'><v>" + text + "</v></c>"
                                        : "' t='inlineStr'><is><t>" + text + "</t></is></c>");
            }
            xml.append("</row>");
        }
        return xml.append("</sheetData></worksheet>").toString().getBytes(StandardCharsets.UTF_8);
    }

    static byte[] xlsxOf(byte[] sheet) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (List<String> part : List.of(
                    List.of(
                            "[Content_Types].xml",
                            "<Types><Override PartName='/xl/workbook.xml' ContentType="
                                    + "'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>"),
                    List.of(
                            "xl/workbook.xml",
                            "<workbook xmlns:r='" + RELATIONS
                                    + "'><sheets><sheet name='Data' sheetId='1' r:id='s'/></sheets></workbook>"),
                    List.of(
                            "xl/_rels/workbook.xml.rels",
                            "<Relationships><Relationship Id='s' Type='" + RELATIONS
                                    + "/worksheet' Target='sheet.xml'/></Relationships>"))) {
                add(zip, part.getFirst(), part.getLast().getBytes(StandardCharsets.UTF_8));
            }
            add(zip, "xl/sheet.xml", sheet);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTime(1_000_000_000_000L);
        zip.putNextEntry(entry);
        zip.write(content);
    }
}
