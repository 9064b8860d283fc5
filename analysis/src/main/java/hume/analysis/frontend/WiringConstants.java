package hume.analysis.frontend;

import hume.analysis.names.Source;
import hume.analysis.names.Spelling;
import hume.analysis.types.Meaning;
import hume.analysis.types.Scope;
import hume.analysis.types.Wording;
import hume.parser.Problem;
import hume.parser.tree.Declaration;
import hume.parser.tree.Expr;
import hume.parser.tree.Literal;
import hume.parser.tree.Name;
import hume.parser.tree.Span;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out the constant expressions of the coordination layer: the numbers in wiring, and sizes and times. */
final class WiringConstants {
    /** Ends an expansion whose fault has been reported. */
    @SuppressWarnings("serial")
    static final class Abandoned extends RuntimeException {
        Abandoned() {
            super(null, null, false, false);
        }
    }

    private static final int MOST_STEPS = 1_000_000;
    private static final int DEEPEST = 200;

    private final Check check;
    private final Reports reports;
    private int steps;
    private int depth;

    WiringConstants(Check check, Reports reports) {
        this.check = check;
        this.reports = reports;
    }

    Abandoned fault(Problem.Code code, Source source, Span span, String message) {
        reports.report(code, source, span, message);
        return new Abandoned();
    }

    /** The size or time that an amount stands for, through any constants; null if it is neither, which is reported. */
    @Nullable
    Literal amount(Source source, Expr written) {
        Literal value = written instanceof Expr.Constant constant ? constant.value() : null;
        if (written instanceof Expr.Reference reference) {
            value = valueOfConstant(reference.name());
            List<Source> sources =
                    check.declarations.equations().getOrDefault(reference.name().text(), List.of());
            if (!sources.stream().allMatch(Source::isWhole)) {
                return null;
            }
        }
        if (value instanceof Literal.SizeValue || value instanceof Literal.TimeValue) {
            return value;
        }
        reports.report(
                Problem.Code.TYPE,
                source,
                written.span(),
                "A limit is a size such as `2KB`, a time such as `5ms`, or a constant that is one.");
        return null;
    }

    private @Nullable Literal valueOfConstant(Name name) {
        Meaning meaning = check.scope.find(Scope.Namespace.CONSTANT, name.text());
        return meaning == null ? null : meaning.value();
    }

    /** A truth value counts as 0 or 1. Throws {@link Abandoned}. */
    long evaluate(Source source, Expr expression, Map<String, Long> variables) {
        if (++steps > MOST_STEPS || depth >= DEEPEST) {
            throw fault(
                    Problem.Code.LIMIT,
                    source,
                    expression.span(),
                    "Working out the numbers in the wiring takes more than " + MOST_STEPS + " steps, or goes more than "
                            + DEEPEST + " deep. Does a macro or a constant call itself for ever?");
        }
        depth++;
        try {
            return valueOf(source, expression, variables);
        } catch (ArithmeticException failure) {
            throw fault(
                    Problem.Code.WIRING,
                    source,
                    expression.span(),
                    "This divides by zero, or gives no 64-bit integer.");
        } finally {
            depth--;
        }
    }

    private long valueOf(Source source, Expr expression, Map<String, Long> variables) {
        if (expression instanceof Expr.Constant constant && constant.value() instanceof Literal.IntValue integer) {
            return integer.value();
        } else if (expression instanceof Expr.Reference reference) {
            Long variable = variables.get(reference.name().text());
            return variable != null ? variable : call(source, reference.name(), List.of());
        } else if (expression instanceof Expr.Apply apply && apply.function() instanceof Expr.Reference callee) {
            return call(
                    source,
                    callee.name(),
                    apply.arguments().stream()
                            .map(argument -> evaluate(source, argument, variables))
                            .toList());
        } else if (expression instanceof Expr.Negate negate) {
            return Math.negateExact(evaluate(source, negate.operand(), variables));
        } else if (expression instanceof Expr.Annotated annotated) {
            return evaluate(source, annotated.operand(), variables);
        } else if (expression instanceof Expr.If choice) {
            boolean holds = evaluate(source, choice.condition(), variables) != 0;
            return evaluate(source, holds ? choice.whenTrue() : choice.whenFalse(), variables);
        } else if (expression instanceof Expr.Binary binary) {
            return binary(source, binary, variables);
        } else if (expression instanceof Expr.Let let
                && let.bindings().stream()
                        .allMatch(binding -> binding.parameters().isEmpty())) {
            Map<String, Long> inner = new HashMap<>(variables);
            let.bindings()
                    .forEach(binding -> inner.put(binding.name().text(), evaluate(source, binding.value(), inner)));
            return evaluate(source, let.body(), inner);
        }
        throw notConstant(source, expression.span());
    }

    private long binary(Source source, Expr.Binary binary, Map<String, Long> variables) {
        long left = evaluate(source, binary.left(), variables);
        String operator = binary.operator().symbol();
        if (operator.equals(left == 0 ? "&&" : "||")) {
            return left;
        }
        long right = evaluate(source, binary.right(), variables);
        return switch (operator) {
            case "+" -> Math.addExact(left, right);
            case "-" -> Math.subtractExact(left, right);
            case "*" -> Math.multiplyExact(left, right);
            case "/", "div" -> right == -1 ? Math.negateExact(left) : left / right;
            case "%", "mod" -> left % right;
            case "**" -> power(left, right);
            case "&&", "||" -> right;
            case "==" -> left == right ? 1 : 0;
            case "!=" -> left != right ? 1 : 0;
            case "<" -> left < right ? 1 : 0;
            case "<=" -> left <= right ? 1 : 0;
            case ">" -> left > right ? 1 : 0;
            case ">=" -> left >= right ? 1 : 0;
            default -> throw notConstant(source, binary.operatorSpan());
        };
    }

    /** Past 64 only the powers of -1, 0 and 1 fit, and for those only the exponent's parity matters. */
    private static long power(long base, long exponent) {
        long small = exponent > Long.SIZE ? Long.SIZE + exponent % 2 : exponent;
        return BigInteger.valueOf(base).pow(Math.toIntExact(small)).longValueExact();
    }

    private long call(Source source, Name name, List<Long> arguments) {
        List<Source> sources = check.declarations
                .macros()
                .getOrDefault(name.text(), check.declarations.equations().get(name.text()));
        if (sources == null) {
            return elsewhere(source, name, arguments);
        }
        Source definition = sources.get(0);
        if (!definition.isWhole()) {
            throw new Abandoned();
        } else if (definition.tree() instanceof Declaration.Equation constant
                && constant.parameters().isEmpty()
                && arguments.isEmpty()) {
            return evaluate(definition, constant.body(), Map.of());
        } else if (definition.tree() instanceof Declaration.Macro macro) {
            if (macro.parameters().size() != arguments.size()) {
                throw fault(
                        Problem.Code.WIRING,
                        source,
                        name.span(),
                        Wording.wrongCount(name.text(), macro.parameters().size(), "argument", arguments.size()));
            }
            Map<String, Long> parameters = new HashMap<>();
            for (int index = 0; index < arguments.size(); index++) {
                parameters.put(macro.parameters().get(index).text(), arguments.get(index));
            }
            return evaluate(definition, macro.body(), parameters);
        }
        throw notConstant(source, name.span());
    }

    /** A name that this file does not define. */
    private long elsewhere(Source source, Name name, List<Long> arguments) {
        Meaning meaning = check.scope.find(Scope.Namespace.VALUE, name.text());
        if (name.text().equals("not") && arguments.size() == 1) {
            return arguments.get(0) == 0 ? 1 : 0;
        } else if (arguments.isEmpty() && valueOfConstant(name) instanceof Literal.IntValue imported) {
            return imported.value();
        } else if (meaning != null) {
            throw notConstant(source, name.span());
        }
        throw fault(
                Problem.Code.UNKNOWN_NAME,
                source,
                name.span(),
                "`" + name.text() + "` is not defined."
                        + Spelling.hint(Spelling.closest(
                                        name.text(), check.declarations.macros().keySet())
                                .or(() -> check.scope.similar(Scope.Namespace.VALUE, name.text()))));
    }

    private Abandoned notConstant(Source source, Span span) {
        return fault(
                Problem.Code.WIRING,
                source,
                span,
                "The wiring needs this as a number before the run. Use only integers, arithmetic, comparisons, `if`,"
                        + " `let`, constants and macros.");
    }
}
