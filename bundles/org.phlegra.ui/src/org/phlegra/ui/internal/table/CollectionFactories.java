package org.phlegra.ui.internal.table;

import java.util.List;
import org.eclipse.collections.impl.list.mutable.FastList;
import org.eclipse.core.runtime.ILog;

/**
 * Makes Eclipse Collections work under OSGi. Its factories look for their implementations once, through the thread's
 * class loader, which here cannot see them; NatTable then silently paints no cell. So they are made to look while the
 * right class loader is in place.
 */
final class CollectionFactories {
    private CollectionFactories() {}

    static void initialise() {
        ClassLoader implementations = FastList.class.getClassLoader();
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        thread.setContextClassLoader(implementations);
        try {
            for (String factory : List.of("Lists", "Maps", "Sets", "primitive.IntLists", "primitive.IntSets")) {
                Class.forName("org.eclipse.collections.api.factory." + factory, true, implementations);
            }
        } catch (ClassNotFoundException e) {
            ILog.get().error("Eclipse Collections has changed; data tables may stay blank", e);
        } finally {
            thread.setContextClassLoader(usual);
        }
    }
}
