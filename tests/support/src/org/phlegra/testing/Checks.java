package org.phlegra.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.function.Executable;

/** Assertions on messages. */
public final class Checks {
    private Checks() {}

    /** Asserts that a text has every one of the parts. */
    public static void assertContains(Object text, String... parts) {
        for (String part : parts) {
            assertTrue(text.toString().contains(part), () -> "no '" + part + "' in: " + text);
        }
    }

    /** Asserts that something is refused as bad input, in one line that has every one of the parts. */
    public static void assertRefused(Executable action, String... parts) {
        RuntimeException refusal = assertThrows(RuntimeException.class, action);
        if (!refusal.getClass().getSimpleName().equals("InputException")) {
            throw refusal;
        }
        assertEquals(1, refusal.getMessage().lines().count(), refusal.getMessage());
        assertContains(refusal.getMessage(), parts);
    }
}
