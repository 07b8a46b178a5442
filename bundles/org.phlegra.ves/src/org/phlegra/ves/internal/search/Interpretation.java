package org.phlegra.ves.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Sounding;
import org.phlegra.numerics.internal.kernel.Workers;
import org.phlegra.ves.internal.ensemble.Ensemble;
import org.phlegra.ves.internal.fit.Equivalence;
import org.phlegra.ves.internal.fit.Fit;
import org.phlegra.ves.internal.fit.InverseProblem;
import org.phlegra.ves.internal.fit.Property;
import org.phlegra.ves.internal.fit.Range;
import org.phlegra.ves.internal.forward.LayeredEarth;

/**
 * What an inversion makes of one sounding.
 *
 * @param sounding with its outliers marked
 * @param candidates the best fit for each number of layers that was tried
 * @param search none if the user gave the starting model
 * @param appraisal none if the model was not refined
 * @param tied whether its neighbours had a say in its layers
 */
public record Interpretation(
        Sounding sounding,
        Fit fit,
        List<Fit> candidates,
        Optional<ClusteringSearch> search,
        Optional<Appraisal> appraisal,
        boolean tied,
        Inversion inversion) {
    public String name() {
        return sounding.name();
    }

    public Optional<Equivalence> equivalence() {
        return appraisal.map(Appraisal::equivalence);
    }

    public Optional<Ensemble> ensemble() {
        return appraisal.flatMap(Appraisal::ensemble);
    }

    /** Returns how deep the readings see; without an ensemble, half the greatest AB/2. */
    public double depthOfInvestigation() {
        return ensemble()
                .map(Ensemble::depthOfInvestigation)
                .orElse(fit.problem().farthest() / 2);
    }

    public LayeredEarth earth() {
        return fit.earth();
    }

    /** Returns what is known of a property: only its value, if the model was not refined. */
    public Range range(Property.Of subject) {
        double value = subject.in(earth());
        return appraisal.map(found -> found.ranges().get(subject)).orElse(new Range(value, value, value));
    }

    /** Returns the model's value at a reading, with any shift; {@code NaN} if the reading is not used. */
    public double fitted(Sounding.Reading reading) {
        int index = fit.problem().readings().indexOf(reading);
        return index < 0 ? Double.NaN : reading.resistivity() * (1 + fit.residuals()[index]);
    }

    /** Returns the factor on the model at each MN/2 that has one. */
    public SortedMap<Double, Double> shifts() {
        SortedMap<Double, Double> shifts = new TreeMap<>();
        InverseProblem problem = fit.problem();
        IntStream.range(0, problem.readings().size())
                .filter(reading -> problem.segments()[reading] >= 0)
                .forEach(reading ->
                        shifts.put(problem.readings().get(reading).halfMn(), problem.shift(fit.logs(), reading)));
        return shifts;
    }

    /** Returns the same readings against another earth, as it is. */
    public Interpretation with(LayeredEarth other) {
        return new Interpretation(
                sounding,
                fit.problem().withLayers(other.layers()).fitOf(other),
                List.of(),
                Optional.empty(),
                Optional.empty(),
                false,
                inversion);
    }

    /** Returns the layers that its neighbours drew it to. Their ranges still rest on its own readings alone. */
    Interpretation tiedAs(Fit drawn, Fit own, Workers workers) {
        Appraisal before = appraisal.orElseThrow();
        Equivalence equivalence = drawn.problem().layers() == earth().layers()
                ? before.equivalence()
                : Equivalence.of(own, List.of(), inversion.leastError(), workers);
        return new Interpretation(
                sounding,
                drawn,
                candidates,
                search,
                Optional.of(Appraisal.of(
                        drawn.earth(),
                        equivalence,
                        before.ensemble(),
                        before.smooth(),
                        inversion.layers().first() < inversion.layers().last())),
                true,
                inversion);
    }

    /** Runs all three methods on the same readings and layers, for Tables 1 and 2 of Stanley Raj and others (2015). */
    public List<ClusteringSearch> comparison(Workers workers) {
        return Stream.of(ClusteringMethod.values())
                .map(method -> search.filter(own -> own.method() == method && inversion.refine())
                        .orElseGet(() -> ClusteringSearch.of(
                                fit.problem(), method, inversion.iterations(), true, inversion.seed(), workers)))
                .toList();
    }
}
