package org.phlegra.wells.internal.project;

import java.util.Map;
import org.phlegra.core.data.Fields;

/**
 * Where one logging run is read from.
 *
 * @param file relative to the project's folder, with forward slashes
 * @param well which well of a file that holds several; empty for the only one
 * @param options of the reader
 */
public record Source(String file, String well, Map<String, String> options) {

    static Source from(Fields fields) {
        return new Source(fields.text("file"), fields.text("well"), fields.textMap("options"));
    }

    Fields toFields() {
        return Fields.EMPTY.with("file", file).with("well", well).withTextMap("options", options);
    }

    public Source movedTo(String newFile) {
        return new Source(newFile, well, options);
    }
}
