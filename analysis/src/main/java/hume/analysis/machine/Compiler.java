package hume.analysis.machine;

import hume.analysis.core.Function;
import hume.analysis.core.Operation;
import hume.analysis.core.Site;
import hume.analysis.core.Term;
import hume.analysis.types.Constructor;
import hume.analysis.types.DataType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Turns one function into instructions; each method is one row of the cost model.
 *
 * <p>A frame is the instruction to return to, then the arguments (the first on top), then locals and waiting operands.
 * Throughout, {@code depth} is the number of words above the return word, and {@code next} is what runs once the term
 * has pushed its value.
 */
final class Compiler {
    private final Linker linker;
    private final Primitives primitives;
    /** For each local, the number of words between it and the return word. */
    private final Map<Integer, Integer> slots = new HashMap<>();

    Compiler(Linker linker, Primitives primitives) {
        this.linker = linker;
        this.primitives = primitives;
    }

    Instruction compile(Function function) {
        int count = function.parameters().size();
        for (int parameter = 0; parameter < count; parameter++) {
            slots.put(parameter, count - 1 - parameter);
        }
        return term(function.body(), count, run -> run.stack().leaveFrame(count));
    }

    private Instruction term(Term term, int depth, Instruction next) {
        if (term instanceof Term.Local local) {
            return local(local, depth, next);
        } else if (term instanceof Term.IntLiteral literal) {
            return literal(() -> new Value.Int(literal.value()), 0, next);
        } else if (term instanceof Term.CharLiteral literal) {
            return literal(() -> new Value.Char(literal.codePoint()), 0, next);
        } else if (term instanceof Term.FloatLiteral literal) {
            return literal(() -> new Value.Real(literal.value()), literal.words(), next);
        } else if (term instanceof Term.StringLiteral literal) {
            return literal(() -> new Value.Text(literal.value()), literal.words(), next);
        } else if (term instanceof Term.NoValue) {
            return literal(() -> Value.ABSENT, 0, next);
        } else if (term instanceof Term.Construct construct) {
            return construct(construct, depth, next);
        } else if (term instanceof Term.Primitive primitive) {
            return primitive(primitive, depth, next);
        } else if (term instanceof Term.Call call) {
            return call.tail() ? tailCall(call, depth) : call(call, depth, next);
        } else if (term instanceof Term.Let let) {
            slots.put(let.variable().id(), depth);
            return term(let.value(), depth, term(let.body(), depth + 1, dropUnderValue(1, next)));
        } else if (term instanceof Term.Match match) {
            return match(match, depth, next);
        } else if (term instanceof Term.Switch choice) {
            return choose(choice, depth, next);
        } else if (term instanceof Term.Field field) {
            return field(field, depth, next);
        } else if (term instanceof Term.Raise raise) {
            return raise(raise, depth);
        } else if (term instanceof Term.Within within) {
            return within(within, depth, next);
        }
        return failure(term);
    }

    private static Instruction failure(Term term) {
        return run -> {
            if (term instanceof Term.Fail fail) {
                throw new RunFailure(Outcome.Cause.NO_MATCH, "No pattern matches the value.", fail.site());
            } else if (term instanceof Term.Foreign foreign) {
                String message = "Cannot call " + foreign.name() + ", because it is a foreign function.";
                throw new RunFailure(Outcome.Cause.FOREIGN_FUNCTION, message, run.latestCall());
            }
            String message = "Cannot run this, because it is not known which function is passed here.";
            Site site = term instanceof Term.Apply apply ? apply.site() : ((Term.Closure) term).site();
            throw new RunFailure(Outcome.Cause.BROKEN_FUNCTION, message, site);
        };
    }

    private Instruction field(Term.Field field, int depth, Instruction next) {
        return term(field.of(), depth, run -> {
            Value whole = run.stack().pop();
            Run.requireReadable(whole, run.latestCall());
            run.stack().push(((Value.Data) whole).field(field.index()));
            return next;
        });
    }

    private Instruction raise(Term.Raise raise, int depth) {
        Term payload = raise.payload();
        Instruction abandon = run -> {
            throw RunFailure.raised(
                    raise.exception(), payload == null ? null : run.stack().pop(), raise.site());
        };
        return payload == null ? abandon : term(payload, depth, abandon);
    }

    private Instruction within(Term.Within within, int depth, Instruction next) {
        Instruction body = term(within.body(), depth, run -> {
            run.budgets().leave();
            return next;
        });
        return run -> {
            run.budgets().enter(within, run.stack().height(), run.heap());
            return body;
        };
    }

    private Instruction local(Term.Local local, int depth, Instruction next) {
        Integer slot = slots.get(local.id());
        if (slot == null) {
            throw new IllegalArgumentException("Local " + local.id() + " is not bound");
        }
        int wordsAbove = depth - 1 - slot;
        return run -> {
            run.stack().push(run.stack().peek(wordsAbove));
            return next;
        };
    }

    private static Instruction literal(Supplier<Value> value, int words, Instruction next) {
        return run -> {
            run.pushNew(value.get(), words);
            return next;
        };
    }

    /** Evaluates the terms last to first, so that the first ends up on top. */
    private Instruction operands(List<Term> terms, int depth, Instruction next) {
        Instruction code = next;
        for (int index = 0; index < terms.size(); index++) {
            code = term(terms.get(index), depth + terms.size() - 1 - index, code);
        }
        return code;
    }

    private Instruction construct(Term.Construct construct, int depth, Instruction next) {
        return operands(construct.fields(), depth, run -> {
            Value[] fields = run.stack().pop(construct.fields().size());
            run.pushNew(new Value.Data(construct.constructor(), fields), construct.words());
            return next;
        });
    }

    private Instruction primitive(Term.Primitive primitive, int depth, Instruction next) {
        return operands(primitive.operands(), depth, run -> {
            Value[] values = run.stack().pop(primitive.operands().size());
            Value result = primitives.apply(primitive, values, run);
            boolean makesText = primitive.operation() != Operation.INDEX && result instanceof Value.Text;
            run.pushNew(result, (long) primitive.words() + (makesText ? ((Value.Text) result).length() : 0));
            return next;
        });
    }

    private Instruction call(Term.Call call, int depth, Instruction next) {
        Instruction arguments = operands(call.arguments(), depth + 1, run -> enter(call, run));
        return run -> {
            run.stack().pushReturn(next);
            return arguments;
        };
    }

    private Instruction tailCall(Term.Call call, int depth) {
        return operands(call.arguments(), depth, run -> {
            run.stack().dropUnder(call.arguments().size(), depth);
            return enter(call, run);
        });
    }

    private Instruction enter(Term.Call call, Run run) {
        run.noteCall(call.site());
        return linker.callee(call);
    }

    private Instruction match(Term.Match match, int depth, Instruction next) {
        int constructors = match.branches().stream()
                .mapToInt(branch -> branch.constructors().size())
                .sum();
        Instruction[] byConstructor = new Instruction[constructors];
        for (Term.Branch branch : match.branches()) {
            Instruction code = branch(branch, depth, next);
            for (Constructor constructor : branch.constructors()) {
                byConstructor[constructor.index()] = code;
            }
        }
        boolean isTuple = match.scrutinee().type().is(DataType.Kind.TUPLE);
        return term(match.scrutinee(), depth, run -> {
            Value value = run.stack().peek(0);
            if (isTuple && value == Value.ABSENT) {
                return byConstructor[0];
            }
            Run.requireReadable(value, match.site());
            return byConstructor[((Value.Data) value).constructor().index()];
        });
    }

    /** Replaces the matched cell, which is on top, by its fields. Each component of {@code *} is {@code *}. */
    private Instruction branch(Term.Branch branch, int depth, Instruction next) {
        int count = branch.fields().size();
        for (int index = 0; index < count; index++) {
            slots.put(branch.fields().get(index).id(), depth + index);
        }
        Instruction body = term(branch.body(), depth + count, dropUnderValue(count, next));
        return run -> {
            Value value = run.stack().pop();
            for (int index = 0; index < count; index++) {
                run.stack().push(value instanceof Value.Data cell ? cell.field(index) : value);
            }
            if (branch.freedWords() > 0 && value instanceof Value.Data cell) {
                run.free(cell, branch.freedWords());
            }
            return body;
        };
    }

    private Instruction choose(Term.Switch choice, int depth, Instruction next) {
        List<Instruction> bodies = new ArrayList<>();
        for (Term.Alternative alternative : choice.alternatives()) {
            bodies.add(term(alternative.body(), depth, next));
        }
        Instruction otherwise = term(choice.otherwise(), depth, next);
        return term(choice.scrutinee(), depth, run -> {
            Value value = run.stack().pop();
            for (int index = 0; index < bodies.size(); index++) {
                Run.requireReadable(value, run.latestCall());
                if (equalsLiteral(value, choice.alternatives().get(index).literal())) {
                    return bodies.get(index);
                }
            }
            return otherwise;
        });
    }

    private static boolean equalsLiteral(Value value, Term literal) {
        if (literal instanceof Term.IntLiteral integer) {
            return ((Value.Int) value).value() == integer.value();
        } else if (literal instanceof Term.CharLiteral character) {
            return ((Value.Char) value).codePoint() == character.codePoint();
        } else if (literal instanceof Term.FloatLiteral real) {
            return ((Value.Real) value).value() == real.value();
        }
        return ((Value.Text) value).value().equals(((Term.StringLiteral) literal).value());
    }

    private static Instruction dropUnderValue(int words, Instruction next) {
        if (words == 0) {
            return next;
        }
        return run -> {
            run.stack().dropUnder(1, words);
            return next;
        };
    }
}
