package org.phlegra.io.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.phlegra.core.data.InputException;
import org.phlegra.core.util.Decimals;
import org.phlegra.io.internal.text.GridBuilder;
import org.phlegra.io.internal.text.TextFile;

/** Reads the visible sheets of Excel's workbooks, old and new. A formula gives the value that was saved with it. */
final class Workbooks {
    private static final long MOST_UNPACKED_BYTES = 1L << 30;
    private static final int MOST_CELLS = 20_000_000;

    private Workbooks() {}

    /** Returns nothing if the file is not a workbook. */
    static Optional<List<Sheet>> read(Path file) throws IOException {
        String signature;
        try (InputStream in = Files.newInputStream(file)) {
            signature = HexFormat.of().formatHex(in.readNBytes(4));
        }
        boolean zipped = signature.equals("504b0304");
        if (!zipped && !signature.equals("d0cf11e0")) {
            return Optional.empty();
        }
        try {
            List<Sheet> sheets = zipped ? Modern.read(file) : Legacy.read(file);
            return Optional.of(
                    sheets.stream().filter(sheet -> sheet.grid().rows() > 0).toList());
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The libraries report a damaged file with all manner of exceptions.
            throw new InputException(
                    file + ": it is damaged, protected by a password, or not a workbook of Excel 97 or later", e);
        }
    }

    /** Collects one sheet. */
    private static final class Cells {
        private final GridBuilder grid = new GridBuilder();
        private final Path file;
        private int count;

        Cells(Path file) {
            this.file = file;
        }

        void put(int column, String value) {
            if (value.isBlank()) {
                return;
            }
            for (; grid.pending() <= column; count++) {
                grid.add(grid.pending() == column ? TextFile.tidy(value) : "");
            }
            if (count > MOST_CELLS) {
                throw new InputException(file + ": a sheet can have at most " + Decimals.count(MOST_CELLS, "cell"));
            }
        }

        /** The 15 digits that Excel shows, and never exactly three decimals, which could pass for a thousand. */
        void put(int column, double value) {
            String plain = Double.isFinite(value)
                    ? Decimals.exact(new BigDecimal(value, new MathContext(15)).doubleValue())
                    : "NaN";
            put(column, plain.matches("-?[1-9]\\d{0,2}\\.\\d{3}") ? plain + "0" : plain);
        }

        void endRow(int line) {
            if (grid.pending() > 0) {
                grid.endRow(line);
            }
        }

        Sheet toSheet(String name) {
            return new Sheet(name, file + ", sheet " + name, grid.grid(), Sheet.NO_SEPARATOR);
        }
    }

    /** Each library has a class of its own, so that it is loaded only for its kind of file. */
    private static final class Modern {
        static List<Sheet> read(Path file) throws IOException {
            try (ZipFile zip = new ZipFile(file.toFile())) {
                if (zip.stream().mapToDouble(ZipEntry::getSize).sum() > MOST_UNPACKED_BYTES) {
                    throw new InputException(file + ": a workbook can unpack to at most 1 GiB");
                }
            }
            List<Sheet> sheets = new ArrayList<>();
            try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
                for (var sheet : workbook.getSheets()
                        .filter(one -> one.getVisibility() == SheetVisibility.VISIBLE)
                        .toList()) {
                    Cells cells = new Cells(file);
                    try (var rows = sheet.openStream()) {
                        rows.forEach(row -> {
                            row.stream().filter(Objects::nonNull).forEach(cell -> {
                                if (cell.getValue() instanceof Number number) {
                                    cells.put(cell.getColumnIndex(), number.doubleValue());
                                } else {
                                    cells.put(
                                            cell.getColumnIndex(),
                                            Objects.toString(
                                                    cell.getValue(), Objects.toString(cell.getRawValue(), "")));
                                }
                            });
                            cells.endRow(row.getRowNum());
                        });
                    }
                    sheets.add(cells.toSheet(sheet.getName()));
                }
            }
            return sheets;
        }
    }

    private static final class Legacy {
        static {
            // POI logs through Log4j, which would complain on standard error that nothing takes its messages.
            System.getProperties()
                    .putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        }

        static List<Sheet> read(Path file) throws IOException {
            List<Sheet> sheets = new ArrayList<>();
            try (POIFSFileSystem container = new POIFSFileSystem(file.toFile(), true);
                    HSSFWorkbook workbook = new HSSFWorkbook(container, false)) {
                for (int index = 0; index < workbook.getNumberOfSheets(); index++) {
                    if (!workbook.isSheetHidden(index) && !workbook.isSheetVeryHidden(index)) {
                        Cells cells = new Cells(file);
                        for (Row row : workbook.getSheetAt(index)) {
                            row.forEach(cell -> put(cell, cells));
                            cells.endRow(row.getRowNum() + 1);
                        }
                        sheets.add(cells.toSheet(workbook.getSheetName(index)));
                    }
                }
            }
            return sheets;
        }

        private static void put(Cell cell, Cells cells) {
            switch (cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType()) {
                case NUMERIC -> cells.put(cell.getColumnIndex(), cell.getNumericCellValue());
                case STRING -> cells.put(cell.getColumnIndex(), cell.getStringCellValue());
                case BOOLEAN -> cells.put(cell.getColumnIndex(), Boolean.toString(cell.getBooleanCellValue()));
                case ERROR -> cells.put(cell.getColumnIndex(), "#N/A");
                default -> {}
            }
        }
    }
}
