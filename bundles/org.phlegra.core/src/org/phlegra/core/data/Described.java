package org.phlegra.core.data;

import java.util.List;

/** A value that can tell {@code phlegra info} about itself. */
public interface Described {

    /** Returns the description for people. */
    List<String> lines();

    /** Returns the description for programs. */
    Fields facts();
}
