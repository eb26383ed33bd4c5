import java.sql.Timestamp;
import java.util.*;
import org.hibernate.*;
import org.hibernate.usertype.*;

/** Versions, enums, parameters, a property's flags, persist and refresh. */
final class ContractQuestions {

  public enum Status {
    Open,
    Paid,
    Void,
  }

  /** Puts its "prefix" parameter before what it stores. */
  public static class Prefixed extends BoxTypes.Plain implements ParameterizedType {

    private String prefix;

    public void setParameterValues(Properties parameters) {
      prefix = parameters == null ? "null:" : parameters.getProperty("prefix", "none:");
    }

    String stored(BoxTypes.Box box) {
      return prefix + box.text;
    }
  }

  private static final String ID = Questions.ID;
  private static final String NAME = Questions.NAME;

  static void ask() {
    versions();
    enums();
    parameters();
    flags();
    lifeCycle();
  }

  private static String versioned(String type) {
    return ID + "<version name='version' type='" + type + "'/>" + NAME;
  }

  private static Thing withVersion(Object version) {
    Thing thing = Thing.of(1L, null);
    thing.version = version;
    return thing;
  }

  private static void versions() {
    for (String type : List.of("byte", "short", "integer", "long", "string")) {
      Questions.ask("a version of type " + type, () ->
        Questions.statements(
          Questions.holding(versioned(type), withVersion(null)),
          s -> Questions.first(s).name = "n"
        )
      );
    }
    for (String type : List.of("timestamp", "dbtimestamp", "calendar")) {
      Questions.ask("a version of type " + type + " is set at save", () -> {
        Thing thing = withVersion(null);
        Questions.holding(versioned(type), thing);
        return thing.version != null;
      });
    }
    for (Integer version : new Integer[] { null, -1, 0, 5, Integer.MAX_VALUE }) {
      Questions.ask("save and change at version " + version, () ->
        Questions.statements(Questions.holding(versioned("integer")), s -> {
          Thing thing = withVersion(version);
          s.save(thing);
          thing.name = "n";
        })
      );
    }
    Questions.ask("saveOrUpdate with no version", () ->
      Questions.statements(Questions.holding(versioned("integer")), s ->
        s.saveOrUpdate(withVersion(null))
      )
    );
    Questions.ask("saveOrUpdate with a version and no row", () ->
      Questions.statements(Questions.holding(versioned("integer")), s ->
        s.saveOrUpdate(withVersion(3))
      )
    );
    Questions.ask("change the version by hand", () ->
      Questions.statements(
        Questions.holding(versioned("integer"), withVersion(null)),
        s -> Questions.first(s).version = 7
      )
    );
    Questions.ask("update with no row and no version property", () ->
      Questions.statements(Questions.holding(ID + NAME), s -> s.update(withVersion(null)))
    );
  }

  private static void enums() {
    for (String kind : List.of("ORDINAL", "STRING")) {
      String body =
        ID +
        """
        <property name='content'><type name='org.hibernate.type.EnumType'>
          <param name='enumClass'>ContractQuestions$Status</param><param name='type'>%d</param>
        </type></property>""".formatted(kind.equals("STRING") ? 12 : 4);
      Questions.ask("save an enum as " + kind, () ->
        Questions.statements(Questions.holding(body), s -> {
          s.save(Thing.of(1L, Status.Void));
          s.save(Thing.of(2L, null));
        })
      );
      Questions.ask("query by an enum as " + kind, () ->
        Questions.inTransaction(
          Questions.holding(body, Thing.of(1L, Status.Void), Thing.of(2L, Status.Open)),
          s ->
            s
              .createQuery("select id from Thing where content = :status")
              .setParameter("status", Status.Void)
              .list()
        )
      );
      for (String cell : kind.equals("STRING")
        ? List.of("'Paid'", "'paid'", "'1'")
        : List.of("1", "-1", "3")) {
        Questions.ask("read " + cell + " as " + kind, () ->
          Questions.inTransaction(Questions.holding(body), s -> {
            s.createSQLQuery(
              "insert into thing (id, content) values (1, " + cell + ")"
            ).executeUpdate();
            return Questions.first(s).content;
          })
        );
      }
    }
  }

  private static void parameters() {
    String definition =
      "<typedef name='tagged' class='ContractQuestions$Prefixed'><param name='prefix'>def:</param></typedef>";
    String own = "<param name='prefix'>own:</param>";
    for (String type : List.of("ContractQuestions$Prefixed", "tagged", "BoxTypes$Plain")) {
      for (String given : List.of("", own)) {
        String body =
          ID + "<property name='content'><type name='" + type + "'>" + given + "</type></property>";
        Questions.ask(
          type.replaceAll(".*\\$", "") + (given.isEmpty() ? " without" : " with") + " parameters",
          () ->
            Questions.statements(Thing.mapped(definition, body), s ->
              s.save(Thing.of(1L, BoxTypes.Box.of("a")))
            )
        );
      }
    }
  }

  private static void flags() {
    for (String flags : List.of(
      "insert='false'",
      "update='false'",
      "insert='false' update='false'"
    )) {
      String body = ID + NAME + "<property name='content' type='string' " + flags + "/>";
      Questions.ask("save and change with " + flags, () ->
        Questions.statements(Questions.holding(body), s -> {
          Thing thing = Thing.of(1L, "a");
          s.save(thing);
          s.flush();
          thing.content = "b";
          s.flush();
          thing.name = "n";
        })
      );
      Questions.ask("a repeated column with " + flags, () -> {
        Thing thing = Thing.of(1L, null);
        thing.name = "n";
        SessionFactory factory = Questions.holding(
          ID + NAME + "<property name='content' column='name' type='string' " + flags + "/>",
          thing
        );
        return Questions.inTransaction(factory, s -> Questions.first(s).content);
      });
    }
  }

  private static void lifeCycle() {
    String generated = "<id name='id' type='long'><generator class='increment'/></id>" + NAME;
    Questions.ask("persist with a generated id", () ->
      Questions.statements(Questions.holding(generated), s -> s.persist(Thing.of(null, null)))
    );
    Questions.ask("persist a detached object with a generated id", () ->
      Questions.statements(Questions.holding(generated), s -> s.persist(Thing.of(1L, null)))
    );
    Questions.ask("persist a detached object with an assigned id", () ->
      Questions.statements(Questions.holding(ID + NAME, Thing.of(1L, null)), s ->
        s.persist(Thing.of(1L, null))
      )
    );
    Questions.ask("persist a detached object with a version", () ->
      Questions.statements(Questions.holding(versioned("integer")), s -> s.persist(withVersion(0)))
    );
    Questions.ask("persist a deleted object", () ->
      Questions.statements(Questions.holding(ID + NAME, Thing.of(1L, null)), s -> {
        Thing thing = Questions.first(s);
        s.delete(thing);
        s.persist(thing);
      })
    );
    for (String cascade : List.of("save-update", "persist", "all")) {
      String body = ID + "<many-to-one name='content' class='Thing' cascade='" + cascade + "'/>";
      Questions.ask("persist with the cascade " + cascade, () ->
        Questions.inTransaction(Questions.holding(body), s -> {
          Thing other = Thing.of(2L, null);
          s.persist(Thing.of(1L, other));
          return s.contains(other);
        })
      );
      Questions.ask("refresh with the cascade " + cascade, () -> {
        Thing other = Thing.of(2L, null);
        return Questions.inTransaction(
          Questions.holding(body + NAME, other, Thing.of(1L, other)),
          s -> {
            Thing held = (Thing) Questions.first(s).content;
            held.name = "n";
            s.refresh(Questions.first(s));
            return held.name;
          }
        );
      });
    }
    Questions.ask("refresh a detached object", () ->
      Questions.inTransaction(Questions.holding(ID + NAME, Thing.of(1L, null)), s -> {
        Thing thing = Thing.of(1L, null);
        thing.name = "n";
        s.refresh(thing);
        return thing.name + " " + s.contains(thing);
      })
    );
    Questions.ask("refresh an object with no row", () ->
      Questions.statements(Questions.holding(ID + NAME), s -> s.refresh(Thing.of(1L, null)))
    );
  }
}
