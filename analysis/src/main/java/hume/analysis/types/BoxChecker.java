package hume.analysis.types;

import hume.analysis.names.Source;
import hume.analysis.names.Symbol;
import hume.parser.Problem;
import hume.parser.tree.Declaration;
import hume.parser.tree.Expr;
import hume.parser.tree.Name;
import hume.parser.tree.Pattern;
import hume.parser.tree.Rule;
import hume.parser.tree.Span;
import hume.parser.tree.TypeExpr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks one box, template or operation. */
final class BoxChecker {
    private final Source source;
    private final String name;
    private final Notes notes;
    private final Checking checking;
    private final Set<String> portNames = new HashSet<>();

    BoxChecker(Source source, Scope scope) {
        this.source = source;
        this.name = source.name().text();
        this.notes = new Notes(source);
        this.checking = new Checking(scope, notes);
    }

    TypedBox check() {
        notes.defines(Symbol.Kind.BOX, source.name());
        Generalisation types = checking.newGeneralisation();
        types.close();
        Declaration.Box box = source.tree() instanceof Declaration.Operation operation
                ? asBox(operation)
                : source.box().orElse(null);
        if (box == null) {
            return TypedBox.unreadable(checking.scope, notes);
        }
        List<TypedBox.Port> inputs = ports(box.inputs(), Symbol.Kind.INPUT);
        List<TypedBox.Port> outputs = ports(box.outputs(), Symbol.Kind.OUTPUT);
        RuleChecker checker = new RuleChecker(checking, name, inputs, outputs);
        List<TypedBox.Rule> rules = each(box.rules(), checker::rule);
        List<TypedBox.Handler> handlers = each(box.handlers(), checker::handler);
        List<String> handled = box.handlers().stream()
                .flatMap(handler -> handler.pattern() instanceof Pattern.Named named
                        ? Stream.of(BuiltIns.exceptionName(named.name().text()))
                        : Stream.empty())
                .toList();
        checkHandles(box.handles(), handled, handlers.size() == box.handlers().size());
        checking.finishMentions();
        return checking.hasFailed()
                ? new TypedBox(inputs, outputs, List.of(), List.of(), handled, types, notes)
                : new TypedBox(inputs, outputs, rules, handlers, handled, types, notes);
    }

    /** A box with one rule that takes the input. What it writes is for the lowering to fill in. */
    private Declaration.@Nullable Box asBox(Declaration.Operation operation) {
        if (!(operation.type() instanceof TypeExpr.Function function)) {
            checking.error(Problem.Code.TYPE, operation.type().span(), "An operation's type is `input -> output`.");
            return null;
        }
        Span span = operation.name().span();
        List<TypeExpr> parameters = function.parameters();
        TypeExpr input = parameters.size() == 1 ? parameters.get(0) : new TypeExpr.Tuple(span, parameters);
        Pattern argument =
                new Pattern.Named(span, new Name(new Span(span.start(), span.start()), "the input"), List.of());
        return new Declaration.Box(
                operation.span(),
                operation.name(),
                List.of(portOf("inp", input)),
                List.of(portOf("outp", function.result())),
                false,
                List.of(new Rule(operation.span(), argument, new Expr.NoValue(span))),
                List.of(),
                List.of(),
                Optional.empty(),
                List.of());
    }

    private static Declaration.Port portOf(String name, TypeExpr type) {
        return new Declaration.Port(type.span(), new Name(type.span(), name), type, Optional.empty());
    }

    private <T> List<T> each(List<Rule> rules, Function<Rule, @Nullable T> check) {
        List<T> checked = new ArrayList<>();
        for (Rule rule : rules) {
            checking.enter(notes);
            checking.setMismatched(false);
            try {
                Optional.ofNullable(check.apply(rule)).ifPresent(checked::add);
            } catch (LimitExceeded limit) {
                limit.reportIn(notes, rule.span());
                checking.fail();
            }
        }
        return checked;
    }

    /** A handler with a faulty name may have been meant for any of them, so then none is missed. */
    private void checkHandles(List<Name> handles, List<String> handled, boolean allAreKnown) {
        for (Name exception : handles) {
            if (checking.exception(exception) != null
                    && allAreKnown
                    && !handled.contains(BuiltIns.exceptionName(exception.text()))) {
                checking.error(
                        Problem.Code.TYPE,
                        exception.span(),
                        "`" + name + "` says that it handles `" + exception.text()
                                + "`, but has no handler for it. Write one after the rules, under `handle`.");
            }
        }
    }

    private List<TypedBox.Port> ports(List<Declaration.Port> written, Symbol.Kind direction) {
        // Ports written `a, b :: t` share one type, whose errors are reported once.
        Map<Span, Optional<FunctionType>> resolved = new HashMap<>();
        List<TypedBox.Port> ports = new ArrayList<>();
        for (Declaration.Port port : written) {
            Optional<FunctionType> type = resolved.computeIfAbsent(port.type().span(), span -> portType(port.type()));
            String portName = port.name().text();
            if (!portNames.add(portName)) {
                checking.error(
                        Problem.Code.DUPLICATE_NAME,
                        port.name().span(),
                        "`" + name + "` already has a port `" + portName + "`.");
            }
            if (type.isEmpty()) {
                checking.fail();
            }
            notes.mention(new Notes.Mention(
                    port.name().span(), new Symbol(direction, portName, name), true, type.orElse(null)));
            ports.add(new TypedBox.Port(
                    port.name(),
                    type.map(FunctionType::result).orElse(null),
                    type.map(FunctionType::resultWidths).orElse(Widths.NONE)));
        }
        return ports;
    }

    private Optional<FunctionType> portType(TypeExpr written) {
        FunctionType type = new TypeResolver(
                        checking.scope, notes, List.of(), "The type of a port cannot have variables.")
                .resolveWithWidths(written);
        if (type != null && holdsFunction(type.result(), new HashSet<>())) {
            checking.error(Problem.Code.TYPE, written.span(), "A function cannot be sent on a wire.");
            return Optional.empty();
        }
        return Optional.ofNullable(type);
    }

    private static boolean holdsFunction(Type type, Set<DataType> seen) {
        if (!(type instanceof Type.Data data)) {
            return type instanceof Type.Arrow;
        }
        Stream<Type> fields = seen.add(data.definition())
                ? data.definition().constructors().stream().flatMap(constructor -> constructor.fields().stream())
                : Stream.empty();
        return Stream.concat(data.arguments().stream(), fields).anyMatch(part -> holdsFunction(part, seen));
    }
}
