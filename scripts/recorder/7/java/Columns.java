import jakarta.persistence.*;
import java.io.StringWriter;
import java.sql.Types;
import java.time.LocalTime;
import java.util.*;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.cfg.Configuration;

/** Records the column that Hibernate 7 generates for a field, or the exception that refuses it. */
public final class Columns {

  @MappedSuperclass
  static class Row {

    @Id
    long id;
  }

  @Entity
  static class BareChar extends Row {

    Character content;
  }

  @Entity
  static class BareLocalTime extends Row {

    LocalTime content;
  }

  @Entity
  static class BareByteArray extends Row {

    Byte[] content;
  }

  @Entity
  static class BareCharacterArray extends Row {

    Character[] content;
  }

  @Entity
  static class UuidAsVarchar extends Row {

    @JdbcTypeCode(Types.VARCHAR)
    UUID content;
  }

  public static void main(String[] args) {
    java.util.logging.LogManager.getLogManager().reset();
    List<Object> records = new ArrayList<>();
    for (Class<?> entity : List.of(
      BareChar.class,
      BareLocalTime.class,
      BareByteArray.class,
      BareCharacterArray.class,
      UuidAsVarchar.class
    )) {
      records.add(
        Json.object(
          "field",
          entity.getSimpleName(),
          "H2",
          column(entity, "H2"),
          "PostgreSQL",
          column(entity, "PostgreSQL")
        )
      );
    }
    Json.print(records);
  }

  private static String column(Class<?> entity, String database) {
    StringWriter script = new StringWriter();
    Configuration configuration = new Configuration()
      .addAnnotatedClass(entity)
      .setProperty("hibernate.dialect", "org.hibernate.dialect." + database + "Dialect")
      .setProperty("hibernate.boot.allow_jdbc_metadata_access", "false")
      .setProperty("jakarta.persistence.schema-generation.scripts.action", "create");
    configuration
      .getProperties()
      .put("jakarta.persistence.schema-generation.scripts.create-target", script);
    try {
      configuration.buildSessionFactory().close();
    } catch (PersistenceException failure) {
      return failure.getClass().getSimpleName();
    }
    return script.toString().replaceAll("(?s).*content ([^,]+),.*", "$1");
  }
}
