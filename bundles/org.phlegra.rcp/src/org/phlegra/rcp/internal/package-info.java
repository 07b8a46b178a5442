/** The standalone product: its application, menus and welcome. This bundle is never installed into an IDE. */
@NullMarked
package org.phlegra.rcp.internal;

import org.jspecify.annotations.NullMarked;
