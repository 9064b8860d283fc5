package hume.analysis.soundness;

import static hume.analysis.soundness.Sort.A;
import static hume.analysis.soundness.Sort.B;
import static hume.analysis.soundness.Sort.BOOL;
import static hume.analysis.soundness.Sort.FLOAT;
import static hume.analysis.soundness.Sort.INT;
import static hume.analysis.soundness.Sort.STRING;
import static hume.analysis.soundness.Sort.list;
import static hume.analysis.soundness.Sort.tuple;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Functions with telling size relations, for generated code to call. None of them calls another. */
final class Library {
    private record Helper(Signature signature, String equations) {}

    static final List<Signature> PRIMITIVES = List.of(
            new Signature("rem#", List.of(INT, INT), INT),
            new Signature("negate#", List.of(INT), INT),
            new Signature("randomInt#", List.of(INT), INT),
            new Signature("putStrLn#", List.of(STRING), INT),
            new Signature("sin#", List.of(FLOAT), FLOAT),
            new Signature("copyFloat#", List.of(FLOAT), FLOAT));

    private static final Sort AS = list(A);

    private static final Sort BUSH = Sort.named("Bush", A);

    private static final List<Helper> HELPERS = List.of(
            helper("mirror (Fork l p r) = Fork (mirror r) p (mirror l) ; mirror Tip = Tip ;", BUSH, BUSH),
            helper(
                    "prune k (Fork l p r) = if k > 0 then Fork (prune (k-1) l) p Tip else Tip ; prune _ Tip = Tip ;",
                    BUSH,
                    INT,
                    BUSH),
            helper("harvest (Fork l p r) ps = harvest^5 l (p : harvest r ps) ; harvest Tip ps = ps ;", AS, BUSH, AS),
            helper("glue (p:ps) qs = p : glue ps qs ; glue _ qs = qs ;", AS, AS, AS),
            helper("count (_:ps) = count ps + 1 ; count [] = 0 ;", INT, AS),
            helper("total (p:ps) = p + total ps ; total [] = 0 ;", INT, list(INT)),
            helper("onto (p:ps) qs = onto^4 ps (p:qs) ; onto [] qs = qs ;", AS, AS, AS),
            helper("front k (p:ps) = if k > 0 then p : front (k-1) ps else [] ; front _ [] = [] ;", AS, INT, AS),
            helper("back k (p:ps) = if k > 0 then back (k-1) ps else p:ps ; back _ [] = [] ;", AS, INT, AS),
            helper("copies k p = if k < 1 then [] else p : copies (k-1) p ;", AS, INT, A),
            helper("alternate (p:_:ps) = p : alternate ps ; alternate ps = ps ;", AS, AS),
            helper("deal (p:ps) = (case deal ps of (l,r) -> (p:r, l)) ; deal [] = ([],[]) ;", tuple(AS, AS), AS),
            helper("couple (p:ps) (q:qs) = (p,q) : couple ps qs ; couple _ _ = [] ;", list(tuple(A, B)), AS, list(B)),
            helper(
                    "above k (p:ps) = if p > k then p : above k ps else above k ps ; above _ [] = [] ;",
                    list(INT),
                    INT,
                    list(INT)),
            helper(
                    "flatten ((p:ps):rs) = p : flatten (ps:rs) ; flatten ([]:rs) = flatten rs ; flatten [] = [] ;",
                    AS,
                    list(AS)),
            helper("rest (_:ps) = ps ;", AS, AS),
            helper("first (p:_) = p ;", A, AS),
            helper("peek (p:_) = Some p ; peek [] = None ;", Sort.named("Option", A), AS),
            helper("orElse (Some p) _ = p ; orElse None q = q ;", A, Sort.named("Option", A), A),
            helper("choose c p q = if c then p else q ;", A, BOOL, A, A),
            helper("flip (p,q) = (q,p) ;", tuple(B, A), tuple(A, B)),
            helper("twin p = (p,p) ;", tuple(A, A), A),
            helper("blank [] = True ; blank _ = False ;", BOOL, AS),
            helper("both True q = q ; both False _ = False ;", BOOL, BOOL, BOOL),
            helper("larger p q = if p < q then q else p ;", INT, INT, INT));

    private static final Sort A_TO_A = Sort.arrow(A, A);

    private static final List<Helper> HIGHER_ORDER = List.of(
            helper("each h (p:ps) = h p : each h ps ; each _ [] = [] ;", AS, Sort.arrow(B, A), list(B)),
            helper(
                    "keep h (p:ps) = if h p then p : keep h ps else keep h ps ; keep _ [] = [] ;",
                    AS,
                    Sort.arrow(A, BOOL),
                    AS),
            helper(
                    "gather h z (p:ps) = h p (gather h z ps) ; gather _ z [] = z ;",
                    A,
                    Sort.arrow(B, A_TO_A),
                    A,
                    list(B)),
            helper("again k h p = if k < 1 then p else again (k-1) h (h p) ;", A, INT, A_TO_A, A),
            helper("after h k p = h (k p) ;", A, Sort.arrow(B, A), Sort.arrow(INT, B), INT),
            helper("doubly h p = h (h p) ;", A, A_TO_A, A));

    private Library() {}

    static List<Signature> higherOrderSignatures() {
        return HIGHER_ORDER.stream().map(Helper::signature).toList();
    }

    private static Helper helper(String equations, Sort result, Sort... parameters) {
        String name = equations.substring(0, equations.indexOf(' '));
        return new Helper(new Signature(name, List.of(parameters), result), equations);
    }

    static List<Signature> signatures() {
        return HELPERS.stream().map(Helper::signature).toList();
    }

    /** The definitions of the helpers that the source calls. */
    static String definitionsFor(String source) {
        return Stream.concat(HELPERS.stream(), HIGHER_ORDER.stream())
                .filter(helper -> source.contains("(" + helper.signature().name() + " ")
                        || source.contains("(" + helper.signature().name() + "^"))
                .map(helper ->
                        helper.signature().declaration() + helper.equations().replace(" ; ", " ;\n") + "\n")
                .collect(Collectors.joining());
    }
}
