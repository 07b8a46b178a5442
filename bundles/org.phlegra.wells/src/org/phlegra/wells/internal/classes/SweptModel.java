package org.phlegra.wells.internal.classes;

import java.util.List;
import org.phlegra.core.algorithm.Model;
import org.phlegra.wells.internal.figure.ValidityCurves;

/** A model chosen from several with different numbers of classes. Its summary is what {@link ValidityCurves} reads. */
public interface SweptModel extends Model {

    /** Returns the model for each number of classes that was tried, this one's among them, the fewest first. */
    List<Model> alternatives();
}
