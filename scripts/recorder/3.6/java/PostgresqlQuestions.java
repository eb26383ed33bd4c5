import java.sql.*;
import java.time.*;
import java.util.*;
import org.hibernate.*;

/** Records what pgjdbc and PostgreSQL do with setObject, with java.time, and after an error. */
public final class PostgresqlQuestions {

  private interface Binding {
    void bind(PreparedStatement st) throws SQLException;
  }

  private interface Reading {
    Object read(ResultSet rs) throws SQLException;
  }

  public static void main(String[] args) {
    String json = "{\"b\": 1,  \"a\": 2}";
    for (String column : List.of("json", "jsonb")) {
      trip("setString into " + column, column, st -> st.setString(1, json));
      trip("setObject into " + column, column, st -> st.setObject(1, json));
      trip("setObject as OTHER into " + column, column, st -> st.setObject(1, json, Types.OTHER));
      trip("setNull as OTHER into " + column, column, st -> st.setNull(1, Types.OTHER));
    }
    trip("setObject of a Currency", "text", st -> st.setObject(1, Currency.getInstance("EUR")));
    trip("a lone surrogate", "text", st -> st.setString(1, "a\ud800b"));
    trip(
      "an OffsetDateTime",
      "timestamptz",
      st -> st.setObject(1, OffsetDateTime.parse("2024-01-01T18:00+09:00")),
      rs -> rs.getObject(1, OffsetDateTime.class)
    );
    trip(
      "an OffsetTime",
      "timetz",
      st -> st.setObject(1, OffsetTime.parse("09:30:15+01:00")),
      rs -> rs.getObject(1, OffsetTime.class)
    );
    Calendar tokyo = Calendar.getInstance(TimeZone.getTimeZone("Asia/Tokyo"));
    for (String column : List.of("timestamp", "timestamptz")) {
      trip("a Timestamp in Tokyo into " + column, column, st ->
        st.setTimestamp(1, new Timestamp(0), tokyo)
      );
    }
    afterErrors();
    Questions.ask("a cast with two colons", () ->
      Questions.inTransaction(Questions.holding(Questions.ID), s ->
        s.createSQLQuery("select 1::text").list()
      )
    );
    Questions.ask("a column named user", () ->
      Questions.holding(
        Questions.ID + "<property name='name' column='user' type='string'/>",
        Thing.of(1L, null)
      )
    );
    for (int code : new int[] { Types.BOOLEAN, Types.REAL, Types.DECIMAL }) {
      Questions.ask("the column for the JDBC type " + code, () ->
        new org.hibernate.dialect.PostgreSQLDialect().getTypeName(code)
      );
    }
    Questions.print();
  }

  private static void trip(String question, String column, Binding binding) {
    trip(question, column, binding, rs -> rs.getString(1));
  }

  private static void trip(String question, String column, Binding binding, Reading reading) {
    Questions.ask(question, () ->
      Questions.inTransaction(Questions.holding(Questions.ID), session -> {
        List<Object> answer = new ArrayList<>();
        session.doWork(connection -> {
          connection.createStatement().execute("create table trip (content " + column + ")");
          PreparedStatement insert = connection.prepareStatement("insert into trip values (?)");
          binding.bind(insert);
          insert.executeUpdate();
          ResultSet rs = connection.createStatement().executeQuery("select content from trip");
          rs.next();
          answer.add(reading.read(rs));
        });
        return answer.get(0);
      })
    );
  }

  private static void fail(Session session) {
    try {
      session.createSQLQuery("select 1 / 0").list();
    } catch (JDBCException expected) {
      // What follows is the question.
    }
  }

  private static void afterErrors() {
    Questions.ask("a query after an error", () ->
      Questions.inTransaction(Questions.holding(Questions.ID), s -> {
        fail(s);
        return s.createQuery("from Thing").list();
      })
    );
    Questions.ask("the rows after an error and a commit", () -> {
      SessionFactory factory = Questions.holding(Questions.ID);
      Questions.statements(factory, s -> {
        s.save(Thing.of(1L, null));
        s.flush();
        fail(s);
      });
      return Questions.inTransaction(factory, s -> s.createQuery("select id from Thing").list());
    });
    Questions.ask("a query after an error and a rollback to a savepoint", () ->
      Questions.inTransaction(Questions.holding(Questions.ID, Thing.of(1L, null)), s -> {
        s.createSQLQuery("savepoint mine").executeUpdate();
        fail(s);
        s.createSQLQuery("rollback to mine").executeUpdate();
        return s.createQuery("select id from Thing").list();
      })
    );
  }
}
