package org.phlegra.core.internal.output;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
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
