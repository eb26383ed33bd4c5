import java.util.*;
import org.hibernate.*;

/**
 * Records seeded random units of work over the types of BoxTypes, as [case, outcome, calls].
 * A case is a role, a type, whether there is a version, and the steps of a Workbench.
 */
public final class RandomWork {

  private static final Dice DICE = new Dice();

  public static void main(String[] args) {
    Map<String, SessionFactory> factories = new HashMap<>();
    List<Object> records = new ArrayList<>();
    for (int i = 0; i < 1500; i++) {
      String role = DICE.oneOf(
        "property",
        "property",
        "set",
        "set",
        "list",
        "bag",
        "mapKey",
        "mapValue",
        "id"
      );
      String type = DICE.oneOf(
        "Plain",
        "Plain",
        "ClaimsImmutable",
        "SharedCopy",
        "Immutable",
        "Identity",
        "IgnoresCase",
        "Salted",
        "Composite"
      );
      // The model has no composite identifiers or keys.
      if (type.equals("Composite") && (role.equals("id") || role.equals("mapKey"))) {
        type = "Plain";
      }
      String mapping = String.join(" ", role, type, DICE.oneOf("-", "-", "versioned"));
      SessionFactory factory = factories.computeIfAbsent(mapping, RandomWork::open);
      List<String> steps = role.equals("id") ? stepsForId() : steps();
      String outcome = new Workbench(factory, role).run(steps);
      // How often an identifier is compared depends on the order of a HashMap's buckets.
      String calls = role.equals("id") ? "" : String.join(" ", BoxTypes.CALLS);
      records.add(List.of(mapping + " " + String.join(" ", steps), outcome, calls));
    }
    Json.print(records);
  }

  private static SessionFactory open(String mapping) {
    String[] words = mapping.split(" ");
    String box = "type='BoxTypes$" + words[1] + "'";
    String text = "type='string'";
    String rows = "name='content' table='part'><key column='k'/>";
    String content = switch (words[0]) {
      case "property" -> "<property name='content' " + box + "/>";
      case "set" -> "<set " + rows + "<element column='x' " + box + "/></set>";
      case "bag" -> "<bag " + rows + "<element column='x' " + box + "/></bag>";
      case "list" -> "<list " +
        rows +
        "<list-index column='i'/><element column='x' " +
        box +
        "/></list>";
      case "mapKey" -> "<map " +
        rows +
        "<map-key column='i' " +
        box +
        "/><element column='x' " +
        text +
        "/></map>";
      case "mapValue" -> "<map " +
        rows +
        "<map-key column='i' " +
        text +
        "/><element column='x' " +
        box +
        "/></map>";
      default -> "";
    };
    return Thing.mapped(
      "",
      "<id name='id' " +
        (words[0].equals("id") ? box : "type='long'") +
        "/>" +
        (words[2].equals("versioned") ? "<version name='version' type='integer'/>" : "") +
        "<property name='name' type='string'/>" +
        content
    );
  }

  private static String letter() {
    return DICE.oneOf("a", "a", "A", "b", "c");
  }

  private static List<String> steps() {
    List<String> steps = new ArrayList<>();
    for (int i = DICE.between(0, 3); i > 0; i--) {
      steps.add("put:" + letter());
    }
    steps.add(DICE.oneOf("save", "save", "persist"));
    String state = DICE.oneOf("new", "loaded", "loaded", "loaded", "merge", "update");
    boolean isDetached = state.equals("merge") || state.equals("update");
    if (!state.equals("new")) {
      steps.addAll(List.of("commit", "get"));
    }
    if (isDetached) {
      steps.add("commit");
    }
    for (int i = DICE.between(0, 3); i > 0; i--) {
      String change =
        DICE.oneOf("put:", "put:", "remove:", "change:", "change:", "has:") + letter();
      String other = DICE.oneOf("clear", "copy", "rename", "rename", "rival");
      String onSession = isDetached ? other : DICE.oneOf("flush", "flush", "isDirty", "refresh");
      steps.add(DICE.oneOf(change, change, change, other, onSession));
    }
    if (isDetached) {
      steps.add(state);
    }
    if (DICE.between(1, 12) == 1) {
      steps.add("delete");
    }
    steps.add("commit");
    return steps;
  }

  private static List<String> stepsForId() {
    List<String> steps = new ArrayList<>(List.of("create:a", "save", "commit"));
    for (int i = DICE.between(1, 3); i > 0; i--) {
      steps.add("find:" + letter());
      steps.addAll(
        DICE.oneOf(
          List.of(),
          List.of(),
          List.of("rename"),
          List.of("create:" + letter(), "save"),
          List.of("delete")
        )
      );
    }
    steps.add("commit");
    return steps;
  }
}
