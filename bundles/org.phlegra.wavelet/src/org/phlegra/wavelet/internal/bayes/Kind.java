package org.phlegra.wavelet.internal.bayes;

/** The two kinds of signal, which are taken as independent given the lithology: the paper's equation 8. */
public enum Kind {
    LOGS,
    TRACES
}
