package hume.analysis.types;

import hume.analysis.names.Source;
import hume.analysis.names.Symbol;
import hume.analysis.types.ExpressionChecker.Place;
import hume.analysis.types.ExpressionChecker.Wanted;
import hume.parser.Problem;
import hume.parser.tree.Declaration;
import hume.parser.tree.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks the equations of one function. */
final class Equations {
    private final List<Source> sources;
    private final List<Notes> notes;
    private final Checking checking;
    private final ExpressionChecker expressions;
    private final List<Typed.Clause> clauses = new ArrayList<>();
    private final Set<String> casesSeen = new HashSet<>();
    private @Nullable Instance type;
    private boolean declared;

    Equations(List<Source> sources, Scope scope, Map<String, Instance> inferring) {
        this.sources = sources;
        this.notes = sources.stream().map(Notes::new).toList();
        this.checking = new Checking(scope, notes.get(0));
        this.expressions = new ExpressionChecker(checking, inferring);
    }

    String name() {
        return sources.get(0).name().text();
    }

    Checking checking() {
        return checking;
    }

    List<Notes> notes() {
        return notes;
    }

    /** With no type, each equation is checked on its own and there will be no result. */
    void checkAgainst(@Nullable Instance functionType, boolean isDeclared) {
        type = functionType;
        declared = isDeclared;
        for (int index = 0; index < sources.size(); index++) {
            Source source = sources.get(index);
            checking.enter(notes.get(index));
            checking.notes().defines(Symbol.Kind.FUNCTION, source.name());
            if (declared) {
                checking.setMismatched(false);
            }
            try {
                if (source.tree() instanceof Declaration.Equation equation) {
                    check(equation);
                } else if (source.tree() instanceof Declaration.Foreign foreign) {
                    check(foreign);
                }
                if (declared) {
                    checking.settle();
                }
            } catch (LimitExceeded limit) {
                limit.reportIn(checking.notes(), source.name().span());
                checking.fail();
            }
        }
    }

    private void check(Declaration.Foreign foreign) {
        if (sources.size() > 1) {
            checking.error(
                    Problem.Code.DUPLICATE_NAME,
                    foreign.name().span(),
                    "`" + name() + "` is foreign, so it can have no other definition.");
        } else if (type != null) {
            clauses.add(new Typed.Clause(
                    checking.notes().origin(),
                    Collections.nCopies(type.parameters().size(), TypedPattern.WILDCARD),
                    new Typed.Foreign(name(), type.result(), foreign.name().span())));
        }
    }

    private void check(Declaration.Equation equation) {
        String name = name();
        int count = equation.parameters().size();
        Instance expected = typeFor(equation);
        PatternChecker checker = new PatternChecker(checking);
        List<TypedPattern> patterns = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            patterns.add(checker.check(
                    equation.parameters().get(index),
                    expected.parameters().get(index),
                    Roles.ofArgument(name, index, count)));
        }
        if (!checking.hasFailed()
                && !casesSeen.add(casesOf(patterns, new StringBuilder()).toString())) {
            String how = count == 0 ? "" : " for the same arguments";
            checking.error(
                    Problem.Code.DUPLICATE_NAME,
                    equation.name().span(),
                    "`" + name + "` is already defined" + how + ", so this equation would never be used.");
            checking.setMismatched(true);
        }
        String role = count == 0 ? "`" + name + "`" : "The result of `" + name + "`";
        Typed body = expressions.check(equation.body(), new Wanted(expected.result(), role, Place.RESULT));
        clauses.add(new Typed.Clause(checking.notes().origin(), patterns, body));
    }

    private Instance typeFor(Declaration.Equation equation) {
        int count = equation.parameters().size();
        if (type != null && type.parameters().size() == count) {
            return type;
        }
        if (type != null) {
            String other = declared
                    ? hasOtherWith(type.parameters().size()) ? "another equation" : "its signature"
                    : "its first equation";
            checking.error(
                    Problem.Code.TYPE,
                    equation.name().span(),
                    "`" + name() + "` has " + Wording.count(count, "parameter") + " here, but "
                            + Wording.count(type.parameters().size(), "parameter") + " in " + other + ".");
        }
        checking.fail();
        return Instance.unknown(count);
    }

    private boolean hasOtherWith(int parameterCount) {
        return sources.stream()
                .anyMatch(source -> source.tree() instanceof Declaration.Equation other
                        && other.parameters().size() == parameterCount);
    }

    /** Text that is equal for patterns that differ only in the names of their variables. */
    private static StringBuilder casesOf(List<TypedPattern> patterns, StringBuilder text) {
        for (TypedPattern pattern : patterns) {
            if (pattern instanceof TypedPattern.Built built) {
                casesOf(built.fields(), text.append(built.constructor().index()).append(' '));
            } else if (pattern instanceof TypedPattern.Named named) {
                casesOf(List.of(named.pattern()), text);
            } else if (pattern instanceof TypedPattern.Equal equal) {
                String literal = equal.value().toString();
                text.append(literal.length()).append(literal);
            } else {
                text.append('_');
            }
        }
        return text;
    }

    /** Called once, after the whole group is checked. Empty if there is an error. */
    Optional<TypedFunction> finish(boolean refuseOpenNumbers) {
        Span nameSpan = sources.get(0).name().span();
        try {
            if (type == null || checking.hasFailed() || (refuseOpenNumbers && hasOpenNumber(type))) {
                return Optional.empty();
            }
            Generalisation types = checking.newGeneralisation();
            FunctionType finished = types.functionType(type.parameters(), type.result());
            types.close();
            if (!declared) {
                type.variables().addAll(types.variables());
                checking.nameVariables(types.variables(), finished.variables());
            }
            int length = sources.stream()
                    .mapToInt(source -> source.parsed().text().length())
                    .sum();
            return Optional.of(new TypedFunction(name(), finished, clauses, nameSpan, types, length));
        } catch (LimitExceeded limit) {
            limit.reportIn(notes.get(0), nameSpan);
            return Optional.empty();
        } finally {
            checking.finishMentions();
        }
    }

    private static boolean hasOpenNumber(Instance type) {
        return type.result().has(Slot::isOpenNumber)
                || type.parameters().stream().anyMatch(parameter -> parameter.has(Slot::isOpenNumber));
    }
}
