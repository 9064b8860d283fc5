package hume.analysis.types;

import hume.analysis.names.Locals;
import hume.analysis.names.Spelling;
import hume.analysis.names.Symbol;
import hume.parser.Problem;
import hume.parser.tree.Name;
import hume.parser.tree.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The state of checking one function, box or value: what is in scope, and what has gone wrong. */
final class Checking {
    /**
     * The type of a function at one use, or while its own equations are checked.
     *
     * @param variables what stands for its type variables. For a function that is being inferred the list is filled in
     *     afterwards, when it is known what they are
     */
    record Instance(List<Slot> variables, List<Slot> parameters, Slot result) {
        static Instance of(FunctionType type, List<Slot> variables) {
            return new Instance(variables, Slot.ofAll(type.parameters(), variables), Slot.of(type.result(), variables));
        }

        static Instance fresh(FunctionType type) {
            return of(type, Slot.open(type.variables().size()));
        }

        static Instance unknown(int parameterCount) {
            return new Instance(new ArrayList<>(), Slot.open(parameterCount), Slot.open());
        }
    }

    private record Pending(
            Notes notes, Span span, Symbol symbol, boolean defines, List<Slot> parameters, Slot result) {}

    final Scope scope;
    final Locals<Typed.Variable> locals = new Locals<>();
    private final List<Pending> pending = new ArrayList<>();
    private List<Slot> variables = List.of();
    private List<String> variableNames = List.of();
    private Notes notes;
    private boolean failed;
    private boolean callsFaulty;
    private boolean mismatched;

    Checking(Scope scope, Notes notes) {
        this.scope = scope;
        this.notes = notes;
        this.failed = notes.isMuted();
    }

    Notes notes() {
        return notes;
    }

    /** Goes on to another declaration of the same function. */
    void enter(Notes next) {
        notes = next;
        failed |= next.isMuted();
        locals.restore(0);
    }

    /** Sets the type variables of the function, so that messages and hovers call them by their names. */
    void nameVariables(List<Slot> slots, List<String> names) {
        variables = slots;
        variableNames = names;
    }

    Generalisation newGeneralisation() {
        return new Generalisation(variables, variableNames);
    }

    void error(Problem.Code code, Span span, String message) {
        notes.report(code, span, message);
        fail();
    }

    /** Gives up on a result because of an error that has been reported, here or elsewhere. */
    void fail() {
        failed = true;
    }

    boolean hasFailed() {
        return failed;
    }

    void noteFaultyCallee() {
        callsFaulty = true;
    }

    boolean callsFaulty() {
        return callsFaulty;
    }

    boolean hasMismatched() {
        return mismatched;
    }

    /** After one clash of types the next may be its echo, so none is reported until types are certain again. */
    void setMismatched(boolean value) {
        mismatched = value;
    }

    /**
     * Demands that what stands at a span has the expected type.
     *
     * @param role starts the message, as in "The condition"
     * @param found how the message goes on to speak of the thing, as in "this is"
     */
    void expect(Slot actual, Slot expected, Span span, String role, String found) {
        Slot.Outcome outcome = Slot.unify(actual, expected);
        if (outcome == Slot.Outcome.UNIFIED) {
            return;
        }
        fail();
        if (!mismatched) {
            Generalisation naming = newGeneralisation();
            String wanted = describe(expected, naming);
            String message = role + " should be " + wanted + ", but " + found + " " + describe(actual, naming) + ".";
            if (outcome == Slot.Outcome.INFINITE) {
                message += " A type cannot contain itself.";
            } else if (actual.root().isRigid() || expected.root().isRigid()) {
                message += " A variable in the signature stands for any type that the caller likes.";
            }
            mismatch(span, message);
        }
    }

    /** Reports a clash, unless it may be the echo of an earlier one. */
    void mismatch(Span span, String message) {
        if (!mismatched) {
            notes.report(Problem.Code.TYPE, span, message);
        }
        mismatched = true;
        fail();
    }

    private static String describe(Slot type, Generalisation naming) {
        return type.root().isOpenNumber() ? "a number" : "`" + naming.functionType(List.of(), type) + "`";
    }

    void unknownName(Name name, String message) {
        Optional<String> similar = Spelling.closest(name.text(), locals.names())
                .or(() -> scope.similar(Scope.Namespace.VALUE, name.text()));
        error(Problem.Code.UNKNOWN_NAME, name.span(), message + Spelling.hint(similar));
    }

    Typed.Variable bind(Name name, Slot type) {
        String place = notes.origin().owner() + "#" + notes.origin().ordinal() + "@"
                + name.span().start();
        Typed.Variable variable = new Typed.Variable(new Symbol(Symbol.Kind.VARIABLE, name.text(), place), type);
        locals.bind(name.text(), variable);
        pending.add(new Pending(notes, name.span(), variable.symbol(), true, List.of(), type));
        return variable;
    }

    /** Notes a use whose type is worth showing once inference is over. */
    void mention(Span span, Symbol symbol, List<Slot> parameters, Slot result) {
        pending.add(new Pending(notes, span, symbol, false, parameters, result));
    }

    /** Ends the checking by writing the variables and primitives into the notes, with their types. */
    void finishMentions() {
        Generalisation naming = newGeneralisation();
        for (Pending each : pending) {
            each.notes()
                    .mention(new Notes.Mention(each.span(), each.symbol(), each.defines(), typeToShow(each, naming)));
        }
    }

    private @Nullable FunctionType typeToShow(Pending mention, Generalisation naming) {
        try {
            boolean hidden = (failed || callsFaulty) && mention.result().root().isOpen();
            return hidden ? null : naming.functionType(mention.parameters(), mention.result());
        } catch (LimitExceeded tooLargeToShow) {
            return null;
        }
    }
}
