package org.flowgate.market;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flowgate.model.internal.Listing;
import org.flowgate.model.internal.Numbers;

/** Numbers and lists for messages, the same in every locale. */
public final class Wording {
  private static final int NAMES_SHOWN = 5;

  private static final Pattern DOLLAR = Pattern.compile("(?<![^ (])\\$(?![^/ ).,;])");

  private Wording() {}

  /**
   * A unit or a sentence in the currency of a case. Schemes write {@code $} for money, as in "5
   * $/MWh", whatever the currency is.
   */
  public static String inCurrency(String text, String currency) {
    return currency.equals("$")
        ? text
        : DOLLAR.matcher(text).replaceAll(Matcher.quoteReplacement(currency));
  }

  /** "12.35 MW". */
  public static String mw(double mw) {
    return amount(mw, "MW");
  }

  /** Two decimals, or two digits of something smaller, and a unit: "44.32 $/MWh". */
  public static String amount(double value, String unit) {
    boolean tiny = value != 0 && Math.abs(value) < 0.01;
    return (tiny
            ? Numbers.plain(Numbers.rounded(value, 2))
            : String.format(Locale.ROOT, "%.2f", value + 0.0))
        + " "
        + unit;
  }

  /** The shortest plain form: "5", "0.85". */
  public static String number(double value) {
    return Numbers.plain(value);
  }

  /** "1 round", "3 buses", "1,200 limits". The noun must have a regular plural. */
  public static String count(int count, String noun) {
    String plural = noun.endsWith("s") || noun.endsWith("ch") ? "es" : "s";
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : plural);
  }

  /** "a, b and c", or the first few and "and 12 more". */
  public static String list(List<String> names) {
    if (names.size() <= 1) {
      return String.join("", names);
    }
    int last = names.size() - 1;
    return last > NAMES_SHOWN
        ? Listing.of(names, NAMES_SHOWN)
        : Listing.of(names.subList(0, last), last) + " and " + names.get(last);
  }
}
