package blockgth.runtime;

import blockgth.error.ErrorId;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Objects;
import java.util.Properties;

/**
 * Puts facts into the texts of {@code messages.properties}, the same way in every locale. Numbers
 * of states and the names of options stay marked, until a {@link Wording} chooses how to say them.
 */
public final class Messages {
  /** Few enough to hide the rounding of typed decimals. */
  private static final MathContext SHOWN_DIGITS = new MathContext(12);

  private Messages() {}

  /** Returns an error to throw. Its key is its id, a dot and a name. */
  public static Fault error(String key, Object... facts) {
    return new Fault(idOf(key), text(key, facts));
  }

  /** Returns a text, or a part of one, with its slots filled in order. */
  public static String text(String key, Object... facts) {
    String template = Objects.requireNonNull(Catalogue.TEXTS.getProperty(key), key);
    return fill(
        template.replaceAll("\\[\\[(.*?)\\|(.*?)]]", "\3$1\4$2\5").replace("{#}", "\1{}\2"), facts);
  }

  /** Marks the number of a state, row or block, counted from 0. */
  public static String index(long place) {
    return "\1" + place + "\2";
  }

  /** Returns the template with its {@code {}} slots filled in order. */
  public static String fill(String template, Object... facts) {
    StringBuilder text = new StringBuilder();
    int from = 0;
    for (Object fact : facts) {
      int slot = template.indexOf("{}", from);
      text.append(template, from, slot)
          .append(fact instanceof Double ? number((Double) fact) : fact);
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

  static ErrorId idOf(String key) {
    String id = "blockgth:" + key.substring(0, key.indexOf('.'));
    return Arrays.stream(ErrorId.values()).filter(kind -> kind.id().equals(id)).findFirst().get();
  }

  private static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value).replace("inity", "");
    }
    BigDecimal shown = BigDecimal.valueOf(value).round(SHOWN_DIGITS).stripTrailingZeros();
    boolean plain = Math.abs(value) >= 1 && Math.abs(value) < 1e12;
    return plain ? shown.toPlainString() : shown.toString().replace('E', 'e');
  }

  /** Is read by the first message, so that a call without one does not pay for it. */
  private static final class Catalogue {
    static final Properties TEXTS = new Properties();

    static {
      try (InputStream in = Messages.class.getResourceAsStream("/blockgth/messages.properties");
          InputStream parts = Messages.class.getResourceAsStream("/blockgth/phrases.properties")) {
        TEXTS.load(in);
        TEXTS.load(parts);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
