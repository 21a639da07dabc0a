package ergobench.core.formula;

import static ergobench.core.formula.Graph.constant;

import ergobench.core.formula.Graph.Term;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Builds each expression together with its partial derivatives, by the chain rule. */
public record Calculus(Graph graph) {
    static final List<String> FUNCTIONS =
            List.of("sin", "cos", "tan", "exp", "log", "ln", "sqrt", "sinh", "cosh", "tanh", "atan", "abs");

    /** A value, and its derivative by the number of each variable that occurs in it. */
    public record Expression(Term value, Map<Integer, Term> partials) {}

    Expression number(double value) {
        return new Expression(constant(value), Map.of());
    }

    Expression variable(int number) {
        return new Expression(graph.variable(number), Map.of(number, constant(1)));
    }

    /** a + sign b */
    Expression add(Expression a, double sign, Expression b) {
        return chain(graph.add(a.value, b.value.times(sign)), a, constant(1), b, constant(sign));
    }

    Expression multiply(Expression a, Expression b) {
        return chain(graph.multiply(a.value, b.value), a, b.value, b, a.value);
    }

    Expression divide(Expression a, Expression b) {
        Term quotient = graph.divide(a.value, b.value);
        return chain(
                quotient,
                a,
                graph.divide(constant(1), b.value),
                b,
                graph.divide(quotient, b.value).times(-1));
    }

    Expression power(Expression base, Expression exponent) {
        if (graph.usesColumnsOnly(exponent.value)) {
            // Unlike exp(n log x), this holds for a negative x wherever the table's n is a whole number.
            return chain(graph.raise(base.value, exponent.value), base, graph.slopeOfRaise(base.value, exponent.value));
        }
        if (!exponent.value.isConstant()) {
            return call("exp", multiply(exponent, call("log", base)));
        }
        double n = exponent.value.factor();
        return n == 0
                ? number(1)
                : chain(
                        graph.power(base.value, n),
                        base,
                        graph.power(base.value, n - 1).times(n));
    }

    Expression call(String function, Expression argument) {
        Term u = argument.value;
        return switch (function) {
            case "sin" -> chain(of(Operation.SIN, u), argument, of(Operation.COS, u));
            case "cos" ->
                chain(of(Operation.COS, u), argument, of(Operation.SIN, u).times(-1));
            case "tan" -> divide(call("sin", argument), call("cos", argument));
            case "exp" -> chain(of(Operation.EXP, u), argument, of(Operation.EXP, u));
            case "log", "ln" -> chain(of(Operation.LOG, u), argument, graph.power(u, -1));
            case "sqrt" -> chain(of(Operation.SQRT, u), argument, graph.divide(constant(0.5), of(Operation.SQRT, u)));
            case "sinh" -> halfExponentials(argument, -1);
            case "cosh" -> halfExponentials(argument, 1);
            case "tanh" ->
                chain(
                        of(Operation.TANH, u),
                        argument,
                        graph.add(
                                constant(1),
                                graph.power(of(Operation.TANH, u), 2).times(-1)));
            case "atan" ->
                chain(of(Operation.ATAN, u), argument, graph.power(graph.add(constant(1), graph.power(u, 2)), -1));
            case "abs" -> chain(of(Operation.ABS, u), argument, of(Operation.SIGN, u));
            default -> throw new IllegalArgumentException(function);
        };
    }

    private Expression halfExponentials(Expression u, double sign) {
        return multiply(number(0.5), add(call("exp", u), sign, call("exp", multiply(number(-1), u))));
    }

    private Term of(Operation function, Term argument) {
        return graph.function(function, argument, 0);
    }

    private Expression chain(Term value, Expression a, Term byA) {
        return chain(value, a, byA, number(0), constant(0));
    }

    private Expression chain(Term value, Expression a, Term byA, Expression b, Term byB) {
        Map<Integer, Term> partials = new TreeMap<>();
        a.partials.forEach((variable, partial) -> partials.put(variable, graph.multiply(byA, partial)));
        b.partials.forEach((variable, partial) -> partials.merge(variable, graph.multiply(byB, partial), graph::add));
        return new Expression(value, partials);
    }
}
