package hume.parser;

import static hume.parser.Leaves.each;
import static hume.parser.Leaves.name;
import static hume.parser.Leaves.span;

import hume.parser.grammar.HumeParser;
import hume.parser.tree.Declaration;
import hume.parser.tree.PortReference;
import hume.parser.tree.Span;
import hume.parser.tree.TypeExpr;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns the grammar's view of a declaration into the tree. */
final class DeclarationBuilder {
    private final TypeBuilder types;
    private final PatternBuilder patterns;
    private final ExpressionBuilder expressions;

    DeclarationBuilder(Leaves leaves) {
        types = new TypeBuilder(leaves);
        patterns = new PatternBuilder(leaves);
        expressions = new ExpressionBuilder(leaves);
    }

    Declaration build(Span whole, HumeParser.DeclarationContext context) {
        if (context.definition() != null) {
            return definition(whole, context.definition());
        }
        if (context.typeSynonym() != null) {
            HumeParser.TypeSynonymContext synonym = context.typeSynonym();
            return new Declaration.TypeSynonym(
                    whole, name(synonym.declared), each(synonym.parameters, Leaves::name), types.type(synonym.type()));
        }
        if (context.data() != null) {
            return data(whole, context.data());
        }
        if (context.box() != null) {
            return box(whole, context.box());
        }
        if (context.wire() != null) {
            HumeParser.WireContext wire = context.wire();
            return new Declaration.Wire(
                    whole,
                    link(wire.link(0)),
                    link(wire.link(1)),
                    Optional.ofNullable(wire.expr()).map(expressions::expression));
        }
        if (context.initial() != null) {
            HumeParser.InitialContext initial = context.initial();
            return new Declaration.Initial(whole, link(initial.link()), expressions.expression(initial.expr()));
        }
        return new Declaration.Pragma(
                whole, Leaves.string(context.pragma().STRING().getSymbol()));
    }

    private Declaration definition(Span whole, HumeParser.DefinitionContext context) {
        if (context.type() != null) {
            return new Declaration.Signature(whole, name(context.name()), types.type(context.type()));
        }
        return new Declaration.Equation(
                whole,
                name(context.name()),
                each(context.atomPattern(), patterns::atom),
                expressions.expression(context.expr()));
    }

    private Declaration data(Span whole, HumeParser.DataContext context) {
        return new Declaration.Data(
                whole,
                name(context.declared),
                Optional.ofNullable(context.sizeVariable).map(Leaves::name),
                each(context.parameters, Leaves::name),
                each(context.constructor(), this::constructor));
    }

    private Declaration.Constructor constructor(HumeParser.ConstructorContext context) {
        return new Declaration.Constructor(
                span(context),
                name(context.name()),
                each(context.atomType(), types::atom),
                Optional.ofNullable(context.measure()).map(types::measure));
    }

    private Declaration box(Span whole, HumeParser.BoxContext context) {
        return new Declaration.Box(
                whole,
                name(context.name()),
                ports(context.inputs),
                ports(context.outputs),
                context.order.getType() == HumeParser.FAIR,
                expressions.rules(context.rules()),
                List.of(),
                List.of(),
                Optional.empty(),
                List.of());
    }

    private List<Declaration.Port> ports(HumeParser.PortsContext context) {
        List<Declaration.Port> ports = new ArrayList<>();
        for (HumeParser.PortGroupContext group : context.portGroup()) {
            TypeExpr type = types.type(group.type());
            for (HumeParser.NameContext port : group.name()) {
                ports.add(
                        new Declaration.Port(span(port).cover(span(group.type())), name(port), type, Optional.empty()));
            }
        }
        return List.copyOf(ports);
    }

    private static PortReference link(HumeParser.LinkContext context) {
        return new PortReference(name(context.boxName), name(context.portName));
    }
}
