package hume.analysis.frontend;

import hume.analysis.core.Box;
import hume.analysis.core.Function;
import hume.analysis.core.PortWidths;
import hume.analysis.core.Site;
import hume.analysis.core.Term;
import hume.analysis.lowering.Lowered;
import hume.analysis.lowering.RuleLowering;
import hume.analysis.names.Source;
import hume.analysis.types.Type;
import hume.analysis.types.TypedBox;
import hume.parser.tree.Declaration;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;

/**
 * A box, template or operation, checked and lowered once. Every box that is made from it shares its functions.
 *
 * @param certain false if it may have ports that we cannot see
 */
record Design(Box box, TypedBox typed, BoxLimits limits, boolean certain) {
    static Design of(Check check, WiringConstants constants, Reports reports, List<Source> sources) {
        check.reportDuplicates("a box", sources);
        TypedBox typed =
                sources.stream().map(each -> typed(check, each)).toList().get(0);
        Source source = sources.get(0);
        boolean fair = source.box().filter(Declaration.Box::fair).isPresent();
        boolean faulty = sources.size() > 1
                || typed.rules().isEmpty()
                || check.declarations.isCutShort(source.origin().owner());
        RuleLowering.Behaviour behaviour = faulty ? RuleLowering.Behaviour.UNKNOWN : lower(check, source, typed, fair);
        Box box = new Box(
                source.name().text(),
                corePorts(source, typed.inputs()),
                corePorts(source, typed.outputs()),
                fair,
                source.tree() instanceof Declaration.Operation operation
                        ? behaviour.rules().stream()
                                .map(rule -> calling(check, operation, rule))
                                .toList()
                        : behaviour.rules(),
                behaviour.handlers(),
                Site.of(source.origin(), source.name().span()));
        return new Design(
                box,
                typed,
                BoxLimits.of(source, typed, constants, reports),
                sources.size() == 1 && source.isWhole() && !typed.notes().admitsFailure());
    }

    private static TypedBox typed(Check check, Source source) {
        TypedBox typed = check.caches.boxes.get(
                source,
                check.scope,
                scope -> {
                    check.retyped.add(source.origin().owner());
                    return TypedBox.check(source, scope);
                },
                source.origin(),
                failure -> TypedBox.unreadable(check.scope, failure));
        check.notes.add(typed.notes());
        return typed;
    }

    private static RuleLowering.Behaviour lower(Check check, Source source, TypedBox typed, boolean fair) {
        Lowered<RuleLowering.Behaviour> lowered = check.caches.loweredRules.get(
                new Caches.LoweringKey(typed, check.unboxed),
                check.scope,
                unused -> {
                    Lowered<RuleLowering.Behaviour> fresh = RuleLowering.lower(source, typed, fair, check.unboxed);
                    RuleLowering.Behaviour value =
                            Objects.requireNonNullElse(fresh.value(), RuleLowering.Behaviour.UNKNOWN);
                    return new Lowered<>(reuse(check, value), fresh.notes(), fresh.extras());
                },
                source.origin(),
                failure -> new Lowered<>(RuleLowering.Behaviour.UNKNOWN, List.of(failure)));
        check.keep(lowered.notes(), lowered.extras());
        return reuse(check, Objects.requireNonNull(lowered.value()));
    }

    private static RuleLowering.Behaviour reuse(Check check, RuleLowering.Behaviour behaviour) {
        return new RuleLowering.Behaviour(
                behaviour.rules().stream()
                        .map(rule -> check.caches.reuse(rule.selection().name(), Box.Rule.class, rule))
                        .toList(),
                behaviour.handlers().stream()
                        .map(handler -> check.caches.reuse(handler.selection().name(), Box.Handler.class, handler))
                        .toList());
    }

    /** The one rule of an operation, with its output handed to the foreign function. */
    private static Box.Rule calling(Check check, Declaration.Operation operation, Box.Rule rule) {
        Function output = rule.outputs().get(0);
        String name = operation.name().text();
        Term call = new Term.Foreign(
                name,
                statedCost(check, name, Declaration.Resource.STACK),
                statedCost(check, name, Declaration.Resource.HEAP),
                output.result(),
                output.site());
        return new Box.Rule(rule.inputs(), rule.selection(), List.of(output.variant("calling", call)), rule.site());
    }

    private static OptionalLong statedCost(Check check, String name, Declaration.Resource resource) {
        return check.declarations.all().stream()
                .filter(source -> source.tree() instanceof Declaration.Cost cost
                        && cost.function().text().equals(name)
                        && cost.resource() == resource)
                .mapToLong(source -> ((Declaration.Cost) source.tree()).words())
                .max();
    }

    /** A type with an error becomes a variable, of which nothing is known. */
    private static List<Box.Port> corePorts(Source source, List<TypedBox.Port> ports) {
        return ports.stream()
                .map(port -> {
                    Type type = Objects.requireNonNullElse(port.type(), new Type.Variable(0));
                    Site site = Site.of(source.origin(), port.name().span());
                    return new Box.Port(
                            port.name().text(), type, port.widths(), PortWidths.of(type, port.widths()), site);
                })
                .toList();
    }
}
