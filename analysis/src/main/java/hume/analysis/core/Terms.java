package hume.analysis.core;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Walks over terms. */
public final class Terms {
    private Terms() {}

    /** The terms directly inside this one that may be evaluated. */
    public static List<Term> children(Term term) {
        if (term instanceof Term.Construct construct) {
            return construct.fields();
        } else if (term instanceof Term.Primitive primitive) {
            return primitive.operands();
        } else if (term instanceof Term.Call call) {
            return call.arguments();
        } else if (term instanceof Term.Let let) {
            return List.of(let.value(), let.body());
        } else if (term instanceof Term.Field field) {
            return List.of(field.of());
        } else if (term instanceof Term.Raise raise) {
            return Stream.ofNullable(raise.payload()).toList();
        } else if (term instanceof Term.Within within) {
            return List.of(within.body());
        } else if (term instanceof Term.Closure closure) {
            return closure.arguments();
        } else if (term instanceof Term.Apply apply) {
            return Stream.concat(Stream.of(apply.function()), apply.arguments().stream())
                    .toList();
        }
        List<Term> children = new ArrayList<>();
        if (term instanceof Term.Match match) {
            children.add(match.scrutinee());
            match.branches().forEach(branch -> children.add(branch.body()));
        } else if (term instanceof Term.Switch choice) {
            children.add(choice.scrutinee());
            choice.alternatives().forEach(alternative -> children.add(alternative.body()));
            children.add(choice.otherwise());
        }
        return children;
    }

    /** The names of the functions that a term calls. */
    public static Set<String> callees(Term root) {
        Set<String> names = new LinkedHashSet<>();
        for (Term term : all(root)) {
            if (term instanceof Term.Call call) {
                names.add(call.callee());
            }
        }
        return names;
    }

    /** The term and every term inside it. */
    public static List<Term> all(Term root) {
        List<Term> all = new ArrayList<>(List.of(root));
        for (int next = 0; next < all.size(); next++) {
            all.addAll(children(all.get(next)));
        }
        return all;
    }

    /** The term, but failing wherever its value would be {@code *}.  */
    public static Term withoutSilence(Term term, Site site) {
        Term changed = term;
        if (term instanceof Term.NoValue) {
            return new Term.Fail(term.type(), site);
        } else if (term instanceof Term.Let let) {
            changed = new Term.Let(let.variable(), let.value(), withoutSilence(let.body(), site), let.type());
        } else if (term instanceof Term.Match match) {
            List<Term.Branch> branches = match.branches().stream()
                    .map(branch -> new Term.Branch(
                            branch.constructors(),
                            branch.fields(),
                            branch.freedWords(),
                            withoutSilence(branch.body(), site)))
                    .toList();
            changed = new Term.Match(match.scrutinee(), branches, match.type(), match.site());
        } else if (term instanceof Term.Switch choice) {
            List<Term.Alternative> alternatives = choice.alternatives().stream()
                    .map(alternative ->
                            new Term.Alternative(alternative.literal(), withoutSilence(alternative.body(), site)))
                    .toList();
            changed = new Term.Switch(
                    choice.scrutinee(), alternatives, withoutSilence(choice.otherwise(), site), choice.type());
        }
        return changed;
    }
}
