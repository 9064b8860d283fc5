package hume.analysis.lowering;

import hume.analysis.core.Site;
import hume.analysis.core.Term;
import hume.analysis.types.Type;
import java.util.List;

/** Takes one output from an expression that gives all of them. Where a branch writes out its tuple, no tuple is built. */
final class Projection {
    private final Lowering lowering;
    private final Type.Data tuple;
    private final int index;
    private final Type type;
    private final Site site;

    Projection(Lowering lowering, Type.Data tuple, int index, Site site) {
        this.lowering = lowering;
        this.tuple = tuple;
        this.index = index;
        this.type = tuple.arguments().get(index);
        this.site = site;
    }

    Term of(Term whole) {
        if (whole instanceof Term.Construct written) {
            return written.fields().get(index);
        } else if (whole instanceof Term.NoValue) {
            return new Term.NoValue(type);
        } else if (whole instanceof Term.Fail fail) {
            return new Term.Fail(type, fail.site());
        } else if (whole instanceof Term.Raise raise) {
            return new Term.Raise(raise.exception(), raise.payload(), type, raise.site());
        } else if (whole instanceof Term.Let let) {
            return new Term.Let(let.variable(), let.value(), of(let.body()), type);
        } else if (whole instanceof Term.Match match) {
            List<Term.Branch> branches = match.branches().stream()
                    .map(branch -> new Term.Branch(
                            branch.constructors(), branch.fields(), branch.freedWords(), of(branch.body())))
                    .toList();
            return new Term.Match(match.scrutinee(), branches, type, match.site());
        } else if (whole instanceof Term.Switch choice) {
            List<Term.Alternative> alternatives = choice.alternatives().stream()
                    .map(alternative -> new Term.Alternative(alternative.literal(), of(alternative.body())))
                    .toList();
            return new Term.Switch(choice.scrutinee(), alternatives, of(choice.otherwise()), type);
        }
        List<Term.Local> fields =
                tuple.arguments().stream().map(lowering::newLocal).toList();
        Term.Branch branch = new Term.Branch(tuple.definition().constructors(), fields, 0, fields.get(index));
        return new Term.Match(whole, List.of(branch), type, site);
    }
}
