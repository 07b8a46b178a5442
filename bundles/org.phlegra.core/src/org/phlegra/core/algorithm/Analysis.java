package org.phlegra.core.algorithm;

import java.util.List;
import org.phlegra.core.data.InputException;

/** Turns data into a result. Registered at {@code org.phlegra.core.analyses}. */
public interface Analysis extends Algorithm {

    /** Returns the data it takes, in the order of the command line. Each is of another type. */
    List<Input<?>> inputs();

    /**
     * Does the work. It writes no file: the result says what there is to write.
     *
     * @throws InputException if the data or the settings do not allow a result
     */
    Result run(Context context);
}
