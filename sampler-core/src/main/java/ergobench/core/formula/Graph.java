package ergobench.core.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A list of operations in which nothing is computed twice. Operands come before the nodes that use them. */
public final class Graph {
    /** Operands are indices of nodes. The {@code constant} of a variable or column is its number; it has no operands. */
    public record FormulaNode(Operation operation, int a, int b, double constant) {
        /** Node 0 is the number 1, and any other number is a multiple of it. */
        public boolean isConstant() {
            return operation == Operation.ONE || (operation == Operation.SCALE && a == 0);
        }

        /** Whether it has operands. The others are given. */
        public boolean isComputed() {
            return operation != Operation.ONE && operation != Operation.VARIABLE && operation != Operation.COLUMN;
        }

        /** Of a variable or a column. */
        public int number() {
            return (int) constant;
        }
    }

    /** A node times a factor. Keeping the factor apart lets constants fold: 4x³/4 costs no more than x³. */
    public record Term(double factor, int node) {
        public boolean isConstant() {
            return node == 0 || factor == 0;
        }

        public Term times(double constant) {
            return new Term(factor * constant, node);
        }
    }

    static final int LARGEST_MULTIPLIED_POWER = 64;

    private final List<FormulaNode> nodes = new ArrayList<>(List.of(new FormulaNode(Operation.ONE, 0, 0, 0)));
    private final Map<FormulaNode, Integer> indices = new HashMap<>();
    private final BitSet usingVariables = new BitSet();
    private final BitSet usingColumns = new BitSet();

    public static Term constant(double value) {
        return new Term(value, 0);
    }

    public List<FormulaNode> nodes() {
        return nodes;
    }

    public Term variable(int number) {
        return node(Operation.VARIABLE, 0, 0, number);
    }

    public Term column(int number) {
        return node(Operation.COLUMN, 0, 0, number);
    }

    public boolean usesVariables(int node) {
        return usingVariables.get(node);
    }

    public boolean usesColumns(int node) {
        return usingColumns.get(node);
    }

    public boolean usesColumnsOnly(Term term) {
        return !term.isConstant() && usesColumns(term.node) && !usesVariables(term.node);
    }

    public Term add(Term a, Term b) {
        if (a.factor == 0 || b.factor == 0) {
            return a.factor == 0 ? b : a;
        }
        if (a.node == b.node) {
            return new Term(a.factor + b.factor, a.node);
        }
        if (b.factor == 1 && a.factor != 1) {
            return add(b, a);
        }
        return node(Operation.ADD, whole(a), b.node, b.factor);
    }

    public Term multiply(Term a, Term b) {
        if (cannotFold(a, b, a.factor * b.factor)) {
            return node(Operation.MULTIPLY, whole(a), whole(b), 0);
        }
        if (a.isConstant() || b.isConstant()) {
            return a.isConstant() ? b.times(a.factor) : a.times(b.factor);
        }
        return node(Operation.MULTIPLY, Math.min(a.node, b.node), Math.max(a.node, b.node), 0)
                .times(a.factor * b.factor);
    }

    /**
     * Whether two factors must stay apart because a double cannot hold the one they fold into. A plain number that
     * overflows is folded all the same, so that the parser refuses it.
     */
    private static boolean cannotFold(Term a, Term b, double folded) {
        if (a.factor == 0 || b.factor == 0 || !Double.isFinite(a.factor) || !Double.isFinite(b.factor)) {
            return false;
        }
        return underflows(folded) || (Double.isInfinite(folded) && !(a.isConstant() && b.isConstant()));
    }

    private static boolean underflows(double value) {
        return Math.abs(value) < Double.MIN_NORMAL;
    }

    public Term divide(Term a, Term b) {
        if (cannotFold(a, b, a.factor / b.factor)) {
            return node(Operation.DIVIDE, whole(a), whole(b), 0);
        }
        return new Term(a.factor / b.factor, b.isConstant() ? a.node : node(Operation.DIVIDE, a.node, b.node, 0).node);
    }

    public Term power(Term base, double exponent) {
        if (base.isConstant() || exponent != Math.rint(exponent) || Math.abs(exponent) > LARGEST_MULTIPLIED_POWER) {
            return function(Operation.POWER, base, exponent);
        }
        if (exponent <= 0) {
            return exponent == 0 ? constant(1) : divide(constant(1), power(base, -exponent));
        }
        Term half = power(base, Math.floor(exponent / 2));
        return exponent % 2 == 0 ? multiply(half, half) : multiply(multiply(half, half), base);
    }

    /** A power whose exponent differs from row to row of a table. */
    Term raise(Term base, Term exponent) {
        return node(Operation.RAISE, whole(base), whole(exponent), 0);
    }

    /** The derivative of {@link #raise} by its base. */
    public Term slopeOfRaise(Term base, Term exponent) {
        return multiply(exponent, raise(base, add(exponent, constant(-1))));
    }

    public Term function(Operation operation, Term argument, double constant) {
        if (argument.isConstant()) {
            double value = operation.of(argument.factor, constant);
            boolean cannotBeZero = operation == Operation.EXP || (operation == Operation.POWER && argument.factor != 0);
            // Folded, exp(−800) would be 0, and take with it whatever it multiplies. So would 1/exp(800).
            boolean overflows = operation == Operation.EXP && Double.isInfinite(value);
            if (!(cannotBeZero && underflows(value)) && !overflows) {
                return constant(value);
            }
        }
        return node(operation, whole(argument), 0, constant);
    }

    /** The node that holds a term's value, factor and all. */
    public int whole(Term term) {
        return term.factor == 1
                ? term.node
                : node(Operation.SCALE, term.factor == 0 ? 0 : term.node, 0, term.factor).node;
    }

    /** The outputs, and every node that they are computed from. */
    public static BitSet neededFor(List<FormulaNode> nodes, int... outputs) {
        BitSet needed = new BitSet();
        Arrays.stream(outputs).forEach(needed::set);
        for (int i = nodes.size() - 1; i > 0; i--) {
            if (needed.get(i)) {
                needed.set(nodes.get(i).a());
                needed.set(nodes.get(i).b());
            }
        }
        return needed;
    }

    private Term node(Operation operation, int a, int b, double constant) {
        return new Term(1, indices.computeIfAbsent(new FormulaNode(operation, a, b, constant), node -> {
            int index = nodes.size();
            nodes.add(node);
            usingVariables.set(index, operation == Operation.VARIABLE || usesVariables(a) || usesVariables(b));
            usingColumns.set(index, operation == Operation.COLUMN || usesColumns(a) || usesColumns(b));
            return index;
        }));
    }
}
