package org.phlegra.wells.internal;

import java.util.List;
import java.util.Optional;
import org.phlegra.core.algorithm.Analysis;
import org.phlegra.core.algorithm.Classifier;
import org.phlegra.core.internal.Example;
import org.phlegra.core.internal.Subject;
import org.phlegra.wells.internal.analysis.ClassifierAnalysis;
import org.phlegra.wells.internal.example.SanVitoExample;

/** Makes each classifier an analysis of wells, and offers the simulated wells. */
public final class WellSubject implements Subject {

    @Override
    public Optional<Analysis> analysisOf(Classifier classifier) {
        return Optional.of(new ClassifierAnalysis(classifier));
    }

    @Override
    public List<Example> examples() {
        return List.of(new SanVitoExample());
    }
}
