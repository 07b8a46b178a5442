package org.phlegra.wavelet.internal;

import java.util.List;
import org.phlegra.core.internal.Example;
import org.phlegra.core.internal.Subject;

/** Offers the simulated field. Its projects are those of the seismic subject. */
public final class WaveletSubject implements Subject {
    @Override
    public List<Example> examples() {
        return List.of(new Barinas(1));
    }
}
