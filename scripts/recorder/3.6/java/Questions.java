import java.util.*;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.hibernate.*;

/** Records the answer to single questions: what the work returns and writes, or its exception. */
public final class Questions {

  static final String ID = "<id name='id' type='long'/>";
  static final String NAME = "<property name='name' type='string'/>";
  private static final List<Object> RECORDS = new ArrayList<>();

  public static void main(String[] args) {
    ContractQuestions.ask();
    EdgeQuestions.ask();
    print();
  }

  static void print() {
    Json.print(RECORDS);
  }

  static void ask(String question, Callable<Object> work) {
    Map<String, Object> record = Json.object("question", question);
    try {
      record.put("answer", String.valueOf(work.call()));
    } catch (Exception failure) {
      record.put("error", failure.getClass().getSimpleName());
    }
    RECORDS.add(record);
  }

  /** A factory for that mapping, with the things saved. */
  static SessionFactory holding(String body, Thing... things) {
    SessionFactory factory = Thing.mapped("", body);
    inTransaction(factory, session -> Arrays.stream(things).map(session::save).toList());
    return factory;
  }

  static <T> T inTransaction(SessionFactory factory, Function<Session, T> work) {
    Session session = factory.openSession();
    try {
      session.beginTransaction();
      T result = work.apply(session);
      session.getTransaction().commit();
      return result;
    } finally {
      session.close();
    }
  }

  /** The statements of one unit of work, with a select cut down to that word. */
  static List<String> statements(
    SessionFactory factory,
    java.util.function.Consumer<Session> work
  ) {
    Database.LOG.clear();
    inTransaction(factory, session -> {
      work.accept(session);
      return null;
    });
    return Database.LOG.stream()
      .map(logged -> (Map<?, ?>) logged)
      .map(each ->
        each.get("sql").toString().startsWith("select")
          ? "select"
          : each.get("sql") + " " + each.get("parameters")
      )
      .toList();
  }

  static Thing first(Session session) {
    return (Thing) session.get(Thing.class, 1L);
  }
}
