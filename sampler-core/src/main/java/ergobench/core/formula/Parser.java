package ergobench.core.formula;

import static java.util.Objects.requireNonNull;

import ergobench.core.formula.Calculus.Expression;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a formula by recursive descent.
 *
 * <pre>
 *   sum     = product {("+" | "-") product}
 *   product = signed {("*" | "/") signed}
 *   signed  = ("+" | "-") signed | atom [("^" | "**") signed | "²" | "³" | "⁴"]
 *   atom    = number | name | function "(" sum ")" | "(" sum ")"
 * </pre>
 */
public final class Parser {
    private static final int DEEPEST = 100;
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern NONZERO = Pattern.compile("[0.]*[1-9]");
    static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_]*");

    /** Numbers are matched too, so that the e of 1e5 is not taken for a name. */
    static final Pattern NUMBER_OR_NAME = Pattern.compile(NUMBER + "|(?<name>" + NAME + ")");

    private final String text;
    private final Calculus calculus;
    private final Function<String, Expression> meanings;
    private int at;
    private int depth;

    /** {@code meanings} says what a name stands for. If it refuses one, the parser adds the place to its reason. */
    public Parser(String text, Calculus calculus, Function<String, Expression> meanings) {
        if (text.length() > Formula.LONGEST) {
            throw new FormulaException(
                    "the formula has " + text.length() + " characters; the limit is " + Formula.LONGEST);
        }
        this.text = text.replaceAll("[−–]", "-").replaceAll("[×·]", "*").replaceAll("\\h", " ");
        this.calculus = calculus;
        this.meanings = meanings;
    }

    public Expression parse() {
        Expression whole = sum();
        if (at < text.length()) {
            boolean operand = text.charAt(at) == '(' || Character.isLetterOrDigit(text.charAt(at));
            throw mistake(operand ? "expected an operator. Write a product with *, as in 2*x" : "unexpected " + next());
        }
        return whole;
    }

    private Expression sum() {
        Expression sum = product();
        while (take("+") || take("-")) {
            sum = finite(calculus.add(sum, text.charAt(at - 1) == '+' ? 1 : -1, product()));
        }
        return sum;
    }

    private Expression product() {
        Expression product = signed();
        while (take("*") || take("/")) {
            product = finite(
                    text.charAt(at - 1) == '*'
                            ? calculus.multiply(product, signed())
                            : calculus.divide(product, signed()));
        }
        return product;
    }

    private Expression signed() {
        if (++depth > DEEPEST) {
            throw mistake("nested more than " + DEEPEST + " deep");
        }
        Expression result = take("+") || take("-")
                ? calculus.multiply(calculus.number(text.charAt(at - 1) == '+' ? 1 : -1), signed())
                : raised(finite(atom()));
        depth--;
        return finite(result);
    }

    private Expression raised(Expression base) {
        if (take("^") || take("**")) {
            return calculus.power(base, signed());
        }
        if (take("²") || take("³") || take("⁴")) {
            return calculus.power(base, calculus.number(2 + "²³⁴".indexOf(text.charAt(at - 1))));
        }
        return base;
    }

    private Expression atom() {
        if (take("(")) {
            return closed();
        }
        Optional<String> digits = match(NUMBER);
        if (digits.isPresent()) {
            String number = digits.get();
            double value = Double.parseDouble(number);
            if (value == 0 && NONZERO.matcher(number).lookingAt()) {
                throw mistake(number + " is too small for a double. Write it as a power, as in 10^-400");
            }
            return calculus.number(value);
        }
        String name =
                match(NAME).orElseThrow(() -> mistake("expected a number, a name or a bracket, but found " + next()));
        boolean isFunction = Calculus.FUNCTIONS.contains(name);
        if (take("(") != isFunction) {
            throw mistake(
                    isFunction
                            ? name + " needs brackets, as in " + name + "(x)"
                            : "unknown function \"" + name + "\". The functions are "
                                    + String.join(", ", Calculus.FUNCTIONS));
        }
        return isFunction ? calculus.call(name, closed()) : named(name);
    }

    private Expression named(String name) {
        try {
            return meanings.apply(name);
        } catch (FormulaException e) {
            throw mistake(requireNonNull(e.getMessage()));
        }
    }

    private Expression closed() {
        Expression inside = sum();
        if (!take(")")) {
            throw mistake("expected an operator or \")\", but found " + next());
        }
        return inside;
    }

    private Expression finite(Expression expression) {
        if (!Double.isFinite(expression.value().factor())) {
            throw mistake("the part before this is not a finite number");
        }
        return expression;
    }

    /** Skips white space, and then the symbol if it is next. */
    private boolean take(String symbol) {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        boolean found = text.startsWith(symbol, at);
        at += found ? symbol.length() : 0;
        return found;
    }

    private Optional<String> match(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        at = matcher.end();
        return Optional.of(matcher.group());
    }

    private String next() {
        return at < text.length() ? "\"" + Character.toString(text.codePointAt(at)) + "\"" : "the end";
    }

    private FormulaException mistake(String cause) {
        return new FormulaException("at character " + (at + 1) + " of the formula: " + cause);
    }
}
