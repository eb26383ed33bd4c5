import com.google.gson.*;
import java.util.*;
import org.hibernate.type.*;

/** Records each basic type's toString of a value, and whether fromString gives an equal value back. */
public final class Texts {

  @SuppressWarnings("unchecked")
  public static void main(String[] args) throws Exception {
    JsonObject cases = Json.read(args[0]);
    List<Object> records = new ArrayList<>();
    for (String name : cases.keySet()) {
      BasicType registered = new BasicTypeRegistry().getRegisteredType(name);
      JsonArray values = cases.getAsJsonObject(name).getAsJsonArray("bind");
      if (values == null || !(registered instanceof AbstractStandardBasicType type)) {
        continue;
      }
      for (JsonElement given : values) {
        if (!given.isJsonNull()) {
          records.add(record(type, given.getAsString()));
        }
      }
    }
    Json.print(records);
  }

  private static Object record(AbstractStandardBasicType<Object> type, String given) {
    Map<String, Object> record = Json.object("type", type.getName(), "value", given);
    try {
      Object value = Literals.parse(type.getName(), type.getReturnedClass(), given);
      String text = type.toString(value);
      record.put("text", text);
      record.put("equal", type.isEqual(value, type.fromString(text)));
    } catch (Exception failure) {
      record.put("error", failure.getClass().getSimpleName());
    }
    return record;
  }
}
