package org.phlegra.core.algorithm;

import org.phlegra.core.data.Samples;

/**
 * The nodes of a model that lays samples out on a grid, as a self-organising map does. Nodes are numbered along the
 * columns first, then the rows, then the layers. Phlegra draws the map in the report and in the workbench.
 */
public interface NodeMap {
    /** Returns the number of nodes along the columns, the rows and the layers. */
    int[] sides();

    /** Tells whether a node has six neighbours in its layer, and not four. */
    boolean isHexagonal();

    /** Returns each node's place in the space where the model measures distances. */
    double[][] nodes();

    /** Returns each node's value of each feature. */
    double[][] readings();

    /** Returns how far each node belongs to each of the model's classes, indexed {@code [class][node]}. */
    double[][] nodeMemberships();

    /** Tells whether a node has its class from descriptions of its own, and not from its neighbours. */
    boolean isIndexed(int node);

    /** Returns the node of each sample. */
    int[] nodesOf(Samples samples);

    /** Returns a sentence on how well the map fits. */
    String finding();
}
