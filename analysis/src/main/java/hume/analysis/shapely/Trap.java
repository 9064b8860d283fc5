package hume.analysis.shapely;

import hume.analysis.core.Function;
import hume.analysis.core.Network;
import hume.analysis.core.Program;
import hume.analysis.core.Term;
import hume.analysis.machine.Outcome;
import hume.analysis.machine.Value;
import hume.analysis.types.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A program in which one call is not made: it raises its arguments, as a tuple, so that a test run can show them. */
record Trap(Program program, Term.Call call) implements Program {
    private static final String EXCEPTION = "call reached";

    /** Null if the run did not get to the call. */
    static @Nullable Value caught(Outcome outcome) {
        Outcome.Raised raised = outcome instanceof Outcome.Failed failed ? failed.raised() : null;
        return raised != null && raised.exception().equals(EXCEPTION) ? raised.payload() : null;
    }

    Function setIn(Function function) {
        return new Function(
                function.name(),
                function.typeVariableCount(),
                function.parameters(),
                function.parameterNames(),
                function.result(),
                setIn(function.body()),
                function.site());
    }

    private List<Term> setIn(List<Term> terms) {
        return terms.stream().map(this::setIn).toList();
    }

    private Term setIn(Term term) {
        if (term instanceof Term.Call other) {
            if (other.equals(call)) {
                Type.Data tuple =
                        Layout.tupleOf(call.arguments().stream().map(Term::type).toList());
                Term arguments =
                        new Term.Construct(tuple.definition().constructors().get(0), call.arguments(), tuple, 0);
                return new Term.Raise(EXCEPTION, arguments, call.type(), call.site());
            }
            return new Term.Call(
                    other.callee(),
                    other.typeArguments(),
                    setIn(other.arguments()),
                    other.type(),
                    other.tail(),
                    other.site());
        } else if (term instanceof Term.Construct cell) {
            return new Term.Construct(cell.constructor(), setIn(cell.fields()), cell.type(), cell.words());
        } else if (term instanceof Term.Primitive step) {
            return new Term.Primitive(step.operation(), setIn(step.operands()), step.type(), step.words(), step.site());
        } else if (term instanceof Term.Let let) {
            return new Term.Let(let.variable(), setIn(let.value()), setIn(let.body()), let.type());
        } else if (term instanceof Term.Match match) {
            List<Term.Branch> branches = match.branches().stream()
                    .map(branch -> new Term.Branch(
                            branch.constructors(), branch.fields(), branch.freedWords(), setIn(branch.body())))
                    .toList();
            return new Term.Match(setIn(match.scrutinee()), branches, match.type(), match.site());
        } else if (term instanceof Term.Switch choice) {
            List<Term.Alternative> alternatives = choice.alternatives().stream()
                    .map(alternative -> new Term.Alternative(alternative.literal(), setIn(alternative.body())))
                    .toList();
            return new Term.Switch(setIn(choice.scrutinee()), alternatives, setIn(choice.otherwise()), choice.type());
        } else if (term instanceof Term.Field field) {
            return new Term.Field(setIn(field.of()), field.index(), field.type());
        }
        return term instanceof Term.Within within ? setIn(within.body()) : term;
    }

    @Override
    public @Nullable Function function(String name) {
        Function function = program.function(name);
        return function == null ? null : setIn(function);
    }

    @Override
    public Network network() {
        return program.network();
    }

    @Override
    public boolean unboxesEnumerations() {
        return program.unboxesEnumerations();
    }
}
