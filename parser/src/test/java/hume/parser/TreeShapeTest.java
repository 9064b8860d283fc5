package hume.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import hume.parser.tree.Declaration;
import hume.parser.tree.Expr;
import hume.parser.tree.Literal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreeShapeTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '`', textBlock = """
            a - b - c ~ Binary(SUBTRACT Binary(SUBTRACT a b) c)
            a : b : c ~ Binary(CONS a Binary(CONS b c))
            a + b * c : d == e ~ Binary(EQUAL Binary(CONS Binary(ADD a Binary(MULTIPLY b c)) d) e)
            1.5+.2.0*.(sin# t) ~ Binary(FLOAT_ADD 1.5 Binary(FLOAT_MULTIPLY 2.0 Apply(sin# [t])))
            f x -1 ~ Binary(SUBTRACT Apply(f [x]) 1)
            -7 % 2 ~ Binary(REMAINDER -7 2)
            -f x * y ~ Binary(MULTIPLY Negate(Apply(f [x])) y)
            -9223372036854775808 ~ -9223372036854775808
            [0x1F, 2e3, -0.5] ~ ListOf([31 2000.0 -0.5])
            (f a) b ~ Apply(Apply(f [a]) [b])
            go^3 xs (n+1) ~ TailCall(go 3 [xs Binary(ADD n 1)])
            (*, (), a * *) ~ Tuple([NoValue() Tuple([]) Binary(MULTIPLY a NoValue())])
            1 + if! p then 2 else 3 + 4 ~ Binary(ADD 1 If(true p 2 Binary(ADD 3 4)))
            a < if p then b else c < d ~ Binary(LESS a If(false p b Binary(LESS c d)))
            let a = 1; b = a; in a : b ~ Let([Binding(a [] 1) Binding(b [] a)] [] Binary(CONS a b))
            case! a of 1 -> case b of 2 -> c | 3 -> d ~ Case(true a [Rule(1 Case(false b [Rule(2 c) Rule(3 d)]))])
            a || b && c == d ++ e ~ Binary(OR a Binary(AND b Binary(EQUAL c Binary(APPEND d e))))
            a ^| b ^& ~c ^ 1 ~ Binary(BIT_XOR Binary(BIT_OR a Binary(BIT_AND b Complement(c))) 1)
            -2 ** a ** v @ 1 ~ Negate(Binary(POWER 2 Binary(POWER a Binary(INDEX v 1))))
            f a div 2 mod -b ~ Binary(MOD Binary(DIV Apply(f [a]) 2) Negate(b))
            a + 1 as int 8 :: t ~ Annotated(Convert(Binary(ADD a 1) WithWidth(int 8)) Named(t []))
            if p then a else b as string ~ If(false p a Convert(b Named(string [])))
            f x within 2KB (8B) raise Full ~ Within(Apply(f [x]) Limit(SizeValue(2048) SizeValue(8)) Full)
            a within soon ~ Within(a Limit(soon -) -)
            (raise Jam (n + 1), raise Idle) ~ Tuple([Raise(Jam Binary(ADD n 1)) Raise(Idle -)])
            <<f' 'a', <<3min>>>> ~ VectorOf([Apply(f' [CharValue(97)]) VectorOf([TimeValue(180000000000)])])
            \\x _ -> x + 1 ~ Lambda([Named(x []) Wildcard()] Binary(ADD x 1))
            let g :: t; g v@<<_>> = v in g ~ Let([Binding(g [Alias(v VectorOf([Wildcard()]))] v)] [LocalSignature(g Named(t []))] g)
            größe x’ 𝑥 out to ~ Apply(größe [x' 𝑥 out to])
            a {- b {- c -} d -} e -- f ~ Apply(a [e])
            """)
    void expressions(String source, String tree) {
        ParsedExpression parsed = ParsedExpression.parse(source);
        assertEquals(List.of(), parsed.problems());
        assertEquals(tree, Trees.show(parsed.tree()));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '`', textBlock = """
            f (a:b:_) [-1] = 0 ~ Equation(f [Cons(Named(a []) Cons(Named(b []) Wildcard())) ListOf([-1])] 0)
            f (on (x, 2)) = 0 ~ Equation(f [Named(on [Tuple([Named(x []) 2])])] 0)
            f :: {a, b} -> c ; ~ Signature(f Function([Named(a []) Named(b [])] Named(c [])))
            f :: a -> (b -> c) ~ Signature(f Function([Named(a []) Named(b [])] Named(c [])))
            f :: (a -> b) -> () ~ Signature(f Function([Function([Named(a [])] Named(b []))] Tuple([])))
            f :: [a]^(2n^2/3) ~ Signature(f Sized(ListOf(Named(a [])) Binary(DIVIDE Binary(MULTIPLY 2 Binary(POWER n 2)) 3)))
            f :: T^n a ~ Signature(f Sized(Named(T [Named(a [])]) n))
            type Volts = float 32 ~ TypeSynonym(Volts [] WithWidth(float 32))
            data O a = No | So a ~ Data(O - [a] [Constructor(No [] -) Constructor(So [Named(a [])] -)])
            data T^n = C T^k {0<=k<n || n=0} ~ Data(T n [] [Constructor(C [Sized(Named(T []) k)] Measure([[Fact(0 LESS_OR_EQUAL k) Fact(k LESS n)] [Fact(n EQUAL 0)]]))])
            box b (p, q :: t) () fair (*, _*) -> * ~ Box(b [Port(p Named(t []) -) Port(q Named(t []) -)] [] true [Rule(Tuple([Ignore() Discard()]) NoValue())] [] [] - [])
            box b in () out () unfair _ -> 1 ~ Box(b [] [] false [Rule(Wildcard() 1)] [] [] - [])
            wire a.x to b.y initially f 0 ~ Wire(PortReference(a x) PortReference(b y) Apply(f [0]))
            wire a.x to.y ~ Wire(PortReference(a x) PortReference(to y) -)
            initial a.x -1 ~ Initial(PortReference(a x) -1)
            constant TOP = 9 ~ Equation(TOP [] 9)
            union Pair a = Two a a ~ Data(Pair - [a] [Constructor(Two [Named(a []) Named(a [])] -)])
            type V = vector 0..n of vector 2 of bit ~ TypeSynonym(V [] Vector(0 n Vector(1 2 Named(bit []))))
            exception Jam (int 8) ~ ExceptionName(Jam WithWidth(int 8))
            port dial from "d" within 2us raising Jam ~ Device(PORT dial true d TimeValue(2000) Jam)
            foreign import ccall "m.h cbrt" root :: t ~ Foreign(root m.h cbrt Named(t []))
            operation beep as "b" :: t ~ Operation(beep b Named(t []))
            macro next i = i mod 3 ~ Macro(next [i] Binary(MOD i 3))
            import Dials (f, g) ~ Import(Dials [f g])
            box b (p :: t timeout soon) () within 1ns, 1KB handles E match s -> * timeout 1s handle E -> * ~ Box(b [Port(p Named(t []) soon)] [] false [Rule(Named(s []) NoValue())] [Limit(TimeValue(1) -) Limit(SizeValue(1024) -)] [E] TimeValue(1000000000) [Rule(Named(E []) NoValue())])
            box b () (y :: vector 1 of t) within 1B match x -> x within most ~ Box(b [] [Port(y Vector(1 1 Named(t [])) -)] false [Rule(Named(x []) Within(x Limit(most -) -))] [Limit(SizeValue(1) -)] [] - [])
            wire keys to a.x ~ Connect(Link([Text(keys)] - - false) Link([Text(a)] [Text(x)] - false) true)
            wire b (a.y initially 0 trace) () ~ Around([Text(b)] Links([Link([Text(a)] [Text(y)] 0 true)]) Links([]))
            wire Hop (a b, c) ~ Use(Hop [[Text(a)] [Text(b)] [Text(c)]])
            wire Hop (a) = {a} () () ~ Definition(Hop [a] Around([Computed(a)] Links([]) Links([])))
            initial b (s = 0) ~ Initials([Text(b)] [InitialValue([Text(s)] 0)])
            for i = 1 to n except (2) replicate a as c{i}in * 2 ~ For(i 1 n [2] Instantiate(true [Text(a)] [Text(c) Computed(i) Text(in)] 2))
            --@ cost root heap <= 2 ~ Cost(root HEAP 2)
            pragma "nohull" ~ Pragma(nohull)
            --@ assume a.x >= -4 -- why ~ Assume(PortReference(a x) [] GREATER_OR_EQUAL -4)
            --@ assume a.x.2.1.On.3[each]#Leaf = 4 ~ Assume(PortReference(a x) [Component(2) Component(1) Field(On 3) Elements(EACH) Count(Leaf)] EQUAL 4)
            --@ assume a.x#depth <= 4 ~ Assume(PortReference(a x) [Depth()] LESS_OR_EQUAL 4)
            --@ budget heap total.y <= 9 ~ Budget(HEAP total y 9)
            --@ budget stack a <= 9 ~ Budget(STACK a - 9)
            --@ budget stack total <= 9 ~ Budget(STACK - - 9)
            --@ unbox-enums ~ UnboxEnums()
            """)
    void declarations(String source, String tree) {
        assertEquals(tree, Trees.show(Trees.only(source)));
    }

    @Test
    void stringsHideCommentsAndDecodeEscapes() {
        Expr body = ((Declaration.Equation) Trees.only("s = \"{- -- ; \\\"\\n\\\\\"")).body();
        assertEquals(new Literal.StringValue("{- -- ; \"\n\\"), ((Expr.Constant) body).value());
    }

    @Test
    void spansCountFromTheDeclarationAndKeepBracketsBalanced() {
        Piece piece = ParsedFile.parse("{- 😀 -} v = (a + b) * (c) ;").pieces().get(0);
        List<String> texts = Trees.all(piece.tree()).stream()
                .filter(Expr.class::isInstance)
                .map(node -> ((Expr) node).span())
                .map(span -> piece.parsed().text().substring(span.start(), span.end()))
                .toList();
        assertEquals(9, piece.start());
        assertEquals(List.of("(a + b) * (c)", "a + b", "a", "b", "c"), texts);
    }
}
