/** Forms made from the declarations of parameters. */
@NullMarked
package org.phlegra.ui.internal.form;

import org.jspecify.annotations.NullMarked;
