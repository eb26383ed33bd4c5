import java.lang.reflect.Field;
import java.util.*;
import javax.persistence.*;
import org.hibernate.cfg.Configuration;

/** Records which type a field gets from JPA's annotations alone. */
public final class Annotations {

  @Entity(name = "Sample")
  public static class Sample {

    @Id
    Long id;

    @Lob
    String a;

    @Lob
    char[] b;

    @Lob
    Character[] c;

    @Lob
    byte[] d;

    @Lob
    Byte[] e;

    @Lob
    java.sql.Blob f;

    @Lob
    java.sql.Clob g;

    @Temporal(TemporalType.DATE)
    Date h;

    @Temporal(TemporalType.TIME)
    Date i;

    @Temporal(TemporalType.TIMESTAMP)
    Date j;

    @Temporal(TemporalType.DATE)
    Calendar k;

    @Temporal(TemporalType.TIMESTAMP)
    Calendar l;

    String m;
    char[] n;
    Character[] o;
    byte[] p;
    Byte[] q;
    Character r;
    Boolean s;
    Byte t;
    Short u;
    Integer v;
    Float w;
    Double x;
    java.math.BigDecimal y;
    java.math.BigInteger z;
    Currency aa;
    Locale ab;
    TimeZone ac;
    java.net.URL ad;
    Class<?> ae;
    UUID af;
    Date ag;
    Calendar ah;
    java.io.Serializable ai;
  }

  public static void main(String[] args) {
    Configuration configuration = Database.configure(new Configuration()).addAnnotatedClass(
      Sample.class
    );
    var metadata = configuration.buildSessionFactory().getClassMetadata(Sample.class);
    List<Object> records = new ArrayList<>();
    for (Field field : Sample.class.getDeclaredFields()) {
      Temporal temporal = field.getAnnotation(Temporal.class);
      String annotation =
        temporal != null
          ? "@Temporal(TemporalType." + temporal.value() + ")"
          : field.isAnnotationPresent(Lob.class)
            ? "@Lob"
            : null;
      records.add(
        Json.object(
          "annotation",
          annotation,
          "javaType",
          field.getType().getCanonicalName(),
          "type",
          metadata.getPropertyType(field.getName()).getName()
        )
      );
    }
    Json.print(records);
  }
}
