package hume.analysis.types;

import hume.analysis.names.Source;
import hume.analysis.names.Symbol;
import hume.analysis.types.ExpressionChecker.Place;
import hume.analysis.types.ExpressionChecker.Wanted;
import hume.parser.Problem;
import hume.parser.tree.Declaration;
import hume.parser.tree.Expr;
import hume.parser.tree.Pattern;
import hume.parser.tree.Rule;
import hume.parser.tree.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Checks the ports and rules of one box. */
final class BoxChecker {
    private final Source source;
    private final String name;
    private final Notes notes;
    private final Checking checking;
    private final ExpressionChecker expressions;
    private final Set<String> portNames = new HashSet<>();

    BoxChecker(Source source, Scope scope) {
        this.source = source;
        this.name = source.name().text();
        this.notes = new Notes(source);
        this.checking = new Checking(scope, notes);
        this.expressions = new ExpressionChecker(checking, Map.of());
    }

    TypedBox check() {
        notes.defines(Symbol.Kind.BOX, source.name());
        Generalisation types = checking.newGeneralisation();
        types.close();
        if (!(source.tree() instanceof Declaration.Box box)) {
            return new TypedBox(List.of(), List.of(), List.of(), types, notes);
        }
        List<TypedBox.Port> inputs = ports(box.inputs(), Symbol.Kind.INPUT);
        List<TypedBox.Port> outputs = ports(box.outputs(), Symbol.Kind.OUTPUT);
        List<TypedBox.Rule> rules = new ArrayList<>();
        for (Rule rule : box.rules()) {
            checking.enter(notes);
            checking.setMismatched(false);
            try {
                rules.add(rule(rule, inputs, outputs));
            } catch (LimitExceeded limit) {
                limit.reportIn(notes, rule.span());
                checking.fail();
            }
        }
        checking.finishMentions();
        return new TypedBox(inputs, outputs, checking.hasFailed() ? List.of() : rules, types, notes);
    }

    private List<TypedBox.Port> ports(List<Declaration.Port> written, Symbol.Kind direction) {
        TypeResolver resolver =
                new TypeResolver(checking.scope, notes, List.of(), "The type of a port cannot have variables.");
        // Ports written `a, b :: t` share one type, whose errors are reported once.
        Map<Span, Optional<Type>> resolved = new HashMap<>();
        List<TypedBox.Port> ports = new ArrayList<>();
        for (Declaration.Port port : written) {
            Optional<Type> type = resolved.computeIfAbsent(
                    port.type().span(), span -> Optional.ofNullable(resolver.resolve(port.type())));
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
                    port.name().span(),
                    new Symbol(direction, portName, name),
                    true,
                    type.map(FunctionType::of).orElse(null)));
            ports.add(new TypedBox.Port(port.name(), type.orElse(null)));
        }
        return ports;
    }

    private TypedBox.Rule rule(Rule rule, List<TypedBox.Port> inputs, List<TypedBox.Port> outputs) {
        List<Pattern> written = perInput(rule.pattern(), inputs.size());
        boolean fits = written.size() == inputs.size();
        if (!fits) {
            checking.error(
                    Problem.Code.TYPE,
                    rule.pattern().span(),
                    "`" + name + "` has " + Wording.count(inputs.size(), "input") + ", but this rule has "
                            + Wording.count(written.size(), "pattern")
                            + ". Write one for each input, with `*` for any that it leaves alone.");
            checking.setMismatched(true);
        }
        PatternChecker checker = new PatternChecker(checking);
        List<TypedPattern> patterns = new ArrayList<>();
        for (int index = 0; index < written.size(); index++) {
            Pattern pattern = written.get(index);
            if (pattern instanceof Pattern.Ignore || pattern instanceof Pattern.Discard) {
                patterns.add(TypedPattern.WILDCARD);
            } else if (fits) {
                TypedBox.Port input = inputs.get(index);
                patterns.add(checker.check(
                        pattern, slotOf(input), "The input `" + input.name().text() + "`"));
            } else {
                patterns.add(checker.skip(List.of(pattern)));
            }
        }
        return new TypedBox.Rule(
                rule.span(), written, patterns, checking.locals.values(), outputs(rule.body(), outputs));
    }

    private List<TypedBox.Output> outputs(Expr body, List<TypedBox.Port> ports) {
        List<Expr> written = perOutput(body, ports.size());
        boolean fits = written.size() == ports.size();
        if (!fits) {
            checking.error(
                    Problem.Code.TYPE,
                    body.span(),
                    "`" + name + "` has " + Wording.count(ports.size(), "output") + ", but this rule has "
                            + Wording.count(written.size(), "expression")
                            + ". Write a tuple with one for each output, with `*` for any that gets nothing.");
        }
        List<TypedBox.Output> outputs = new ArrayList<>();
        for (int index = 0; index < written.size(); index++) {
            Expr value = written.get(index);
            if (fits) {
                TypedBox.Port port = ports.get(index);
                Wanted wanted =
                        new Wanted(slotOf(port), "The output `" + port.name().text() + "`", Place.OUTPUT);
                outputs.add(new TypedBox.Output(value.span(), expressions.check(value, wanted)));
            } else {
                checking.setMismatched(true);
                expressions.check(value, new Wanted(Slot.open(), "The output", Place.OUTPUT));
            }
        }
        return outputs;
    }

    private static Slot slotOf(TypedBox.Port port) {
        Type type = port.type();
        return type == null ? Slot.open() : Slot.of(type, List.of());
    }

    private static List<Pattern> perInput(Pattern pattern, int inputs) {
        if (inputs != 1 && pattern instanceof Pattern.Tuple tuple) {
            return tuple.components();
        }
        boolean standsForAll = pattern instanceof Pattern.Ignore
                || pattern instanceof Pattern.Discard
                || pattern instanceof Pattern.Wildcard;
        return Collections.nCopies(standsForAll ? inputs : 1, pattern);
    }

    private static List<Expr> perOutput(Expr body, int outputs) {
        if (outputs != 1 && body instanceof Expr.Tuple tuple) {
            return tuple.components();
        }
        return Collections.nCopies(body instanceof Expr.NoValue ? outputs : 1, body);
    }
}
