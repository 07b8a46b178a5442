package org.phlegra.core.internal.output;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.phlegra.core.util.CsvOutput;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.FileNames;

class OutputTest {

    @Test
    void exactNumbersReadBack() {
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(-30, 30));
            assertEquals(value, Double.parseDouble(Decimals.exact(value)));
        }
        assertEquals("0.00001", Decimals.exact(1e-5));
        assertEquals("65000", Decimals.exact(65000));
        assertEquals("0", Decimals.rounded(-1e-9, 3));
    }

    @Test
    void readingsAreWrittenWithTheirOwnDigits() {
        Random random = new Random(2);
        for (int i = 0; i < 200_000; i++) {
            long bound = (long) Math.pow(10, random.nextInt(1, 16));
            BigDecimal reading = BigDecimal.valueOf(random.nextLong(-bound, bound), random.nextInt(9));
            assertEquals(reading.stripTrailingZeros().toPlainString(), Decimals.exact(reading.doubleValue()));
        }
        for (String edge : List.of("9999999.99999999", "10000000", "0.00000001", "0.99999999", "-0.1", "-0")) {
            assertEquals(edge, Decimals.exact(Double.parseDouble(edge)));
        }
    }

    @Test
    void countsHaveTheirThousandsSeparated() {
        for (long count : new long[] {0, 999, 1000, -999, -1000, 100_000, -100_000, 1_234_567, Long.MIN_VALUE}) {
            assertEquals(String.format(Locale.ROOT, "%,d", count), Decimals.count(count));
        }
    }

    @Test
    void aLongTableIsWrittenWholeButForARowThatWasNotEnded() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CsvOutput csv = new CsvOutput(out);
        StringBuilder expected = new StringBuilder();
        for (int row = 0; row < 20_000; row++) {
            String name = "Grès " + row % 1500;
            csv.text(name).number(row + 0.5).endRow();
            expected.append(name + "," + row + ".5\n");
        }
        csv.text("begun").flush();
        assertEquals(expected.toString(), out.toString(StandardCharsets.UTF_8));
    }

    @Test
    void textStaysTextInCsv() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CsvOutput csv = new CsvOutput(out);
        csv.texts(List.of("=1+1", "@x", "-12.5", "a,\"b\"", ""))
                .number(-3)
                .number(Double.NaN)
                .endRow();
        csv.flush();
        assertEquals("'=1+1,'@x,-12.5,\"a,\"\"b\"\"\",,-3,\n", out.toString(StandardCharsets.UTF_8));
    }

    @Test
    void namesFromFilesMakeSafeDistinctStems() {
        FileNames names = new FileNames();
        List<String> stems = Stream.of("F/3-2", "f 3-2", "../../etc", "", "CON", "Grès")
                .map(names::unique)
                .toList();
        assertEquals(List.of("F_3-2", "f_3-2_2", "etc", "unnamed", "CON_", "Grès"), stems);
    }
}
