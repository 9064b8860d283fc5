package hume.benchmarks.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The times of one job done again and again, in milliseconds by the wall clock. */
final class Times {
    private final List<Double> all = new ArrayList<>();

    static double of(Runnable job) {
        long start = System.nanoTime();
        job.run();
        return (System.nanoTime() - start) / 1e6;
    }

    static Times of(int repeats, Runnable job) {
        Times times = new Times();
        for (int done = 0; done < repeats; done++) {
            times.add(of(job));
        }
        return times;
    }

    static void print(double figure, String unit, String label) {
        System.out.printf(Locale.ROOT, "%10.2f %-5s  %s%n", figure, unit, label);
    }

    void add(double milliseconds) {
        all.add(milliseconds);
    }

    double median() {
        return percentile(50);
    }

    double percentile(int percent) {
        return all.stream().sorted().toList().get(Math.min(all.size() - 1, all.size() * percent / 100));
    }
}
