package org.phlegra.facies.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.RegistryService;
import org.phlegra.core.service.AlgorithmService;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.facies.internal.model.SavedModel;
import org.phlegra.testing.Registries;
import org.phlegra.wells.internal.classlog.ClassLog;
import org.phlegra.wells.internal.classlog.Classification;

/** Runs analyses through the service, on wells made for the purpose. */
public final class Runs {
    public static final AlgorithmService SERVICE = new RegistryService(Registries.of("io", "wells", "facies"));
    public static final String PAPER_CURVES = "DT,GR,log(LLD),LLD/LLS";

    private Runs() {}

    public static Result run(String analysis, Request request) {
        return SERVICE.run(analysis, request, Progress.NONE);
    }

    public static Request on(String curves, Well... wells) {
        return Request.of().withValues(List.of(wells)).with("curves", curves);
    }

    /** Returns 300 rows, a metre apart from 1,000 m: three rocks of 100 m each, with DT of 60, 90 and 120 µs/ft. */
    public static Well threeRocks(String name, long seed) {
        Random random = new Random(seed);
        double[] gamma = {20, 120, 50};
        return Well.of(
                name,
                List.of(
                        curve("DEPT", "m", row -> 1000 + row),
                        curve("DT", "us/ft", row -> 60 + 30 * (row / 100) + random.nextGaussian()),
                        curve("GR", "gAPI", row -> gamma[row / 100] + 2 * random.nextGaussian())));
    }

    /** Returns {@link #threeRocks} with the curve ROCK, which numbers them from 0. */
    public static Well labelled(String name, long seed) {
        return with(threeRocks(name, seed), 3, curve("ROCK", "", row -> row / 100));
    }

    public static Curve curve(String mnemonic, String unit, IntToDoubleFunction value) {
        return Curve.of(
                mnemonic,
                Unit.of(unit),
                IntStream.range(0, 300).mapToDouble(value).toArray());
    }

    /** Returns the well with one curve replaced, or added if the position is past the last. */
    public static Well with(Well well, int position, Curve curve) {
        List<Curve> curves = new ArrayList<>(well.curves());
        if (position < curves.size()) {
            curves.remove(position);
        }
        curves.add(position, curve);
        return Well.of(well.name(), curves);
    }

    /** Returns the well with a curve missing in some rows. */
    public static Well blanked(Well well, String mnemonic, IntPredicate rows) {
        Curve curve = well.curve(mnemonic).orElseThrow();
        double[] values = IntStream.range(0, well.size())
                .mapToDouble(row -> rows.test(row) ? Double.NaN : curve.value(row))
                .toArray();
        return with(well, well.curves().indexOf(curve), Curve.of(mnemonic, curve.unit(), values));
    }

    /** Returns a request to apply the model of a result, by way of its JSON, to some wells. */
    public static Request applying(Result fitted, List<Well> wells) {
        Fields saved = Fields.parse(
                fitted.value(SavedModel.class).orElseThrow().toFields().toJson());
        List<Object> values = new ArrayList<>(wells);
        values.add(SavedModel.from(
                saved,
                id -> SERVICE.classifiers().stream()
                        .filter(one -> one.id().equals(id))
                        .findFirst()));
        return Request.of().withValues(values);
    }

    public static ClassLog log(Result result, int well) {
        return result.value(Classification.class).orElseThrow().logs().get(well);
    }

    /** Returns the name of the class in a row of a well. */
    public static String className(Result result, int well, int row) {
        return result.value(Classification.class)
                .orElseThrow()
                .facies()
                .get(classes(result, well)[row])
                .name();
    }

    /** Returns the classes of one well from the top down, as positions. */
    public static int[] classes(Result result, int well) {
        return log(result, well).classes();
    }

    /** Returns the classes that {@link #threeRocks} plants. */
    public static int[] planted() {
        return IntStream.range(0, 300).map(row -> row / 100).toArray();
    }
}
