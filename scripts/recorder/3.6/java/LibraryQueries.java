import com.google.gson.JsonElement;
import java.util.*;
import org.hibernate.*;

/** Records the rows that each HQL query returns over the Library rows, or the exception that refuses it. */
public final class LibraryQueries {

  public static void main(String[] args) throws Exception {
    SessionFactory factory = Library.open();
    List<Object> records = new ArrayList<>();
    for (JsonElement element : Json.read(args[0]).getAsJsonArray("queries")) {
      String hql = element.getAsString();
      Session session = factory.openSession();
      try {
        Query query = session.createQuery(hql);
        if (hql.contains(":book")) query.setParameter("book", session.get(Library.Book.class, 1L));
        if (hql.contains(":ids")) query.setParameterList("ids", List.of(2L, 1L, 7L));
        List<?> rows = query.list();
        records.add(
          Json.object(
            "hql",
            hql,
            "rows",
            rows
              .stream()
              .map(row -> format(session, row))
              .toList()
          )
        );
      } catch (HibernateException failure) {
        records.add(Json.object("hql", hql, "error", failure.getClass().getSimpleName()));
      }
      session.close();
    }
    Json.print(records);
  }

  private static Object format(Session session, Object row) {
    if (row instanceof Object[] columns) return Arrays.stream(columns)
      .map(column -> format(session, column))
      .toList();
    return row != null && session.contains(row)
      ? row.getClass().getSimpleName() + "#" + session.getIdentifier(row)
      : Literals.format(row);
  }
}
