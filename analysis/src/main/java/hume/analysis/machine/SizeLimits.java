package hume.analysis.machine;

import hume.analysis.core.Network;
import hume.analysis.core.PortWidths;
import hume.analysis.types.Constructor;
import hume.analysis.types.DataType;
import hume.analysis.types.Position;
import hume.analysis.types.Widths;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** The assumptions and declared widths of a value, or of the part of one that is being made. */
record SizeLimits(List<Limit> assumed, Widths declared) {
    /** An open end is the extreme of a {@code long}. */
    record Limit(List<Position.Step> steps, long low, long high) {
        boolean allows(BigInteger size) {
            return (low == Long.MIN_VALUE || size.compareTo(BigInteger.valueOf(low)) >= 0)
                    && (high == Long.MAX_VALUE || size.compareTo(BigInteger.valueOf(high)) <= 0);
        }

        BigInteger sizeIn(Value value) {
            return Sizes.at(value, new Position(steps)).orElse(BigInteger.ZERO);
        }

        /** The same ends for what lies one step further in. */
        Limit inner() {
            return new Limit(steps.subList(1, steps.size()), low, high);
        }

        /** What is left of a limit on a sum after a term of that size. */
        Limit less(BigInteger size) {
            return new Limit(
                    steps,
                    low == Long.MIN_VALUE ? low : clamp(BigInteger.valueOf(low).subtract(size)),
                    high == Long.MAX_VALUE
                            ? high
                            : clamp(BigInteger.valueOf(high).subtract(size)));
        }
    }

    /** What the outside world may send to an input: its assumptions, and the widths that its type declares. */
    static SizeLimits of(Network network, Network.End input) {
        List<Limit> assumed = network.assumptions().stream()
                .filter(assumption -> assumption.input().equals(input))
                .map(assumption -> new Limit(
                        assumption.position().steps(),
                        assumption.low() == null ? Long.MIN_VALUE : assumption.low(),
                        assumption.high() == null ? Long.MAX_VALUE : assumption.high()))
                .toList();
        return new SizeLimits(
                assumed,
                network.boxes().get(input.box()).inputs().get(input.port()).declared());
    }

    private Stream<Limit> own() {
        return Stream.concat(
                assumed.stream().filter(limit -> limit.steps().isEmpty()),
                PortWidths.own(declared, Position.WHOLE).stream()
                        .map(width -> new Limit(List.of(), clamp(width.low()), clamp(width.high()))));
    }

    private static long clamp(BigInteger end) {
        return end.max(BigInteger.valueOf(Long.MIN_VALUE))
                .min(BigInteger.valueOf(Long.MAX_VALUE))
                .longValue();
    }

    /** In a sentence, the first limit that a value or one of its parts breaks. */
    Optional<String> brokenBy(Value value) {
        for (Limit limit : gathered()) {
            BigInteger size = limit.sizeIn(value);
            if (!limit.allows(size)) {
                return Optional.of("It holds something whose `" + new Position(limit.steps()) + "` is " + size
                        + " where the input's assumptions allow "
                        + (size.compareTo(BigInteger.valueOf(limit.low())) < 0
                                ? "no less than " + limit.low()
                                : "no more than " + limit.high())
                        + ".");
            }
        }
        if (!admits(value)) {
            BigInteger size = Sizes.at(value, Position.WHOLE).orElse(BigInteger.ZERO);
            return Optional.of("It holds " + (value instanceof Value.Int ? "the number " : "something of size ") + size
                    + " where the input's type and assumptions allow "
                    + (size.compareTo(BigInteger.valueOf(low())) < 0
                            ? "no less than " + low()
                            : "no more than " + high())
                    + ".");
        }
        Optional<String> broken = Optional.empty();
        Value rest = value;
        while (broken.isEmpty()
                && rest instanceof Value.Data cell
                && cell.constructor().owner().kind() == DataType.Kind.LIST
                && cell.fieldCount() > 0) {
            broken = ofElements().brokenBy(cell.field(0));
            rest = cell.field(1);
        }
        if (rest instanceof Value.Data data) {
            for (int index = 0; broken.isEmpty() && index < data.fieldCount(); index++) {
                broken = ofField(data.constructor(), index).brokenBy(data.field(index));
            }
        }
        return broken;
    }

    /** The limits on the value's counts, its depth and the totals over its elements. */
    List<Limit> gathered() {
        return assumed.stream()
                .filter(limit ->
                        !limit.steps().isEmpty() && Sizes.gathers(limit.steps().get(0)))
                .toList();
    }

    SizeLimits ofElements() {
        List<Limit> inner = new ArrayList<>();
        for (Limit limit : assumed) {
            if (limit.steps().indexOf(new Position.Each()) == 0) {
                inner.add(limit.inner());
            } else if (limit.steps().indexOf(new Position.Greatest()) == 0) {
                inner.add(new Limit(limit.inner().steps(), Long.MIN_VALUE, limit.high()));
            }
        }
        return new SizeLimits(inner, declared.part(0));
    }

    SizeLimits ofField(Constructor constructor, int index) {
        Position.Step step = Position.into(constructor, index);
        List<Limit> inner = assumed.stream()
                .filter(limit ->
                        !limit.steps().isEmpty() && limit.steps().get(0).equals(step))
                .map(Limit::inner)
                .toList();
        return new SizeLimits(inner, declared.fieldsOf(constructor).get(index));
    }

    boolean limitsOwnSize() {
        return own().findAny().isPresent();
    }

    long low() {
        return own().mapToLong(Limit::low).max().orElse(Long.MIN_VALUE);
    }

    long high() {
        return own().mapToLong(Limit::high).min().orElse(Long.MAX_VALUE);
    }

    /** Whether the value's own size and its gathered sizes fit; limits on its fields are not looked at. */
    boolean admits(Value value) {
        return admitsOwnSize(value) && gathered().stream().allMatch(limit -> limit.allows(limit.sizeIn(value)));
    }

    private boolean admitsOwnSize(Value value) {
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
