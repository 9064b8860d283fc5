package hume.analysis.frontend;

import hume.analysis.core.Exceptions;
import hume.analysis.core.Network;
import hume.analysis.core.Site;
import hume.analysis.core.Surroundings;
import hume.analysis.names.Source;
import hume.analysis.types.TypedBox;
import hume.parser.Problem;
import hume.parser.tree.Declaration;
import hume.parser.tree.Expr;
import hume.parser.tree.Limit;
import hume.parser.tree.Literal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The limits written in a box. One on memory is a budget, unless the box handles its overflow; one on time is shown. */
final class BoxLimits {

    private record Memory(boolean heap, long words, Site site) {}

    private final List<Memory> memory = new ArrayList<>();
    private final List<String> times = new ArrayList<>();

    private BoxLimits() {}

    static BoxLimits of(Source source, TypedBox typed, WiringConstants constants, Reports reports) {
        BoxLimits limits = new BoxLimits();
        source.box().ifPresent(box -> {
            for (Limit limit : box.limits()) {
                Literal amount = constants.amount(source, limit.amount());
                if (amount instanceof Literal.TimeValue time) {
                    limits.times.add("A turn may take " + describe(time));
                } else if (amount instanceof Literal.SizeValue size
                        && !typed.handled().contains(Exceptions.HEAP_OVERFLOW)) {
                    limits.addMemory(true, size, source, limit.amount());
                }
                limit.stack().ifPresent(written -> {
                    Literal stack = constants.amount(source, written);
                    if (stack instanceof Literal.TimeValue) {
                        reports.report(
                                Problem.Code.TYPE,
                                source,
                                written.span(),
                                "The limit on the stack is a size, such as `512B`.");
                    } else if (stack instanceof Literal.SizeValue size
                            && !typed.handled().contains(Exceptions.STACK_OVERFLOW)) {
                        limits.addMemory(false, size, source, written);
                    }
                });
            }
            for (Declaration.Port port :
                    Stream.concat(box.inputs().stream(), box.outputs().stream()).toList()) {
                deadline(source, port.timeout(), constants, reports)
                        .ifPresent(time ->
                                limits.times.add("The port `" + port.name().text() + "` may wait " + time));
            }
            deadline(source, box.timeout(), constants, reports)
                    .ifPresent(time -> limits.times.add("The rules may wait " + time));
        });
        return limits;
    }

    /** A time in words, as in "3s". */
    static Optional<String> deadline(
            Source source, Optional<Expr> written, WiringConstants constants, Reports reports) {
        return written.map(expression -> {
            Literal amount = constants.amount(source, expression);
            if (amount instanceof Literal.SizeValue) {
                reports.report(Problem.Code.TYPE, source, expression.span(), "A deadline is a time, such as `5ms`.");
            }
            return amount instanceof Literal.TimeValue time ? describe(time) : null;
        });
    }

    private static String describe(Literal.TimeValue time) {
        List<String> units = List.of("ns", "us", "ms", "s");
        long amount = time.nanoseconds();
        int unit = 0;
        while (unit + 1 < units.size() && amount % 1000 == 0) {
            amount /= 1000;
            unit++;
        }
        return amount + units.get(unit);
    }

    private void addMemory(boolean heap, Literal.SizeValue size, Source source, Expr written) {
        memory.add(new Memory(heap, size.words(), Site.of(source.origin(), written.span())));
    }

    Stream<Network.Budget> budgetsOf(int box) {
        return memory.stream()
                .map(limit -> new Network.Budget(
                        OptionalInt.of(box), OptionalInt.empty(), limit.heap, limit.words, limit.site));
    }

    Stream<Surroundings.TimeLimit> timeLimitsOf(int box) {
        return times.stream().map(description -> new Surroundings.TimeLimit(box, description));
    }
}
