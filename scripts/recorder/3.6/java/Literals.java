import java.math.*;
import java.net.URL;
import java.util.*;

/** Turns the case files' text notation into Java values and back. Hibernate supplies only the LOB handles. */
final class Literals {

  static Object parse(String typeName, Class<?> javaType, String text) throws Exception {
    if (text == null) return null;
    if (javaType == String.class) return text;
    if (javaType == Character.class) return text.charAt(0);
    if (javaType == Boolean.class) return Boolean.valueOf(text);
    if (javaType == Byte.class) return Byte.valueOf(text);
    if (javaType == Short.class) return Short.valueOf(text);
    if (javaType == Integer.class) return Integer.valueOf(text);
    if (javaType == Long.class) return Long.valueOf(text);
    if (javaType == Float.class) return Float.valueOf(text);
    if (javaType == Double.class) return Double.valueOf(text);
    if (javaType == BigInteger.class) return new BigInteger(text);
    if (javaType == BigDecimal.class) return new BigDecimal(text);
    if (javaType == Currency.class) return Currency.getInstance(text);
    if (javaType == TimeZone.class) return TimeZone.getTimeZone(text);
    if (javaType == URL.class) return new URL(text);
    if (javaType == Class.class) return Class.forName(text);
    if (javaType == UUID.class) return UUID.fromString(text);
    if (javaType == char[].class) return text.toCharArray();
    if (javaType == byte[].class) return HexFormat.of().parseHex(text);
    if (javaType == java.sql.Blob.class) return org.hibernate.Hibernate.createBlob(
      HexFormat.of().parseHex(text)
    );
    if (javaType == java.sql.Clob.class) return org.hibernate.Hibernate.createClob(text);
    if (javaType == java.io.Serializable.class) return new ArrayList<>(List.of(text.split(",")));
    if (javaType == Character[].class) return text
      .chars()
      .mapToObj(c -> (char) c)
      .toArray(Character[]::new);
    if (javaType == Byte[].class) {
      byte[] bytes = HexFormat.of().parseHex(text);
      Byte[] boxed = new Byte[bytes.length];
      Arrays.setAll(boxed, i -> bytes[i]);
      return boxed;
    }
    if (javaType == Locale.class) {
      String[] parts = Arrays.copyOf(text.split("/"), 3);
      return new Locale(parts[0], Objects.toString(parts[1], ""), Objects.toString(parts[2], ""));
    }
    if (javaType == Date.class) {
      java.sql.Timestamp instant = java.sql.Timestamp.valueOf(text);
      return typeName.endsWith("timestamp") ? instant : new Date(instant.getTime());
    }
    if (javaType == Calendar.class) {
      Calendar calendar = new GregorianCalendar();
      calendar.setTimeInMillis(java.sql.Timestamp.valueOf(text).getTime());
      return calendar;
    }
    throw new IllegalArgumentException("no notation for " + javaType);
  }

  static String format(Object value) {
    if (value == null) return null;
    if (value instanceof byte[] bytes) return HexFormat.of().formatHex(bytes);
    if (value instanceof Locale l) return String.join(
      "/",
      l.getLanguage(),
      l.getCountry(),
      l.getVariant()
    );
    if (value instanceof TimeZone zone) return zone.getID();
    if (value instanceof Class<?> type) return type.getName();
    return value.toString();
  }
}
