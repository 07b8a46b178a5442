package org.phlegra.core.algorithm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.phlegra.core.data.InputException;

/**
 * Reads one file format. Registered at {@code org.phlegra.core.readers}. Its parameters become options of every command
 * that takes its type of data.
 *
 * @param <T> the kind of value it gives
 */
public interface DataReader<T> extends Algorithm {

    /** Returns the kind of value it gives, such as {@code Well.class}. */
    Class<T> type();

    /** Returns the usual file name extensions, in lower case and without the dot. */
    List<String> extensions();

    /**
     * Tells whether a file is surely of this format. A reader that says so is preferred to one that only knows the
     * file's extension.
     *
     * @param head the first bytes of the file, up to 8 KiB
     */
    default boolean recognises(byte[] head) {
        return false;
    }

    /**
     * Returns the values in the file, at least one. Anything assumed or left out is told to {@link Context#warn}.
     *
     * @throws InputException if the content is not acceptable; its message names the file and the place
     */
    List<T> read(Path file, Context context) throws IOException;
}
