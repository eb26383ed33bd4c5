import com.google.gson.*;
import java.io.*;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.sql.*;
import java.util.*;
import java.util.concurrent.Callable;
import org.hibernate.EntityMode;
import org.hibernate.cfg.Configuration;
import org.hibernate.engine.SessionImplementor;
import org.hibernate.type.*;

/** Records what each basic type binds, what it makes of a stored value, and which values it calls equal. */
public final class Values {

  private static final BasicTypeRegistry REGISTRY = new BasicTypeRegistry();
  private static final SessionImplementor SESSION = (SessionImplementor) Database.configure(
    new Configuration()
  )
    .buildSessionFactory()
    .openSession();

  public static void main(String[] args) throws Exception {
    JsonObject cases = Json.read(args[0]);
    // Outside a transaction the connection is released before Hibernate can fill a LOB.
    if (List.of(args).contains("--in-transaction")) (
      (org.hibernate.Session) SESSION
    ).beginTransaction();
    List<Object> records = new ArrayList<>();
    for (String name : cases.keySet()) {
      BasicType type = REGISTRY.getRegisteredType(name);
      for (JsonElement value : list(cases, name, "bind"))
        records.add(
          attempt(Json.object("type", name, "op", "bind", "value", value), () -> bind(type, value))
        );
      for (JsonElement stored : list(cases, name, "read"))
        records.add(
          attempt(Json.object("type", name, "op", "read", "stored", stored), () ->
            read(type, stored)
          )
        );
      for (JsonElement pair : list(cases, name, "equal"))
        records.add(
          attempt(Json.object("type", name, "op", "equal", "values", pair), () ->
            equal(type, pair.getAsJsonArray())
          )
        );
      for (JsonElement value : list(cases, name, "copy"))
        records.add(
          attempt(Json.object("type", name, "op", "copy", "value", value), () -> copy(type, value))
        );
    }
    Json.print(records);
  }

  private static JsonArray list(JsonObject cases, String name, String op) {
    return Objects.requireNonNullElse(
      cases.getAsJsonObject(name).getAsJsonArray(op),
      new JsonArray()
    );
  }

  private static Object attempt(Map<String, Object> record, Callable<Object> action) {
    try {
      record.put("result", action.call());
    } catch (Exception failure) {
      record.put("error", failure.getClass().getSimpleName());
    }
    return record;
  }

  private static Object parse(BasicType type, JsonElement text) throws Exception {
    return Literals.parse(
      type.getName(),
      type.getReturnedClass(),
      text.isJsonNull() ? null : text.getAsString()
    );
  }

  private static Object bind(BasicType type, JsonElement text) throws Exception {
    Map<String, Object> call = new LinkedHashMap<>();
    PreparedStatement statement = stub(PreparedStatement.class, (self, method, args) -> {
      call.put("setter", method.getName());
      call.put(
        "argument",
        method.getName().equals("setNull")
          ? JDBCType.valueOf((int) args[1]).getName()
          : drain(args[1])
      );
      return null;
    });
    type.nullSafeSet(statement, parse(type, text), 1, SESSION);
    return call;
  }

  static String drain(Object argument) throws Exception {
    if (argument instanceof Blob blob) return drain(blob.getBinaryStream());
    if (argument instanceof Clob clob) return drain(clob.getCharacterStream());
    if (argument instanceof InputStream stream) return Literals.format(stream.readAllBytes());
    if (argument instanceof Reader reader) {
      StringWriter text = new StringWriter();
      reader.transferTo(text);
      return text.toString();
    }
    return Literals.format(argument);
  }

  private static String read(BasicType type, JsonElement stored) throws SQLException {
    String text = stored.isJsonNull() ? null : stored.getAsString();
    ResultSet row = stub(
      ResultSet.class,
      (self, method, args) ->
        switch (method.getName()) {
          case "wasNull" -> text == null;
          case "getString" -> text;
          case "getInt" -> text == null ? 0 : Integer.parseInt(text);
          case "getBytes" -> text == null ? null : HexFormat.of().parseHex(text);
          case "getBigDecimal" -> text == null ? null : new BigDecimal(text);
          default -> throw new AssertionError("no stub for " + method.getName());
        }
    );
    return Literals.format(type.nullSafeGet(row, "value", SESSION, null));
  }

  private static boolean equal(BasicType type, JsonArray pair) throws Exception {
    return type.isEqual(parse(type, pair.get(0)), parse(type, pair.get(1)), EntityMode.POJO);
  }

  private static Object copy(BasicType type, JsonElement text) throws Exception {
    Object value = parse(type, text),
      copy = type.deepCopy(value, EntityMode.POJO, null);
    return Json.object("same", copy == value, "equal", type.isEqual(value, copy, EntityMode.POJO));
  }

  private static <T> T stub(Class<T> api, InvocationHandler handler) {
    return api.cast(
      Proxy.newProxyInstance(Values.class.getClassLoader(), new Class<?>[] { api }, handler)
    );
  }
}
