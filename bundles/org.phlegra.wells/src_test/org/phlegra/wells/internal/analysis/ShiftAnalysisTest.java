package org.phlegra.wells.internal.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;
import static org.phlegra.testing.Checks.assertRefused;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.RegistryService;
import org.phlegra.core.service.AlgorithmService;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.testing.Checkout;
import org.phlegra.testing.Registries;

class ShiftAnalysisTest {
    private static final AlgorithmService SERVICE = new RegistryService(Registries.of("io", "wells"));

    @TempDir
    Path folder;

    private static Request volve() {
        Path data = Checkout.referenceData("fields/volve");
        return Request.of(data.resolve("15_9-19.csv"))
                .with(Map.of(
                        "plugs", data.resolve("15_9-19A-CORE.csv").toString(), "property", "CPOR", "curve", "RHOB"));
    }

    private static double[] shifts(Result result) {
        return result.summary().groups("shifts").stream()
                .mapToDouble(core -> core.number("shift"))
                .toArray();
    }

    @Test
    void theSevenVolveCoresGetTheOperatorsShiftsAndThenNeedNoMore() {
        Result result = SERVICE.run("shift", volve().with("column", "depth=OrigDepth"), Progress.NONE);
        assertArrayEquals(new double[] {1.6, 0.2, 0.6, 0.6, -0.2, 0, 0.2}, shifts(result), 0.3);
        result.save(folder);
        assertContains(
                Checkout.read(folder.resolve("report.html")),
                "The correlation of each core at each shift",
                "As drilled");
        assertArrayEquals(
                new double[7],
                shifts(SERVICE.run(
                        "shift",
                        volve().with("plugs", folder.resolve("plugs.csv").toString()),
                        Progress.NONE)),
                0.051);
        assertContains(
                SERVICE.run("shift", volve(), Progress.NONE).summary().texts("warnings"),
                "OrigDepth could be the depth too");
    }

    @Test
    void aLogThatDoesNotFollowThePlugsGivesNoShift() {
        Result result =
                SERVICE.run("shift", volve().with("column", "depth=OrigDepth").with("curve", "GR"), Progress.NONE);
        assertTrue(Arrays.stream(shifts(result)).allMatch(Double::isNaN));
        assertContains(result.summary().texts("warnings"), "core 7: no shift is clear");
    }

    private Request small(String plugs) {
        double[] depths =
                IntStream.range(0, 200).mapToDouble(row -> 100 + row / 2.0).toArray();
        return Request.of()
                .withValues(List.of(Well.of(
                        "W",
                        List.of(
                                Curve.of("DEPT", Unit.METRE, depths),
                                Curve.of(
                                        "RHOB",
                                        Unit.NONE,
                                        Arrays.stream(depths).map(Math::sin).toArray())))))
                .with(Map.of(
                        "plugs",
                        Checkout.write(folder.resolve("p.csv"), plugs).toString(),
                        "property",
                        "Por",
                        "curve",
                        "RHOB"));
    }

    @Test
    void theUsersShiftMovesPlugsAndDescriptionsAndOddCellsAreTold() {
        Path core = Checkout.write(folder.resolve("core.csv"), "Top,Base,Facies\n120,123,=Sand\n180,190,Shale\n");
        Result result = SERVICE.run(
                "shift",
                small(
                                "Plug No,Depth (ft),Por (%),Perm (mD),Remark\n1,400,12,<0.01,tight\n2,401,NMP,5,\n3,,3,3,\n4,500,-999.25,7,\n5,501,9,8,\n")
                        .with("shift", "1=1.5")
                        .with("core", core.toString()),
                Progress.NONE);
        assertArrayEquals(new double[] {1.5, Double.NaN}, shifts(result));
        assertContains(
                result.summary().texts("warnings"),
                "line 2: Perm is '<0.01', which was taken as 0.01",
                "line 3: Por is 'NMP', which was taken as missing",
                "line 4: left out 1 row without a depth",
                "sorted by their depths into 2 cores");
        result.save(folder.resolve("out"));
        assertEquals("""
                WELL,CORE,DEPTH (m),SHIFT (m),Por (%),Perm (mD),Plug No,Remark
                W,1,123.42,1.5,12,<0.01,1,tight
                W,1,123.7248,1.5,NMP,5,2,
                W,2,152.4,0,,7,4,
                W,2,152.7048,0,9,8,5,
                """, Checkout.read(folder.resolve("out/plugs.csv")));
        assertContains(
                Checkout.read(folder.resolve("out/descriptions.csv")), "W,'=Sand,121.5,124.5", "W,Shale,180,190");
    }

    @Test
    void tablesOfOneCoreAreJoinedByDepthAndLoseNoValue() {
        Request request = tables(
                "Depth,Core,Por\n120,7,1\n121,8,2\n", "Depth,Perm\n120,30\n121,40\n", "Depth,Core,Por\n120,7,3\n");
        SERVICE.run("shift", request, Progress.NONE).save(folder.resolve("out"));
        assertEquals(
                "WELL,CORE,DEPTH (m),SHIFT (m),Por,Perm\nW,7,120,0,1,30\nW,7,120,0,3,\nW,8,121,0,2,40\n",
                Checkout.read(folder.resolve("out/plugs.csv")));
    }

    @Test
    void theWrittenPlugsReadBackAsTheSameValues() {
        Request request = tables(
                "Depth,Core,Por,Perm,d13C\n120,7,1,see note 1,-3.2*\n121,7,2,<0.01,-1\n122,7,3,>5000,\n",
                "Depth,Core,Perm\n120,7,5\n",
                "Depth,Core,Por,Perm\n130,8,4,NMP\n131,8,5,NMP\n132,8,6,NMP\n");
        SERVICE.run("shift", request.with("null", ">5000"), Progress.NONE).save(folder.resolve("out"));
        String expected = """
                WELL,CORE,DEPTH (m),SHIFT (m),Por,Perm,d13C
                W,7,120,0,1,5,'-3.2*
                W,7,121,0,2,<0.01,-1
                W,7,122,0,3,,
                W,8,130,0,4,,
                W,8,131,0,5,,
                W,8,132,0,6,,
                """;
        assertEquals(expected, Checkout.read(folder.resolve("out/plugs.csv")));
        Result again = SERVICE.run("shift", small(expected), Progress.NONE);
        assertContains(again.summary().texts("warnings"), "d13C is ''-3.2*', which was taken as -3.2");
        again.save(folder.resolve("again"));
        assertEquals(expected, Checkout.read(folder.resolve("again/plugs.csv")));
    }

    private Request tables(String first, String... others) {
        String more = IntStream.range(0, others.length)
                .mapToObj(i -> Parameter.SEPARATOR + Checkout.write(folder.resolve(i + ".csv"), others[i]))
                .collect(Collectors.joining());
        return small(first).with("plugs", folder.resolve("p.csv") + more);
    }

    /** Returns the plugs that are written from some tables, and then the warnings. */
    private String rewritten(String first, String... others) {
        Result result = SERVICE.run("shift", tables(first, others), Progress.NONE);
        result.save(folder.resolve("out"));
        return Checkout.read(folder.resolve("out/plugs.csv")) + result.summary().texts("warnings");
    }

    @Test
    void aPlugInFeetJoinsItsTwinInMetresAndNoOther() {
        assertContains(
                rewritten("Depth (m),Core,Por\n140,1,12\n141,1,13\n", "Depth (ft),Core,Kv\n459.32,1,5\n462.7,1,6\n"),
                "Kv\nW,1,140,0,12,5\nW,1,141,0,13,\nW,1,141.03096,0,,6\n");
    }

    @Test
    void aMarkedNumberIsGroupedAsTheOthersOfItsTableAre() {
        assertContains(
                rewritten(
                        "Depth,Core,Por,Kh\n120,1,1,\"1,250*\"\n121,1,2,\">10,000\"\n122,1,3,0.5\n",
                        "Depth;Core;Por;Kh\n130;2;4;1.250*\n131;2;5;1,250*\n132;2;6;0,5\n"),
                "W,1,120,0,1,1250*\nW,1,121,0,2,>10000\n",
                "W,2,130,0,4,1250*\nW,2,131,0,5,1.25*\n",
                "Kh is '1,250*', which was taken as 1250");
        assertRefused(
                () -> rewritten("Depth,Core,Por\n120,1,\"1,250*\"\n"), "line 2", "may be 1250 or 1.25", "--decimal");
    }

    @Test
    void aPropertyWithoutAUnitIsBroughtToThatOfAnotherTableWithAWarning() {
        String fractions = "Depth,Core,Por,TOC\n130,2,0.25,0.5\n";
        assertContains(
                rewritten(fractions, "Depth,Core,Por (%),TOC (%)\n120,1,12,2\n"),
                "Por (%),TOC (%)\nW,1,120,0,12,2\nW,2,130,0,25,0.5\n",
                "p.csv: it has Por, which was taken as Por (v/v)",
                "p.csv: it has TOC, which was taken as TOC (%)");
        assertContains(
                rewritten("Depth,Core,Por\n120,1,12\n", fractions),
                "Por (%),TOC\nW,1,120,0,12,\nW,2,130,0,25,0.5\n",
                "0.csv: it has Por, which was taken as Por (v/v)");
    }

    @Test
    void whatCannotBeMatchedIsRefusedByName() {
        Function<Request, Executable> running = request -> () -> SERVICE.run("shift", request, Progress.NONE);
        assertRefused(running.apply(small("Depth,Core,K\n120,1,3\n")), "have no property Por; they have K");
        assertRefused(running.apply(small("Depth,Core,Por\n120,1,3\n").with("shift", "4=1")), "there is no core 4");
        assertRefused(
                running.apply(small("Depth,Core,Por\n120,1,3\nabout 121,1,4\n")),
                "p.csv, line 3",
                "a number is needed");
        assertRefused(running.apply(small("Depth,Core\n120,1\n")), "no column beside the depth holds measurements");
    }

    /** The analysis declares no such option, as a third party's would not. */
    @Test
    void anyAnalysisOfWellsCanKeepToACondition() {
        Result result = SERVICE.run(
                "shift", volve().with("column", "depth=OrigDepth").with("where", "DEPTH>3930"), Progress.NONE);
        assertArrayEquals(new double[] {Double.NaN, Double.NaN, Double.NaN}, Arrays.copyOf(shifts(result), 3));
        assertEquals(0, shifts(result)[5], 0.3);
        assertContains(result.summary().texts("notes"), "Kept to the rows where DEPTH>3930");
    }
}
