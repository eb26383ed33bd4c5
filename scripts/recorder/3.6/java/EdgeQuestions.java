import java.math.BigDecimal;
import java.sql.Timestamp;
import java.util.*;
import org.hibernate.*;

/** What Hibernate and Java refuse, what queries do at their edges, and what the articles claim. */
@SuppressWarnings("unchecked")
final class EdgeQuestions {

  private static final String ID = Questions.ID;
  private static final String NAME = Questions.NAME;

  static void ask() {
    refusals();
    queries();
    claims();
  }

  private static String content(String type) {
    return ID + NAME + "<property name='content' type='" + type + "'/>";
  }

  private static void refusals() {
    Questions.ask("get with a null id", () ->
      Questions.inTransaction(Questions.holding(ID), s -> s.get(Thing.class, null))
    );
    Questions.ask("in with an empty list", () ->
      Questions.inTransaction(Questions.holding(ID), s ->
        s.createQuery("from Thing where id in (:ids)").setParameterList("ids", List.of()).list()
      )
    );
    Questions.ask("like on a UserType that is no string", () ->
      Questions.inTransaction(Questions.holding(content("BoxTypes$Plain")), s ->
        s.createQuery("from Thing where content like :text").setParameter("text", "a%").list()
      )
    );
    Questions.ask("a null key in a map", () ->
      Questions.holding(
        ID +
          "<map name='content' table='part'><key column='k'/><map-key column='i' type='string'/><element column='x' type='string'/></map>",
        Thing.of(1L, Collections.singletonMap(null, "v"))
      )
    );
    Questions.ask("Timestamp.valueOf of a day", () -> Timestamp.valueOf("2011-01-21"));
    Questions.ask("a jar URL with no entry", () -> new java.net.URL("jar:x"));
    Questions.ask("a class with no type that is not Serializable", () ->
      Questions.holding(content("Thing"))
    );
    Questions.ask("a class with no type in two columns", () ->
      Questions.holding(
        ID +
          "<property name='content' type='BoxTypes$Box'><column name='a'/><column name='b'/></property>"
      )
    );
  }

  private static void queries() {
    for (String type : List.of("string", "long", "integer", "boolean", "big_decimal")) {
      Object value = Map.of(
        "string",
        "a",
        "long",
        1000L,
        "integer",
        1,
        "boolean",
        true,
        "big_decimal",
        BigDecimal.TEN
      ).get(type);
      Questions.ask("uniqueResult over three equal values of type " + type, () ->
        Questions.inTransaction(
          Questions.holding(
            content(type),
            Thing.of(1L, value),
            Thing.of(2L, value),
            Thing.of(3L, value)
          ),
          s -> s.createQuery("select content from Thing").uniqueResult()
        )
      );
    }
    for (int[] page : new int[][] { { 0, 2 }, { 1, 2 }, { 1, -1 }, { 0, 0 } }) {
      Questions.ask("page from " + page[0] + " with at most " + page[1], () ->
        Questions.inTransaction(
          Questions.holding(
            ID,
            Thing.of(1L, null),
            Thing.of(2L, null),
            Thing.of(3L, null),
            Thing.of(4L, null)
          ),
          s -> {
            Query query = s.createQuery("select id from Thing order by id").setFirstResult(page[0]);
            List<?> rows = (page[1] < 0 ? query : query.setMaxResults(page[1])).list();
            String sql = Database.LOG.get(Database.LOG.size() - 1).toString();
            return rows + (sql.contains(" limit ") ? " with limit" : "");
          }
        )
      );
    }
    Questions.ask("executeUpdate of DDL", () ->
      Questions.inTransaction(Questions.holding(ID, Thing.of(1L, null)), s ->
        s.createSQLQuery("create table other (x int)").executeUpdate()
      )
    );
  }

  private static void claims() {
    String body = content("imm_timestamp");
    Questions.ask("change an imm_ value in place", () ->
      Questions.statements(Questions.holding(body, Thing.of(1L, new Date(0))), s ->
        ((Date) Questions.first(s).content).setTime(1000)
      )
    );
    Questions.ask("change an imm_ value in place, and another property", () ->
      Questions.statements(Questions.holding(body, Thing.of(1L, new Date(0))), s -> {
        ((Date) Questions.first(s).content).setTime(1000);
        Questions.first(s).name = "n";
      })
    );
    Questions.ask("change an imm_ value in place before the first flush", () ->
      Questions.statements(Questions.holding(body), s -> {
        Date date = new Date(0);
        s.save(Thing.of(1L, date));
        date.setTime(1000);
      })
    );
    Questions.ask("change an imm_ value in place, then update", () -> {
      Thing thing = Thing.of(1L, new Date(0));
      SessionFactory factory = Questions.holding(body, thing);
      ((Date) thing.content).setTime(1000);
      return Questions.statements(factory, s -> s.update(thing));
    });
    Questions.ask("load a set of a class with no equals", () ->
      Questions.statements(
        Questions.holding(
          ID +
            "<set name='content' table='part'><key column='k'/><element type='MoneyTypes$Plain'><column name='a'/><column name='c'/></element></set>",
          Thing.of(1L, Set.of(Model.Money.of("5.00", "EUR")))
        ),
        Questions::first
      )
    );
  }
}
