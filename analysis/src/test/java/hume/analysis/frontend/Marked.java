package hume.analysis.frontend;

import static org.junit.jupiter.api.Assertions.assertEquals;

import hume.analysis.core.CheckedProgram;
import hume.analysis.core.Term;
import hume.analysis.types.Constructor;
import hume.parser.ParsedFile;
import hume.parser.Problem;
import hume.parser.tree.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Checks programs whose expectations are written into them. */
final class Marked {
    private Marked() {}

    static CheckedProgram check(String text) {
        return new FrontEnd().check(ParsedFile.parse(text));
    }

    static CheckedProgram checkClean(String text) {
        CheckedProgram program = check(text);
        assertEquals(List.of(), program.problems());
        return program;
    }

    /** Each comment line of carets gives, under one problem, its code and then words of its message. */
    static CheckedProgram checkProblems(String text) {
        CheckedProgram program = check(text);
        List<String> expected = new ArrayList<>();
        List<String> found = new ArrayList<>();
        int lineStart = 0;
        int codeStart = 0;
        for (String line : text.split("\n", -1)) {
            if (line.matches("-- *\\^+ .*")) {
                int end = line.indexOf(' ', line.indexOf('^'));
                expected.add(new Span(line.indexOf('^'), end).shift(codeStart) + line.substring(end));
            } else {
                codeStart = lineStart;
            }
            lineStart += line.length() + 1;
        }
        for (Problem problem : program.problems()) {
            String head = problem.span() + " " + problem.code().id();
            String mark = found.size() < expected.size() ? expected.get(found.size()) : "";
            boolean agrees = mark.startsWith(head)
                    && problem.message().contains(mark.substring(head.length()).trim());
            found.add(agrees ? mark : head + " " + problem.message());
        }
        assertEquals(expected, found);
        return program;
    }

    static List<String> codes(CheckedProgram program) {
        return program.problems().stream().map(problem -> problem.code().id()).toList();
    }

    static <T> T onLargeStack(Supplier<T> work) throws InterruptedException, ExecutionException {
        FutureTask<T> task = new FutureTask<>(work::get);
        new Thread(null, task, "large stack", 512L << 20).start();
        return task.get();
    }

    /** A term on one line: locals by number, {@code #n} for words allocated and {@code !n} for words freed. */
    static String show(Term term) {
        if (term instanceof Term.Local local) {
            return "v" + local.id();
        } else if (term instanceof Term.IntLiteral literal) {
            return Long.toString(literal.value());
        } else if (term instanceof Term.FloatLiteral literal) {
            return literal.value() + "#" + literal.words();
        } else if (term instanceof Term.StringLiteral literal) {
            return "'" + literal.value() + "'#" + literal.words();
        } else if (term instanceof Term.Construct construct) {
            return construct.constructor().name() + "#" + construct.words() + show(construct.fields());
        } else if (term instanceof Term.Primitive primitive) {
            return primitive.operation() + "#" + primitive.words() + show(primitive.operands());
        } else if (term instanceof Term.Call call) {
            return (call.tail() ? "tail " : "") + call.callee() + show(call.arguments());
        } else if (term instanceof Term.Let let) {
            return "let " + show(let.variable()) + " = " + show(let.value()) + " in " + show(let.body());
        } else if (term instanceof Term.Match match) {
            return match.branches().stream()
                    .map(Marked::show)
                    .collect(Collectors.joining("; ", "match " + show(match.scrutinee()) + " {", "}"));
        } else if (term instanceof Term.Switch choice) {
            String cases = choice.alternatives().stream()
                    .map(each -> show(each.literal()) + " -> " + show(each.body()) + "; ")
                    .collect(Collectors.joining());
            return "switch " + show(choice.scrutinee()) + " {" + cases + show(choice.otherwise()) + "}";
        }
        return term instanceof Term.NoValue ? "*" : "fail";
    }

    private static String show(Term.Branch branch) {
        String names = branch.constructors().stream().map(Constructor::name).collect(Collectors.joining("|"));
        return names + show(branch.fields()) + (branch.freedWords() == 0 ? "" : "!" + branch.freedWords()) + " -> "
                + show(branch.body());
    }

    private static String show(List<? extends Term> terms) {
        return terms.isEmpty() ? "" : terms.stream().map(Marked::show).collect(Collectors.joining(", ", "(", ")"));
    }
}
