package org.phlegra.io.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.core.data.HeaderField;
import org.phlegra.core.data.Sampling;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.data.TraceFile;
import org.phlegra.core.data.TraceHeader;
import org.phlegra.core.data.Unit;
import org.phlegra.io.internal.dlis.DlisSample;
import org.phlegra.io.internal.segy.SegyWriter;
import org.phlegra.testing.Mutations;

/** No damage to a file makes its reader hang, crash or run out of memory. */
class MutationTest {

    private static final String LAS = """
            ~Version
            VERS. 3.0 :
            WRAP. NO :
            DLM. SPACE :
            ~Well
            STRT.M 1.0 :
            STOP.M 3.0 :
            NULL. -999.25 :
            WELL. Simulated 1 : WELL
            DATE. 2020-08-09 20:01:17 : Date {HH:mm}
            ~Curve
            %s :
            GR.GAPI : Gamma: total {F} | RUN[1]
            WHEN. :
            ~A
            %s 10.50 2020-01-31 10:00:00
            %s -999.25 "not known"
            %s-1.25E+01 2020-01-31T10:00:02
            ~Tops_Definition
            TOPN. :
            TOPT.FT :
            TOPB.FT :
            ~Tops_Data
            Sand 4 8
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(TextKind.class)
    void table(TextKind kind) {
        String sample = "A title\n" + kind.csv.replaceFirst("\n", "\n" + kind.units + "\n");
        Mutations.survive(folder.resolve("t.csv"), sample.getBytes(StandardCharsets.UTF_8), kind::read);
    }

    @ParameterizedTest
    @ValueSource(strings = {"DEPT.M,1.0,2.0,3.0", "TIME.,23:59:59,00:00:01,00:00:02.5 "})
    void las(String index) {
        byte[] sample = LAS.formatted((Object[]) index.split(",")).getBytes(StandardCharsets.UTF_8);
        Mutations.survive(folder.resolve("w.las"), sample, file -> new Reading().wells(file));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A\nB\n2 0 3 S\n1.5 3 9\nP\n3\n100 80 60\nQ\n2\n30 40\n",
                "\n\n1 0 5 1 0 S\n3\n1 6\n1.5 3 9 15 25\nP\n5\n100 90 80 82 70 72 60\n",
                "A,B,M,N,R\n10,0,30,40,0.1\n10,0,40,50,0.03\n",
                "a,n,K,R\n10,1,125.7,1\n10,2,377,1\n"
            })
    void soundings(String sample) {
        Mutations.survive(
                folder.resolve("s.dat"),
                sample.getBytes(StandardCharsets.UTF_8),
                file -> new Reading().read(Sounding.class, file));
    }

    @Test
    void dlis() {
        Mutations.survive(folder.resolve("w.dlis"), DlisSample.bytes(false), file -> new Reading().wells(file));
    }

    @Test
    void xls() {
        Mutations.survive(folder.resolve("w.xls"), Books.xls(TextKind.LOGS.csv), TextKind.LOGS::read);
    }

    /** Damage to the archive mostly stops at its checksums, so half of the mutations are made within it. */
    @Test
    void xlsx() {
        byte[] sheet = Books.sheet(TextKind.LOGS.csv);
        byte[] sample = Books.xlsxOf(sheet);
        Mutations.survive(
                folder.resolve("w.xlsx"),
                random -> random.nextBoolean()
                        ? Books.xlsxOf(Mutations.mutate(sheet, random))
                        : Mutations.mutate(sample, random),
                sample,
                TextKind.LOGS::read);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sgy", "su"})
    void traces(String extension) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        // An interval of half a microsecond more needs revision 2, which has the most that can go wrong.
        SegyWriter writer = new SegyWriter(
                out, new Sampling(0, extension.equals("su") ? 0.002 : 0.0020005, 6), Unit.METRE, List.of("Simulated"));
        for (int trace = 0; trace < 4; trace++) {
            writer.write(
                    TraceHeader.EMPTY.with(HeaderField.OFFSET, 25 * trace).with(HeaderField.SOURCE_X, 1000.5),
                    new Random(trace).doubles(6).toArray());
        }
        byte[] sample = Arrays.copyOfRange(out.toByteArray(), extension.equals("su") ? 3600 : 0, out.size());
        Mutations.survive(folder.resolve("t." + extension), sample, file -> {
            TraceFile traces = new Reading().traces(file);
            try (TraceFile.Cursor cursor = traces.open()) {
                for (int trace = 0; trace < traces.count(); trace++) {
                    cursor.header(trace);
                    assertEquals(traces.sampling().count(), cursor.samples(trace).length);
                }
            }
        });
    }
}
