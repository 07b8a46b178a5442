package org.phlegra.core.service;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The data and the settings of one run. Instances are immutable; each {@code with} method returns a new one. */
public final class Request {
    /** The seed of a request that sets none. */
    public static final long DEFAULT_SEED = 1;

    private final List<Path> files;
    private final List<Object> values;
    private final Map<String, String> settings;
    private final long seed;
    private final int threads;

    private Request(List<Path> files, List<Object> values, Map<String, String> settings, long seed, int threads) {
        this.files = files;
        this.values = values;
        this.settings = settings;
        this.seed = seed;
        this.threads = threads;
    }

    /** Returns a request on files, in the order of the analysis's inputs. It may use every processor. */
    public static Request of(Path... files) {
        return new Request(
                List.of(files),
                List.of(),
                Map.of(),
                DEFAULT_SEED,
                Runtime.getRuntime().availableProcessors());
    }

    /** Returns this request with data already in memory, such as wells. An input that has values takes no files. */
    public Request withValues(List<?> data) {
        return new Request(files, List.copyOf(data), settings, seed, threads);
    }

    /** Returns this request with a parameter set, written as on the command line: {@code with("classes", "2..8")}. */
    public Request with(String parameter, String text) {
        return with(Map.of(parameter, text));
    }

    /** Returns this request with several parameters set. */
    public Request with(Map<String, String> texts) {
        Map<String, String> more = new TreeMap<>(settings);
        more.putAll(texts);
        return new Request(files, values, more, seed, threads);
    }

    /** Returns this request with another seed. */
    public Request withSeed(long newSeed) {
        return new Request(files, values, settings, newSeed, threads);
    }

    /** Returns this request with another number of threads, at least one. It changes the time, never the result. */
    public Request withThreads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException(count + " threads");
        }
        return new Request(files, values, settings, seed, count);
    }

    /** Returns the files to read. */
    public List<Path> files() {
        return Collections.unmodifiableList(files);
    }

    /** Returns the data already in memory. */
    public List<Object> values() {
        return Collections.unmodifiableList(values);
    }

    /** Returns the text of each parameter that is set, by name. */
    public Map<String, String> settings() {
        return Collections.unmodifiableMap(settings);
    }

    /** Returns the seed of all randomness. */
    public long seed() {
        return seed;
    }

    /** Returns how many threads the run may keep busy. */
    public int threads() {
        return threads;
    }
}
