package blockgth.runtime;

import blockgth.error.BlockGthException;
import blockgth.error.ErrorId;
import java.math.BigDecimal;
import java.math.MathContext;

/** Fills the {@code {}} slots of a message, the same way in every locale. */
public final class Messages {
  private static final MathContext SHOWN_DIGITS = new MathContext(12);

  private Messages() {}

  /** Returns an error to throw. */
  public static BlockGthException error(ErrorId id, String template, Object... values) {
    return new BlockGthException(id, fill(template, values));
  }

  /** Returns the template with its slots filled in order. */
  public static String fill(String template, Object... values) {
    StringBuilder text = new StringBuilder();
    int from = 0;
    for (Object value : values) {
      int slot = template.indexOf("{}", from);
      text.append(template, from, slot);
      text.append(value instanceof Double ? number((Double) value) : value);
      from = slot + 2;
    }
    return text.append(template, from, template.length()).toString();
  }

  /** Returns the value to three digits, for a difference or an estimate. */
  public static double rounded(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue()
        : value;
  }

  private static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value).replace("inity", "");
    }
    BigDecimal shown = BigDecimal.valueOf(value).round(SHOWN_DIGITS).stripTrailingZeros();
    boolean plain = Math.abs(value) >= 1 && Math.abs(value) < 1e12;
    return plain ? shown.toPlainString() : shown.toString().replace('E', 'e');
  }
}
