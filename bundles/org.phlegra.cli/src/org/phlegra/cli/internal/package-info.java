/** The command line. Each analysis's command is made from its declaration. */
@NullMarked
package org.phlegra.cli.internal;

import org.jspecify.annotations.NullMarked;
