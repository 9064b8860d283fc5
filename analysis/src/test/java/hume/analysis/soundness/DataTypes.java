package hume.analysis.soundness;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Declares the data types that a program uses. A recursive type is measured differently from one to the next. */
final class DataTypes {
    private DataTypes() {}

    /** @param names of the type and its constructors, as a regular expression */
    private record Declaration(String names, String text) {}

    static String declarationsFor(String code, Dice dice) {
        String tally =
                dice.pick("Nil { t=0 } | Mark Tally^u { t=u+1, 0<=u }", "Nil { t=1 } | Mark Tally^u { t=u+2, 1<=u }");
        String bush = dice.pick(
                bush("s=0", "s=p+q+1, 0<=p, 0<=q"), // Nodes.
                bush("s=1", "s=p+q, 1<=p, 1<=q"), // Leaves.
                bush("s=0", "0<=p, p<=q, s=q+1 || 0<=q, q<=p, s=p+1"), // Height.
                bush("s=0", "s=p+1, 0<=p, 0<=q")); // The left spine, which says nothing of the rest.
        String tower = dice.pick(
                tower("d=0", "0<=p, p<=q, d=q+1 || 0<=q, q<=p, d=p+1"), // Height.
                tower("d=0", "0<=p, p<=q, d=p+1 || 0<=q, q<=p, d=q+1"), // The shortest path.
                tower("d=1", "d=p+q, 1<=p, 1<=q")); // Leaves.
        List<Declaration> all = List.of(
                new Declaration("Suit|Club|Heart|Spade", "Suit = Club | Heart | Spade"),
                new Declaration("Option|None|Some", "Option a = None | Some a"),
                new Declaration("Order|Halt|Move|Load", "Order = Halt | Move Int | Load Int [Int]"),
                new Declaration("Tally|Nil|Mark", "Tally^t = " + tally),
                new Declaration("Bush|Tip|Fork", bush),
                new Declaration("Tower|Base|Join", tower),
                new Declaration("Twig|Bud|Stem|Split", "Twig a = Bud | Stem (Twig a) | Split (Twig a) a (Twig a)"),
                new Declaration("Rose", "Rose a = Rose a [Rose a]"));
        return all.stream()
                .filter(declaration ->
                        Pattern.compile(declaration.names()).matcher(code).find())
                .map(declaration -> "data " + declaration.text() + " ;\n")
                .collect(Collectors.joining());
    }

    private static String bush(String tip, String fork) {
        return "Bush^s a = Tip { " + tip + " } | Fork (Bush^p a) a (Bush^q a) { " + fork + " }";
    }

    private static String tower(String base, String join) {
        return "Tower^d a = Base a { " + base + " } | Join (Tower^p a) (Tower^q a) { " + join + " }";
    }
}
