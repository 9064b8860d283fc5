package hume.parser;

import hume.parser.grammar.HumeParser;
import hume.parser.tree.Comparison;
import hume.parser.tree.Declaration;
import hume.parser.tree.Name;
import hume.parser.tree.PortReference;
import hume.parser.tree.Span;
import hume.parser.tree.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.antlr.v4.runtime.Token;

/** Reads an annotation. To Hume it is a comment, so its little language stays out of the grammar. */
final class AnnotationReader {
    private final Span whole;
    private final List<Lexeme> tokens;
    private int position;
    private String advice = "";

    AnnotationReader(Span whole, List<Lexeme> tokens) {
        this.whole = whole;
        this.tokens = tokens;
    }

    Declaration read() {
        Declaration annotation;
        if (skip("assume")) {
            annotation = assumption();
        } else if (skip("budget")) {
            annotation = budget();
        } else if (skip("cost")) {
            annotation = cost();
        } else if (skip("unbox") && skip("-") && skip("enums")) {
            annotation = new Declaration.UnboxEnums(whole);
        } else {
            position = 0;
            throw expected("`assume`, `budget`, `cost` or `unbox-enums`");
        }
        skip(";");
        take(Token.EOF, "the end of the annotation");
        return annotation;
    }

    private Declaration assumption() {
        advice = " An assumption looks like `--@ assume filter.samples <= 10`.";
        Name box = name("the name of a box");
        take(HumeParser.DOT, "`.` and the name of an input");
        PortReference port = new PortReference(box, name("the name of an input"));
        List<Step> steps = new ArrayList<>();
        while (current().is(HumeParser.DOT)
                || current().is(HumeParser.HASH)
                || current().is(HumeParser.OPEN_BRACKET)) {
            steps.add(step(tokens.get(position++)));
        }
        Comparison comparison = TypeBuilder.comparison(current());
        if (!(skip("<=") || skip(">=") || skip("=") || skip("=="))) {
            throw expected("`<=`, `>=` or `=`");
        }
        boolean negative = skip("-");
        long value = Leaves.integer(take(HumeParser.INT, "a whole number"), negative);
        return new Declaration.Assume(whole, port, List.copyOf(steps), comparison, value);
    }

    private Step step(Lexeme first) {
        if (first.is(HumeParser.HASH)) {
            Name counted = name("a constructor or `depth`");
            return counted.text().equals("depth")
                    ? new Step.Depth(since(first))
                    : new Step.Count(since(first), counted);
        }
        if (first.is(HumeParser.OPEN_BRACKET)) {
            Step.Aggregate aggregate = oneOf(Step.Aggregate.values(), "`each`, `some`, `max`, `sum` or `bag`");
            take(HumeParser.CLOSE_BRACKET, "`]`");
            return new Step.Elements(since(first), aggregate);
        }
        if (current().is(HumeParser.INT)) {
            int index = index();
            return new Step.Component(since(first), index);
        }
        Name constructor = name("the number of a component, or a constructor");
        take(HumeParser.DOT, "`.` and the number of a field");
        int index = index();
        return new Step.Field(since(first), constructor, index);
    }

    private int index() {
        Lexeme number = take(HumeParser.INT, "the number of a field");
        long index = Leaves.integer(number, false);
        if (index < 1 || index > Integer.MAX_VALUE) {
            throw new Rejection(
                    Problem.Code.ANNOTATION, number.span(), "No field or component has this number. The first is 1.");
        }
        return (int) index;
    }

    private Declaration budget() {
        advice = " A budget looks like `--@ budget heap filter.result <= 30`.";
        Declaration.Resource resource = oneOf(Declaration.Resource.values(), "`heap` or `stack`");
        Name target = name("an output, a box or `total`");
        Optional<Name> port = skip(".") ? Optional.of(name("the name of an output")) : Optional.empty();
        Optional<Name> box = port.isEmpty() && target.text().equals("total") ? Optional.empty() : Optional.of(target);
        take(HumeParser.AT_MOST, "`<=`");
        long words = Leaves.integer(take(HumeParser.INT, "a number of words"), false);
        return new Declaration.Budget(whole, resource, box, port, words);
    }

    private Declaration cost() {
        advice = " The cost of a foreign function looks like `--@ cost cbrt stack <= 12`.";
        Name function = name("the name of a foreign function");
        Declaration.Resource resource = oneOf(Declaration.Resource.values(), "`heap` or `stack`");
        take(HumeParser.AT_MOST, "`<=`");
        long words = Leaves.integer(take(HumeParser.INT, "a number of words"), false);
        return new Declaration.Cost(whole, function, resource, words);
    }

    private <E extends Enum<E>> E oneOf(E[] choices, String description) {
        for (E choice : choices) {
            if (skip(choice.name().toLowerCase(Locale.ROOT))) {
                return choice;
            }
        }
        throw expected(description);
    }

    private Name name(String description) {
        if (!current().isName()) {
            throw expected(description);
        }
        return Lexeme.nameOf(tokens.get(position++));
    }

    private Lexeme take(int type, String description) {
        if (!current().is(type)) {
            throw expected(description);
        }
        return tokens.get(position++);
    }

    private boolean skip(String text) {
        boolean found = current().getText().equals(text);
        if (found) {
            position++;
        }
        return found;
    }

    private Lexeme current() {
        return tokens.get(position);
    }

    private Span since(Lexeme first) {
        return first.span().cover(tokens.get(position - 1).span());
    }

    private Rejection expected(String description) {
        if (current().is(HumeParser.STRAY)) {
            return new Rejection(
                    Problem.Code.ANNOTATION,
                    current().span(),
                    Characters.explain(current().getText().codePointAt(0)) + advice);
        }
        boolean ended = current().is(Token.EOF);
        String found = ended ? "the annotation ends here" : "found " + SyntaxErrors.quote(current());
        return new Rejection(
                Problem.Code.ANNOTATION,
                ended ? whole : current().span(),
                "Expected " + description + ", but " + found + "." + advice);
    }
}
