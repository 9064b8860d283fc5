package hume.analysis.types;

import hume.analysis.names.Symbol;
import hume.analysis.types.ExpressionChecker.Place;
import hume.analysis.types.ExpressionChecker.Wanted;
import hume.parser.Problem;
import hume.parser.tree.Expr;
import hume.parser.tree.Name;
import hume.parser.tree.Pattern;
import hume.parser.tree.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks the rules and handlers of one box against its ports. */
final class RuleChecker {
    private final Checking checking;
    private final ExpressionChecker expressions;
    private final String box;
    private final List<TypedBox.Port> inputs;
    private final List<TypedBox.Port> outputs;

    RuleChecker(Checking checking, String box, List<TypedBox.Port> inputs, List<TypedBox.Port> outputs) {
        this.checking = checking;
        this.expressions = new ExpressionChecker(checking, Map.of());
        this.box = box;
        this.inputs = inputs;
        this.outputs = outputs;
    }

    TypedBox.Rule rule(Rule rule) {
        Pattern pattern = rule.pattern();
        if (inputs.size() != 1 && pattern instanceof Pattern.Alias alias) {
            return ruleOnAll(rule, alias.name(), alias.pattern());
        } else if (inputs.size() != 1 && pattern instanceof Pattern.Named named && isVariable(named)) {
            return ruleOnAll(rule, named.name(), new Pattern.Wildcard(named.span()));
        }
        List<Pattern> written = perInput(pattern);
        List<TypedPattern> patterns = patterns(pattern, written);
        return new TypedBox.Rule(rule.span(), written, patterns, checking.locals.values(), outputs(rule.body()));
    }

    private boolean isVariable(Pattern.Named pattern) {
        return pattern.fields().isEmpty()
                && checking.scope.find(
                                Scope.Namespace.CONSTRUCTOR, pattern.name().text())
                        == null;
    }

    /** A rule with one name for all the inputs binds each of them, and every output starts by building their tuple. */
    private TypedBox.Rule ruleOnAll(Rule rule, Name name, Pattern inner) {
        List<Pattern> written = perInput(inner);
        List<TypedPattern> patterns = new ArrayList<>(patterns(inner, written));
        List<Typed.Variable> variables = new ArrayList<>(checking.locals.values());
        List<Typed> parts = new ArrayList<>();
        for (int index = 0; index < Math.min(inputs.size(), written.size()); index++) {
            if (isStar(written.get(index))) {
                checking.error(
                        Problem.Code.TYPE,
                        written.get(index).span(),
                        "`" + name.text() + "` names all the inputs, so the rule must wait for each. Write `_`.");
            }
            TypedBox.Port input = inputs.get(index);
            Typed.Variable part = new Typed.Variable(
                    new Symbol(Symbol.Kind.VARIABLE, input.name().text(), "input " + index), slotOf(input));
            TypedPattern pattern = patterns.get(index);
            patterns.set(
                    index,
                    pattern.equals(TypedPattern.WILDCARD)
                            ? new TypedPattern.Anything(part)
                            : new TypedPattern.Named(part, pattern));
            variables.add(part);
            parts.add(part);
        }
        Slot type = tupleOf(inputs);
        Typed.Variable whole = checking.bind(name, type);
        Typed tuple =
                new Typed.Construct(DataType.tuple(inputs.size()).constructors().get(0), parts, type);
        List<TypedBox.Output> results = outputs(rule.body()).stream()
                .map(output -> output.value() instanceof Typed.NoValue
                        ? output
                        : new TypedBox.Output(
                                output.span(),
                                new Typed.Let(
                                        whole,
                                        tuple,
                                        output.value(),
                                        output.value().type()),
                                output.ofAll()))
                .toList();
        return new TypedBox.Rule(rule.span(), written, patterns, variables, results);
    }

    private List<TypedPattern> patterns(Pattern whole, List<Pattern> written) {
        boolean fits = written.size() == inputs.size();
        if (!fits) {
            checking.error(
                    Problem.Code.TYPE,
                    whole.span(),
                    "`" + box + "` has " + Wording.count(inputs.size(), "input") + ", but this rule has "
                            + Wording.count(written.size(), "pattern")
                            + ". Write one for each input, with `*` for any that it leaves alone.");
            checking.setMismatched(true);
        }
        PatternChecker checker = new PatternChecker(checking);
        List<TypedPattern> patterns = new ArrayList<>();
        for (int index = 0; index < written.size(); index++) {
            Pattern pattern = written.get(index);
            if (isStar(pattern)) {
                patterns.add(TypedPattern.WILDCARD);
            } else if (fits) {
                TypedBox.Port input = inputs.get(index);
                patterns.add(checker.check(
                        pattern, slotOf(input), "The input `" + input.name().text() + "`"));
            } else {
                patterns.add(checker.skip(List.of(pattern)));
            }
        }
        return patterns;
    }

    /** Null if it names no exception that is known. */
    TypedBox.@Nullable Handler handler(Rule rule) {
        PatternChecker checker = new PatternChecker(checking);
        if (!(rule.pattern() instanceof Pattern.Named named)) {
            checking.error(Problem.Code.TYPE, rule.pattern().span(), "A handler starts with the name of an exception.");
            return null;
        }
        FunctionType type = checking.exception(named.name());
        List<Pattern> written = named.fields();
        if (type != null && type.parameters().isEmpty() && written.size() == 1 && standsForNothing(written.get(0))) {
            written = List.of();
        }
        List<TypedPattern> patterns = new ArrayList<>();
        String name = named.name().text();
        if (type == null) {
            checker.skip(written);
        } else if (written.isEmpty()) {
            patterns.addAll(Collections.nCopies(type.parameters().size(), TypedPattern.WILDCARD));
        } else if (written.size() == type.parameters().size()) {
            Slot payload = Slot.of(type.parameters().get(0), type.widths().part(0), List.of());
            patterns.add(checker.check(written.get(0), payload, "The value of `" + name + "`"));
        } else {
            checking.error(
                    Problem.Code.TYPE,
                    named.span(),
                    Wording.wrongCount(name, type.parameters().size(), "value", written.size()));
            checker.skip(written);
        }
        TypedBox.Rule checked =
                new TypedBox.Rule(rule.span(), written, patterns, checking.locals.values(), outputs(rule.body()));
        return type == null ? null : new TypedBox.Handler(BuiltIns.exceptionName(name), type.parameters(), checked);
    }

    private List<TypedBox.Output> outputs(Expr body) {
        if (outputs.size() != 1 && !(body instanceof Expr.Tuple) && !(body instanceof Expr.NoValue)) {
            // One part is taken from the result afterwards, so nothing here is in tail position.
            Typed all = expressions.check(
                    body,
                    Wanted.inner(
                            tupleOf(outputs),
                            "`" + box + "` has " + Wording.count(outputs.size(), "output") + ", so the right side"));
            return Collections.nCopies(outputs.size(), new TypedBox.Output(body.span(), all, true));
        }
        List<Expr> written = outputs.size() != 1 && body instanceof Expr.Tuple tuple
                ? tuple.components()
                : Collections.nCopies(outputs.size(), body);
        boolean fits = written.size() == outputs.size();
        if (!fits) {
            checking.error(
                    Problem.Code.TYPE,
                    body.span(),
                    "`" + box + "` has " + Wording.count(outputs.size(), "output") + ", but this rule has "
                            + Wording.count(written.size(), "expression")
                            + ". Write a tuple with one for each output, with `*` for any that gets nothing.");
        }
        List<TypedBox.Output> checked = new ArrayList<>();
        for (int index = 0; index < written.size(); index++) {
            Expr value = written.get(index);
            if (fits) {
                TypedBox.Port port = outputs.get(index);
                Wanted wanted =
                        new Wanted(slotOf(port), "The output `" + port.name().text() + "`", Place.RESULT);
                checked.add(new TypedBox.Output(value.span(), expressions.check(value, wanted), false));
            } else {
                checking.setMismatched(true);
                expressions.check(value, new Wanted(Slot.open(), "The output", Place.RESULT));
            }
        }
        return checked;
    }

    private static Slot tupleOf(List<TypedBox.Port> ports) {
        return Slot.of(
                DataType.tuple(ports.size()),
                ports.stream().map(RuleChecker::slotOf).toList());
    }

    private static Slot slotOf(TypedBox.Port port) {
        Type type = port.type();
        return type == null ? Slot.open() : Slot.of(type, port.widths(), List.of());
    }

    private List<Pattern> perInput(Pattern pattern) {
        if (inputs.size() != 1 && pattern instanceof Pattern.Tuple tuple) {
            return tuple.components();
        }
        return Collections.nCopies(isStar(pattern) || pattern instanceof Pattern.Wildcard ? inputs.size() : 1, pattern);
    }

    private static boolean isStar(Pattern pattern) {
        return pattern instanceof Pattern.Ignore || pattern instanceof Pattern.Discard;
    }

    private static boolean standsForNothing(Pattern pattern) {
        return pattern instanceof Pattern.Wildcard
                || (pattern instanceof Pattern.Tuple tuple && tuple.components().isEmpty());
    }
}
