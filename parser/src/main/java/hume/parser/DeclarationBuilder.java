package hume.parser;

import static hume.parser.Leaves.each;
import static hume.parser.Leaves.name;
import static hume.parser.Leaves.span;

import hume.parser.grammar.HumeParser;
import hume.parser.tree.Declaration;
import hume.parser.tree.Expr;
import hume.parser.tree.Span;
import hume.parser.tree.TypeExpr;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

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
        if (context.wiring() != null) {
            return new WiringBuilder(expressions).declaration(whole, context.wiring());
        }
        if (context.constant() != null) {
            HumeParser.ConstantContext constant = context.constant();
            return new Declaration.Equation(
                    whole, name(constant.name()), List.of(), expressions.expression(constant.expr()));
        }
        if (context.macro() != null) {
            HumeParser.MacroContext macro = context.macro();
            return new Declaration.Macro(
                    whole,
                    name(macro.declared),
                    each(macro.parameters, Leaves::name),
                    expressions.expression(macro.expr()));
        }
        if (context.shown() != null) {
            return new Declaration.Expression(
                    whole, expressions.expression(context.shown().expr()));
        }
        if (context.exception() != null) {
            HumeParser.ExceptionContext exception = context.exception();
            return new Declaration.ExceptionName(
                    whole,
                    name(exception.name()),
                    Optional.ofNullable(exception.type()).map(types::type));
        }
        if (context.pragma() != null) {
            return new Declaration.Pragma(whole, string(context.pragma().STRING()));
        }
        return connection(whole, context);
    }

    /** The declarations that reach outside the file: to devices, foreign code and other modules. */
    private Declaration connection(Span whole, HumeParser.DeclarationContext context) {
        if (context.device() != null) {
            return device(whole, context.device());
        }
        if (context.foreign() != null) {
            HumeParser.ForeignContext foreign = context.foreign();
            return new Declaration.Foreign(
                    whole,
                    name(foreign.name(foreign.name().size() - 1)),
                    Optional.ofNullable(foreign.STRING()).map(DeclarationBuilder::string),
                    types.type(foreign.type()));
        }
        if (context.operation() != null) {
            HumeParser.OperationContext operation = context.operation();
            return new Declaration.Operation(
                    whole, name(operation.name()), string(operation.STRING()), types.type(operation.type()));
        }
        if (context.header() != null) {
            HumeParser.HeaderContext header = context.header();
            return new Declaration.Header(
                    whole,
                    header.MODULE() != null,
                    Optional.ofNullable(header.name()).map(Leaves::name));
        }
        if (context.imports() != null) {
            HumeParser.ImportsContext imports = context.imports();
            return new Declaration.Import(
                    whole,
                    name(imports.name()),
                    Optional.ofNullable(imports.importList()).map(list -> each(list.name(), Leaves::name)));
        }
        return new Declaration.Export(whole, each(context.exports().name(), Leaves::name));
    }

    private static Declaration device(Span whole, HumeParser.DeviceContext context) {
        return new Declaration.Device(
                whole,
                Declaration.DeviceKind.valueOf(context.getStart().getText().toUpperCase(Locale.ROOT)),
                name(context.declared),
                context.FROM() != null,
                string(context.STRING()),
                Optional.ofNullable(context.amount()).map(Leaves::amount),
                Optional.ofNullable(context.raised).map(Leaves::name));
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
        Declaration.Box box = new Declaration.Box(
                whole,
                name(context.declared),
                ports(context.inputs),
                ports(context.outputs),
                context.order.getType() == HumeParser.FAIR,
                expressions.rules(context.matching),
                each(context.limit(), Leaves::limit),
                context.handled() == null ? List.of() : each(context.handled().name(), Leaves::name),
                deadline(context.deadline()),
                context.handlers == null ? List.of() : expressions.rules(context.handlers));
        return context.TEMPLATE() == null ? box : new Declaration.Template(whole, box);
    }

    private List<Declaration.Port> ports(HumeParser.PortsContext context) {
        List<Declaration.Port> ports = new ArrayList<>();
        for (HumeParser.PortGroupContext group : context.portGroup()) {
            TypeExpr type = types.type(group.type());
            for (HumeParser.NameContext port : group.name()) {
                ports.add(new Declaration.Port(
                        span(port).cover(span(group)), name(port), type, deadline(group.deadline())));
            }
        }
        return List.copyOf(ports);
    }

    private static Optional<Expr> deadline(HumeParser.@Nullable DeadlineContext context) {
        return Optional.ofNullable(context).map(deadline -> Leaves.amount(deadline.amount()));
    }

    private static String string(TerminalNode literal) {
        return Leaves.string(literal.getSymbol());
    }
}
