package hume.analysis.math;

import org.jspecify.annotations.Nullable;

/** The rationals from {@code low} to {@code high}, both included. A null end is infinite. */
public record Interval(@Nullable Rational low, @Nullable Rational high) {
    public static final Interval ALL = new Interval(null, null);

    public static Interval of(@Nullable Rational low, @Nullable Rational high) {
        return new Interval(low, high);
    }

    public static Interval point(Rational value) {
        return new Interval(value, value);
    }

    /** The smallest interval that contains both. */
    public Interval join(Interval other) {
        return new Interval(
                low == null || other.low == null ? null : low.min(other.low),
                high == null || other.high == null ? null : high.max(other.high));
    }

    public boolean contains(Interval other) {
        return (low == null || (other.low != null && low.compareTo(other.low) <= 0))
                && (high == null || (other.high != null && high.compareTo(other.high) >= 0));
    }

    public boolean isPoint() {
        return low != null && low.equals(high);
    }

    public Rational nearestToZero() {
        Rational raised = low == null ? Rational.ZERO : low.max(Rational.ZERO);
        return high == null ? raised : high.min(raised);
    }
}
