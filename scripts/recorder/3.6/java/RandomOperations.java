import java.math.*;
import java.net.URL;
import java.sql.Timestamp;
import java.util.*;
import java.util.function.Supplier;

/** Records seeded random operations on the JDK's value classes, as [class, calls, results]. */
public final class RandomOperations {

  private static final Dice DICE = new Dice();
  private static final List<Object> RECORDS = new ArrayList<>();

  public static void main(String[] args) throws Exception {
    record(1800, BigDecimal.class, () -> List.of(call("new", "s" + decimal()), arithmetic()));
    record(250, BigDecimal.class, () -> List.of(conversion()));
    record(500, Calendar.class, RandomOperations::calendar);
    record(200, Timestamp.class, RandomOperations::timestamp);
    record(100, Locale.class, RandomOperations::locale);
    record(120, UUID.class, RandomOperations::uuid);
    record(150, URL.class, RandomOperations::url);
    record(30, Currency.class, () ->
      List.of(
        call("getInstance", "c" + DICE.oneOf("US", "JP", "DE", "CH", "NO", "BH", "XX", "", "USA")),
        call("getDefaultFractionDigits")
      )
    );
    Json.print(RECORDS);
  }

  private static void record(int count, Class<?> javaClass, Supplier<List<List<Object>>> source)
    throws Exception {
    for (int i = 0; i < count; i++) {
      List<List<Object>> calls = source.get();
      RECORDS.add(List.of(javaClass.getSimpleName(), calls, Calls.run(javaClass, calls)));
    }
  }

  private static List<Object> call(Object... nameAndArguments) {
    return List.of(nameAndArguments);
  }

  /** Half are negative, and many lie near the limits of an int, a double or a long. */
  private static String decimal() {
    BigInteger nearLimit = BigInteger.TWO.pow(DICE.oneOf(31, 52, 52, 53, 53, 63)).add(
      BigInteger.valueOf(DICE.between(-3, 3))
    );
    String digits = DICE.oneOf(
      nearLimit.toString(),
      nearLimit.toString(),
      DICE.digits(1),
      DICE.digits(3),
      DICE.digits(2) + "500",
      DICE.oneOf("0", "2", "8", "25", "100"),
      DICE.digits(22)
    );
    int scale = DICE.oneOf(0, 0, 1, 2, 2, 3, 8, 8, -2, 12);
    return new BigDecimal(new BigInteger(DICE.oneOf("", "-") + digits), scale).toString();
  }

  private static List<Object> arithmetic() {
    String other = "d" + decimal();
    String mode = "r" + DICE.oneOf(RoundingMode.values());
    int places = DICE.between(-3, 9);
    return DICE.oneOf(
      call(DICE.oneOf("add", "subtract"), other),
      call(DICE.oneOf("add", "subtract", "multiply", "divide"), other),
      call(DICE.oneOf("compareTo", "equals", "min", "max", "remainder"), other),
      DICE.oneOf(call("divide", other, mode), call("divide", other, places, mode)),
      DICE.oneOf(
        call("setScale", places, mode),
        call("setScale", places, mode),
        call("setScale", places)
      ),
      DICE.oneOf(
        call(DICE.oneOf("movePointLeft", "movePointRight", "scaleByPowerOfTen"), places),
        call("pow", DICE.between(-1, 3))
      ),
      call(
        DICE.oneOf(
          "intValue",
          "longValue",
          "intValueExact",
          "longValueExact",
          "toBigInteger",
          "toBigIntegerExact"
        )
      ),
      call(
        DICE.oneOf(
          "negate",
          "abs",
          "stripTrailingZeros",
          "toPlainString",
          "precision",
          "scale",
          "signum",
          "unscaledValue",
          "hashCode"
        )
      )
    );
  }

  private static List<Object> conversion() {
    String number =
      DICE.oneOf("", "-") + DICE.digits(DICE.between(1, 9)) + "." + DICE.between(1, 999);
    String scaled = "f" + Double.valueOf(number + "E" + DICE.oneOf(0, 0, -3, -6, -12));
    return DICE.oneOf(
      call("valueOf", scaled),
      call("valueOf", scaled),
      call("new", scaled),
      call("valueOf", "l" + DICE.anyLong(), DICE.between(-3, 25)),
      call(
        "new",
        "s" +
          DICE.oneOf("", "+", "-", " ") +
          DICE.oneOf("1.", ".5", "00.10", "0", "1,5", "1.2.3") +
          DICE.oneOf("", "e2", "E-7", "E")
      )
    );
  }

  private static String zone() {
    return (
      "z" +
      DICE.oneOf("UTC", "Europe/Oslo", "America/New_York", "Asia/Kolkata", "Australia/Lord_Howe")
    );
  }

  private static List<List<Object>> calendar() {
    // The ends of months, a leap day, and the nights on which clocks change.
    String day = DICE.oneOf(
      "2011-01-31",
      "2012-02-29",
      "2011-03-26",
      "2011-03-27",
      "2011-10-30",
      "2011-03-13",
      "2011-11-06",
      "1969-12-31"
    );
    long moment = Timestamp.valueOf(day + " 0" + DICE.between(0, 7) + ":30:00").getTime();
    List<List<Object>> calls = new ArrayList<>(
      List.of(call("getInstance", zone()), call("setTimeInMillis", "l" + moment))
    );
    for (int i = DICE.between(1, 4); i > 0; i--) {
      int field = DICE.oneOf(
        Calendar.MONTH,
        Calendar.DAY_OF_MONTH,
        Calendar.DAY_OF_MONTH,
        Calendar.HOUR_OF_DAY,
        Calendar.MINUTE,
        Calendar.SECOND,
        Calendar.MILLISECOND
      );
      int amount = DICE.oneOf(1, 1, -1, 0, 2, 13, 31, -25);
      calls.add(
        DICE.oneOf(
          call("set", field, amount),
          call("set", field, amount),
          call("add", field, amount),
          call(
            "add",
            DICE.oneOf(
              field,
              Calendar.YEAR,
              Calendar.WEEK_OF_YEAR,
              Calendar.HOUR,
              Calendar.DAY_OF_YEAR
            ),
            amount
          ),
          call(
            "get",
            DICE.oneOf(
              field,
              Calendar.YEAR,
              Calendar.DAY_OF_WEEK,
              Calendar.DAY_OF_YEAR,
              Calendar.HOUR
            )
          ),
          DICE.oneOf(
            call("set", 2011, DICE.between(0, 12), amount),
            call("set", 2011, 2, 27, DICE.between(0, 3), 30),
            call("set", 2011, 9, 30, DICE.between(0, 3), 30, amount)
          ),
          DICE.oneOf(call("setTimeZone", zone()), call("setTimeZone", zone()), call("clear"))
        )
      );
    }
    return calls;
  }

  private static String timestampText() {
    return (
      DICE.oneOf("2011", "1969", "2024") +
      "-" +
      DICE.oneOf("01", "2", "02", "12", "12", "13") +
      "-" +
      DICE.oneOf("01", "2", "30", "31") +
      " " +
      DICE.oneOf("3:04:05", "23:59:59", "00:0:0", "24:00:00", "12:61:60") +
      DICE.oneOf("", "", ".0", ".5", ".120", ".000001", ".123456789", ".1234567891")
    );
  }

  private static List<List<Object>> timestamp() {
    String other =
      "t" +
      DICE.oneOf("2011-01-01 03:04:05", "2011-01-01 03:04:05.000001", "2024-12-31 23:59:59.5");
    return List.of(
      call("valueOf", "s" + timestampText()),
      DICE.oneOf(
        call(DICE.oneOf("getTime", "getNanos")),
        call("setNanos", DICE.oneOf(0, 1, 999999999, -1)),
        call(DICE.oneOf("before", "after", "equals"), other)
      )
    );
  }

  private static List<List<Object>> locale() {
    return List.of(
      call(
        "new",
        "s" + DICE.oneOf("ja", "th", "EN", "iw", "no", ""),
        "s" + DICE.oneOf("JP", "TH", "us", "NO", ""),
        "s" + DICE.oneOf("JP", "TH", "", "NY", "posix")
      ),
      call(DICE.oneOf("getLanguage", "getCountry", "getVariant"))
    );
  }

  private static List<List<Object>> uuid() {
    String other = "u" + new UUID(DICE.anyLong(), DICE.anyLong());
    return List.of(
      DICE.oneOf(
        call("new", "l" + DICE.anyLong(), "l" + DICE.anyLong()),
        call(
          "fromString",
          "s" +
            DICE.oneOf("1", "ABCDEF012", "+1", "g", "", "11112222333344445") +
            "-2-3-4" +
            DICE.oneOf("-5", "-5", "-5", "", "-5-6")
        )
      ),
      DICE.oneOf(
        call(DICE.oneOf("getMostSignificantBits", "version", "hashCode")),
        call("compareTo", other)
      )
    );
  }

  private static List<List<Object>> url() {
    String text =
      DICE.oneOf(
        "https://",
        "https://",
        "HTTP://",
        "file://",
        "ftp://",
        "http:",
        "mailto:",
        "web://",
        " url:http://"
      ) +
      DICE.oneOf(
        "example.org",
        "Example.org:80",
        "me@example.org:",
        "[::1]:8080",
        "example.org:x",
        ""
      ) +
      DICE.oneOf("", "/", "/a b", "/a/../b", "/a?q=1#top", "?q", "#top");
    return List.of(
      call("new", "s" + text),
      call(DICE.oneOf("getProtocol", "getHost", "getPath", "getPort"))
    );
  }
}
