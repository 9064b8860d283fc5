package hume.analysis.machine;

import hume.analysis.core.Network;
import hume.analysis.types.Position;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** The assumptions about a value, or about the part of one that is being made. */
record SizeLimits(List<Limit> all) {
    static final SizeLimits NONE = new SizeLimits(List.of());

    /** An open end is the extreme of a {@code long}. */
    record Limit(List<Position.Step> steps, long low, long high) {}

    /** What the outside world may send to an input: its assumptions, and the widths that its type declares. */
    static SizeLimits of(Network network, Network.End input) {
        Stream<Limit> assumed = network.assumptions().stream()
                .filter(assumption -> assumption.input().equals(input))
                .map(assumption -> new Limit(
                        assumption.position().steps(),
                        assumption.low() == null ? Long.MIN_VALUE : assumption.low(),
                        assumption.high() == null ? Long.MAX_VALUE : assumption.high()));
        Stream<Limit> declared = network.boxes().get(input.box()).inputs().get(input.port()).widths().stream()
                .map(width -> new Limit(width.position().steps(), clamp(width.low()), clamp(width.high())));
        return new SizeLimits(Stream.concat(assumed, declared).toList());
    }

    private static long clamp(BigInteger end) {
        return end.max(BigInteger.valueOf(Long.MIN_VALUE))
                .min(BigInteger.valueOf(Long.MAX_VALUE))
                .longValue();
    }

    /** In a sentence, the first limit that a value or one of its parts breaks. */
    Optional<String> brokenBy(Value value) {
        for (Limit limit : all) {
            Position position = new Position(limit.steps());
            BigInteger size = Sizes.at(value, position).orElse(null);
            boolean tooSmall = size != null && size.compareTo(BigInteger.valueOf(limit.low())) < 0;
            if (tooSmall || (size != null && size.compareTo(BigInteger.valueOf(limit.high())) > 0)) {
                return Optional.of("The size of `value" + position + "` is " + size
                        + ", but the input's type and assumptions allow "
                        + (tooSmall ? "no less than " + limit.low() : "no more than " + limit.high()) + ".");
            }
        }
        return Optional.empty();
    }

    SizeLimits under(Position.Step step) {
        return new SizeLimits(all.stream()
                .filter(limit ->
                        !limit.steps().isEmpty() && limit.steps().get(0).equals(step))
                .map(limit -> new Limit(limit.steps().subList(1, limit.steps().size()), limit.low(), limit.high()))
                .toList());
    }

    boolean limitsOwnSize() {
        return all.stream().anyMatch(limit -> limit.steps().isEmpty());
    }

    long low() {
        return all.stream()
                .filter(limit -> limit.steps().isEmpty())
                .mapToLong(Limit::low)
                .max()
                .orElse(Long.MIN_VALUE);
    }

    long high() {
        return all.stream()
                .filter(limit -> limit.steps().isEmpty())
                .mapToLong(Limit::high)
                .min()
                .orElse(Long.MAX_VALUE);
    }

    /** Whether the value's own size fits; its parts are not looked at. */
    boolean admits(Value value) {
        return !limitsOwnSize()
                || Sizes.at(value, Position.WHOLE)
                        .filter(size -> size.compareTo(BigInteger.valueOf(low())) >= 0
                                && size.compareTo(BigInteger.valueOf(high())) <= 0)
                        .isPresent();
    }

    /**
     * A size within the limits.
     *
     * @param floor and {@code ceiling} narrow the choice, as far as the limits leave one
     * @param reach how far an open end is taken to lie beyond 0, or beyond the other end
     */
    long pick(Random random, long floor, long ceiling, long reach) {
        long low = low() == Long.MIN_VALUE ? Math.max(Math.min(0, high()), Long.MIN_VALUE + reach) - reach : low();
        long high = high() == Long.MAX_VALUE ? Math.min(Math.max(0, low()), Long.MAX_VALUE - reach) + reach : high();
        low = Math.min(high, Math.max(low, floor));
        return between(random, low, Math.max(low, Math.min(high, ceiling)));
    }

    /** Each end a quarter of the time, since that is where the worst cases lie. */
    static long between(Random random, long low, long high) {
        long count = high - low + 1;
        return switch (random.nextInt(4)) {
            case 0 -> low;
            case 1 -> high;
            default -> count == 0 ? random.nextLong() : low + Long.remainderUnsigned(random.nextLong(), count);
        };
    }
}
