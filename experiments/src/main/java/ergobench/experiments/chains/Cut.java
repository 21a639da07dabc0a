package ergobench.experiments.chains;

import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;

/** How much to drop from one end of each chain: so many draws, or so many in a hundred. */
public record Cut(double amount, boolean percent) {

    /** {@code flag} is the one that had this value. */
    public static Cut parse(String flag, String typed) {
        if (!typed.matches("\\d{1,10}|\\d{1,2}(\\.\\d{1,9})?%")) {
            throw new InputException(
                    flag + " takes a whole number of draws, or a share below 100%, such as 1000 or 10%, and not "
                            + Names.quote(typed));
        }
        return new Cut(Double.parseDouble(typed.replace("%", "")), typed.endsWith("%"));
    }

    /** A share is rounded down. */
    long of(int length) {
        return (long) (percent ? Numbers.round(amount * length / 100, 14) : amount);
    }
}
