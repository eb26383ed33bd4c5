import com.google.gson.*;
import java.sql.*;
import java.util.*;
import org.hibernate.*;
import org.hibernate.type.*;

/**
 * Records what becomes of a value in a real column: its cell and what is loaded, or the refusal.
 * Each value goes into its type's own column, and some go into every other kind of column too.
 */
public final class StoredValues {

  private static final List<Object> RECORDS = new ArrayList<>();

  public static void main(String[] args) throws Exception {
    JsonObject values = Json.read(args[0]);
    JsonObject more = Json.read(args[1]);
    for (String type : values.keySet()) {
      record(type, null, values.getAsJsonObject(type).getAsJsonArray("bind"));
    }
    for (Map.Entry<String, JsonElement> own : more.getAsJsonObject("inOwnColumn").entrySet()) {
      record(own.getKey(), null, own.getValue().getAsJsonArray());
    }
    for (Map.Entry<String, JsonElement> each : more.getAsJsonObject("inEachColumn").entrySet()) {
      for (JsonElement column : more.getAsJsonArray("columns")) {
        record(each.getKey(), column.getAsString(), each.getValue().getAsJsonArray());
      }
    }
    Json.print(RECORDS);
  }

  private static void record(String name, String column, JsonArray texts) throws Exception {
    if (texts == null) {
      return;
    }
    Class<?> javaClass = new BasicTypeRegistry().getRegisteredType(name).getReturnedClass();
    String sqlType = column == null ? "" : "sql-type='" + column + "'";
    SessionFactory factory = Thing.mapped(
      "",
      Questions.ID +
        "<property name='content' type='" +
        name +
        "'><column name='content' " +
        sqlType +
        "/></property>"
    );
    for (JsonElement given : texts) {
      String text = given.isJsonNull() ? null : given.getAsString();
      Map<String, Object> record = Json.object("type", name, "column", column, "value", text);
      Session session = factory.openSession();
      session.beginTransaction();
      try {
        session.save(Thing.of(1L, Literals.parse(name, javaClass, text)));
        session.flush();
        session.clear();
        session.doWork(connection -> record.put("cell", cell(connection)));
        record.put("loaded", format(Questions.first(session).content));
      } catch (RuntimeException failure) {
        record.putAll(describe(failure));
      }
      session.getTransaction().rollback();
      session.close();
      RECORDS.add(record);
    }
  }

  /** An object id differs from run to run, so it is recorded as a word. */
  private static String cell(Connection connection) throws SQLException {
    ResultSet row = connection
      .createStatement()
      .executeQuery(
        "select content, exists (select from pg_largeobject_metadata where oid::text = split_part(trim(content::text), '.', 1)) from thing"
      );
    row.next();
    return row.getBoolean(2) ? "an object id" : row.getString(1);
  }

  static Map<String, Object> describe(Exception failure) {
    Map<String, Object> parts = Json.object("error", failure.getClass().getSimpleName());
    SQLException cause = failure instanceof JDBCException jdbc ? jdbc.getSQLException() : null;
    if (cause != null) {
      parts.put("sqlState", cause.getSQLState());
      parts.put("message", cause.getMessage().lines().findFirst().get());
    }
    return parts;
  }

  private static String format(Object value) {
    try {
      if (value instanceof Calendar calendar) {
        return format(calendar.getTime());
      }
      if (value instanceof java.util.Date date && !(value instanceof Timestamp)) {
        return new Timestamp(date.getTime()).toString();
      }
      if (value instanceof Byte[] bytes) {
        return String.join("", Arrays.stream(bytes).map(HexFormat.of()::toHexDigits).toList());
      }
      if (value instanceof Character[] characters) {
        return String.join("", Arrays.stream(characters).map(String::valueOf).toList());
      }
      if (value instanceof List<?> parts) {
        return String.join(",", parts.stream().map(String::valueOf).toList());
      }
      return value instanceof char[] characters ? new String(characters) : Values.drain(value);
    } catch (Exception failure) {
      throw new HibernateException(failure);
    }
  }
}
