package hume.analysis;

import java.util.concurrent.ThreadFactory;

/** Threads for parsing and analysis, which recurse as deep as the program nests. Only the pages used take memory. */
public final class DeepStack {
    private static final long STACK_BYTES = 512L << 20;

    private DeepStack() {}

    public static ThreadFactory threads(String name) {
        return work -> {
            Thread thread = new Thread(null, work, name, STACK_BYTES);
            thread.setDaemon(true);
            return thread;
        };
    }
}
