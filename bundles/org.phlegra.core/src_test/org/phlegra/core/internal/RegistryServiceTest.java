package org.phlegra.core.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.phlegra.testing.Checks.assertContains;
import static org.phlegra.testing.Checks.assertRefused;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.phlegra.core.algorithm.Analysis;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Input;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.service.AlgorithmService;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.testing.Registries;

/** Is public, like its contributions, because the registry creates them. */
public class RegistryServiceTest {
    private static final Well WELL = Well.of("W", List.of(Curve.of("DEPT", Unit.METRE, 1, 2, 3)));
    private static final Request REQUEST = Request.of().withValues(List.of(WELL, WELL));

    /** Counts rows. */
    public static class RowCount implements Analysis {
        static final Input<Well> WELLS = Input.many("WELL", Well.class, "Wells.");
        static final Parameter<Integer> FACTOR =
                Parameter.integer("factor", 1, 9).withDefault(1);

        @Override
        public String id() {
            return "rows";
        }

        @Override
        public String name() {
            return "Row count";
        }

        @Override
        public String description() {
            return "Counts rows.";
        }

        @Override
        public List<Input<?>> inputs() {
            return List.of(WELLS);
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(FACTOR);
        }

        @Override
        public Result run(Context context) {
            context.progress("Counting", 0);
            context.warn("twice");
            context.warn("twice");
            int rows = context.values(WELLS).stream().mapToInt(Well::size).sum();
            return Result.of(List.of(), Fields.EMPTY.with("rows", rows * context.get(FACTOR)));
        }
    }

    /** Fails when asked what it is. */
    public static class Throwing extends RowCount {
        @Override
        public String id() {
            throw new IllegalStateException("out of order");
        }
    }

    private static AlgorithmService service(String... classes) {
        return new RegistryService(Registries.with(Registries.of(), "analyses", classes));
    }

    private final AlgorithmService service = service(RowCount.class.getName());

    @Test
    void runsAnAnalysisAndRecordsHow() {
        Fields summary = service.run("rows", REQUEST.with("factor", "2").withSeed(7), Progress.NONE)
                .summary();
        assertEquals(12, summary.integer("rows"));
        assertEquals(7, summary.integer("seed"));
        assertEquals("2", summary.group("parameters").text("factor"));
        assertEquals(List.of("twice"), summary.texts("warnings"));
    }

    @Test
    void reportsBrokenContributionsByNameWhileTheRestWork() {
        String good = RowCount.class.getName();
        AlgorithmService mixed =
                service("com.example.Absent", Throwing.class.getName(), "java.lang.Object", good, good);
        assertEquals(4, mixed.problems().size());
        assertContains(mixed.problems().get(0), "com.example.Absent", "com.example.analyses");
        assertContains(mixed.problems().get(1), "Throwing", "out of order");
        assertContains(mixed.problems().get(2), "does not implement");
        assertContains(mixed.problems().get(3), "'rows' is taken");
        assertEquals(6, mixed.run("rows", REQUEST, Progress.NONE).summary().integer("rows"));
    }

    @Test
    void refusesRequestsThatDoNotSuit() {
        assertRefused(() -> service.run("nope", REQUEST, Progress.NONE), "no analysis 'nope'", "rows");
        assertRefused(() -> service.run("rows", REQUEST.with("facter", "2"), Progress.NONE), "'facter'", "factor");
        assertRefused(() -> service.run("rows", REQUEST.with("factor", "0"), Progress.NONE), "--factor", "1 to 9");
        assertRefused(() -> service.run("rows", Request.of(), Progress.NONE), "no WELL");
        assertRefused(
                () -> service.run("rows", Request.of(Path.of("absent.las")), Progress.NONE),
                "absent.las: no such file");
    }

    @Test
    void stopsWhenCancelled() {
        Progress cancelled = new Progress() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        assertThrows(CancellationException.class, () -> service.run("rows", REQUEST, cancelled));
    }
}
