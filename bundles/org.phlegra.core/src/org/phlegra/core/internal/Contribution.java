package org.phlegra.core.internal;

import java.util.concurrent.Callable;

/**
 * One element of a bundle's extension of the core.
 *
 * @param point the extension point's simple name, such as "classifiers"
 * @param kind the element's name, such as "classifier"
 * @param factory creates the class that the element names
 */
public record Contribution(String point, String kind, String className, String bundle, Callable<Object> factory) {

    boolean isOurs() {
        return bundle.startsWith("org.phlegra.");
    }

    /** Returns the words by which a user, and its author, can tell which it is. */
    String title() {
        return "the " + kind + " " + className + " of " + bundle;
    }
}
