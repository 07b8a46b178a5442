package org.phlegra.wavelet.internal.bayes;

/** The two kinds of signal, which are taken as independent given the lithology: equation 8 of Álvarez and others (2003). */
public enum SignalKind {
    LOGS,
    TRACES
}
