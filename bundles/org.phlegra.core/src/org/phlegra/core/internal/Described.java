package org.phlegra.core.internal;

import java.util.List;
import org.phlegra.core.data.Fields;

/** A value that can tell {@code phlegra info} about itself. */
public interface Described {

    /** Returns the description for people. */
    List<String> lines();

    /** Returns the description for programs. */
    Fields facts();

    /** Describes values of a type that Phlegra does not know by their own text. */
    static Described as(List<?> values) {
        return new Described() {
            @Override
            public List<String> lines() {
                return values.stream().map(String::valueOf).toList();
            }

            @Override
            public Fields facts() {
                return Fields.EMPTY.withTexts("values", lines());
            }
        };
    }
}
