import java.util.*;
import org.hibernate.*;

/** Carries out the steps of one random case. lib/orm/testing/workbench.ts is its twin. */
@SuppressWarnings("unchecked")
final class Workbench {

  private final SessionFactory factory;
  private final String role;
  private final List<String> outcome = new ArrayList<>();
  private Session session;
  private Thing thing;

  Workbench(SessionFactory factory, String role) {
    this.factory = factory;
    this.role = role;
  }

  /** The writes and the answers in their order, and the exception if there is one. */
  String run(List<String> steps) {
    begin();
    if (!role.equals("id") && !role.equals("property")) {
      session.createSQLQuery("delete from part").executeUpdate();
    }
    session.createSQLQuery("delete from thing").executeUpdate();
    commit();
    Database.LOG.clear();
    BoxTypes.CALLS.clear();
    BoxTypes.salt = 0;
    thing = Thing.of(1L, emptyContent());
    try {
      for (String step : steps) {
        String[] parts = (step + ":-").split(":");
        Object answer = step(parts[0], parts[1]);
        takeWrites();
        if (answer != null) {
          outcome.add(answer.toString());
        }
      }
    } catch (HibernateException | AssertionFailure failure) {
      takeWrites();
      outcome.add(failure.getClass().getSimpleName());
    }
    session.getTransaction().rollback();
    session.close();
    return String.join(" ", outcome);
  }

  private Object step(String name, String letter) {
    switch (name) {
      case "create" -> thing = Thing.of(BoxTypes.Box.of(letter), null);
      case "save" -> session.save(thing);
      case "persist" -> session.persist(thing);
      case "update" -> session.update(thing);
      case "merge" -> thing = (Thing) session.merge(thing);
      case "delete" -> session.delete(thing);
      case "refresh" -> session.refresh(thing);
      case "flush" -> session.flush();
      case "commit" -> commit();
      case "get" -> thing = (Thing) session.get(Thing.class, 1L);
      case "rename" -> thing.name = "n";
      case "rival" -> rival();
      case "isDirty" -> {
        return session.isDirty();
      }
      case "find" -> {
        Thing found = (Thing) session.get(Thing.class, BoxTypes.Box.of(letter));
        String answer = found == null ? "none" : found.id + (found == thing ? "!" : "");
        thing = found == null ? thing : found;
        return answer;
      }
      default -> {
        return changeContent(name, letter);
      }
    }
    return null;
  }

  private Object changeContent(String name, String letter) {
    BoxTypes.Box box = BoxTypes.Box.of(letter);
    Object key = role.equals("mapKey") ? box : letter.toLowerCase();
    Map<Object, Object> map =
      thing.content instanceof Map ? (Map<Object, Object>) thing.content : null;
    Collection<Object> elements =
      thing.content instanceof Collection ? (Collection<Object>) thing.content : null;
    switch (name) {
      case "put" -> {
        if (map != null) {
          map.put(key, role.equals("mapKey") ? "v" : box);
        } else if (elements != null) {
          elements.add(box);
        } else {
          thing.content = box;
        }
      }
      case "remove" -> {
        if (map != null) {
          map.remove(key);
        } else if (elements != null) {
          elements.remove(box);
        }
      }
      case "clear" -> {
        if (map != null) {
          map.clear();
        } else if (elements != null) {
          elements.clear();
        } else {
          thing.content = null;
        }
      }
      case "copy" -> {
        if (map != null) {
          thing.content = new LinkedHashMap<>(map);
        } else if (elements != null) {
          thing.content = role.equals("set")
            ? new LinkedHashSet<>(elements)
            : new ArrayList<>(elements);
        }
      }
      case "has" -> {
        return map != null ? map.containsKey(key) : elements != null && elements.contains(box);
      }
      // The box whose text sorts first, unless that would make two members of a set equal.
      case "change" -> {
        Collection<Object> boxes = map != null ? map.values() : elements;
        List<BoxTypes.Box> all = (boxes == null ? Collections.singleton(thing.content) : boxes)
          .stream()
          .filter(BoxTypes.Box.class::isInstance)
          .map(BoxTypes.Box.class::cast)
          .sorted(Comparator.comparing(each -> each.text))
          .toList();
        if (!all.isEmpty() && !all.contains(box)) {
          all.get(0).text = letter;
        }
      }
      default -> throw new IllegalArgumentException(name);
    }
    return null;
  }

  private Object emptyContent() {
    return switch (role) {
      case "set" -> new LinkedHashSet<>();
      case "list", "bag" -> new ArrayList<>();
      case "mapKey", "mapValue" -> new LinkedHashMap<>();
      default -> null;
    };
  }

  /** Someone else changes the row. */
  private void rival() {
    boolean isVersioned = factory.getClassMetadata(Thing.class).isVersioned();
    session
      .createSQLQuery(
        "update thing set name = 'r'" + (isVersioned ? ", version = version + 1" : "")
      )
      .executeUpdate();
    Database.LOG.clear();
  }

  private void begin() {
    session = factory.openSession();
    session.beginTransaction();
  }

  private void commit() {
    session.getTransaction().commit();
    session.close();
    begin();
  }

  /** As in "iP(1,a)": insert, update or delete, the table's first letter, and the parameters. */
  private void takeWrites() {
    for (Object logged : Database.LOG) {
      Map<String, Object> statement = (Map<String, Object>) logged;
      String sql = (String) statement.get("sql");
      if (!sql.startsWith("select")) {
        String parameters = statement.get("parameters").toString().replaceAll("[\\[\\] ]", "");
        outcome.add(
          sql.charAt(0) +
            (sql.contains(" part ") ? "P(" : "T(") +
            parameters.replace("null", "-") +
            ")"
        );
      }
    }
    Database.LOG.clear();
  }
}
