import java.math.BigDecimal;
import java.util.*;
import java.util.function.Consumer;
import org.hibernate.*;

/** Records the writes that one unit of work causes, or the exception that ends it. */
public final class Sessions {

  private static final List<Object> RECORDS = new ArrayList<>();

  public static void main(String[] args) {
    for (Object type : List.of(
      new MoneyTypes.Plain(),
      new MoneyTypes.Composite(),
      new MoneyTypes.SharedCopy(),
      new MoneyTypes.IdentityEquals(),
      new MoneyTypes.ClaimsImmutable()
    )) {
      record("load product 1 and change nothing", type, s -> lamp(s));
      record(
        "set price.amount to 25.00 in place",
        type,
        s -> lamp(s).price.amount = new BigDecimal("25.00")
      );
      record(
        "replace price by a new 19.9 EUR",
        type,
        s -> lamp(s).price = Model.Money.of("19.9", "EUR")
      );
      record("set price to null", type, s -> lamp(s).price = null);
    }
    record("save product 8 with 5.00 and no currency", s ->
      s.save(Shop.product(8, "half", Model.Money.of("5.00", null), true))
    );
    record("save product 8, then change its sku before the flush", s -> {
      Model.Product product = Shop.product(8, "draft", null, true);
      s.save(product);
      product.sku = "final";
    });
    record("save product 8 with a null sku", s -> s.save(Shop.product(8, null, null, true)));
    record("save product 8 with the sku of product 1", s ->
      s.save(Shop.product(8, "lamp", null, true))
    );
    record("load product 1, then save another object with id 1", s -> {
      lamp(s);
      s.save(Shop.product(1, "twin", null, true));
    });
    record("change sku and change it back", s -> {
      lamp(s).sku = "x";
      lamp(s).sku = "lamp";
    });
    record("move released one second on in place", s ->
      lamp(s).released.setTime(lamp(s).released.getTime() + 1000)
    );
    record("set origin.city to Bergen in place", s -> lamp(s).origin.city = "Bergen");
    record("set origin to null", s -> lamp(s).origin = null);
    record(
      "give product 2 an origin whose fields are all null",
      s -> ((Model.Product) s.get(Model.Product.class, 2L)).origin = new Model.Address()
    );
    record("add tag sale", s -> lamp(s).tags.add("sale"));
    record("add tag home again", s -> lamp(s).tags.add("home"));
    record("remove tag home", s -> lamp(s).tags.remove("home"));
    record("clear tags", s -> lamp(s).tags.clear());
    record("replace tags by a new set of home", s -> lamp(s).tags = new HashSet<>(Set.of("home")));
    record("append note d", s -> lamp(s).notes.add("d"));
    record("remove the first note", s -> lamp(s).notes.remove(0));
    record(
      "give product 2 the tags collection of product 1",
      s -> ((Model.Product) s.get(Model.Product.class, 2L)).tags = lamp(s).tags
    );
    record("delete product 1", s -> s.delete(lamp(s)));
    record("evict product 1, then change its sku", s -> {
      Model.Product lamp = lamp(s);
      s.evict(lamp);
      lamp.sku = "x";
    });
    record("change the id of product 1", s -> lamp(s).id = 9L);
    record("change sku, then query products", s -> {
      lamp(s).sku = "x";
      s.createQuery("from Product").list();
      lamp(s).sku = "y";
    });
    record("remove membership 1 from its group", s -> group(s).memberships.clear());
    record("delete membership 1 while its group still holds it", s ->
      s.delete(group(s).memberships.iterator().next())
    );
    record("delete group 1", s -> s.delete(group(s)));
    record("delete user 1 while a membership refers to it", s ->
      s.delete(s.get(Model.User.class, 1L))
    );
    record(
      "point membership 1 at an unsaved user",
      s -> group(s).memberships.iterator().next().user = new Model.User()
    );
    Json.print(RECORDS);
  }

  private static Model.Product lamp(Session session) {
    return (Model.Product) session.get(Model.Product.class, 1L);
  }

  private static Model.Group group(Session session) {
    return (Model.Group) session.get(Model.Group.class, 1L);
  }

  private static void record(String scenario, Consumer<Session> work) {
    record(scenario, new MoneyTypes.Composite(), work);
  }

  private static void record(String scenario, Object moneyType, Consumer<Session> work) {
    RECORDS.add(
      run(
        Shop.open(moneyType),
        work,
        Json.object("scenario", scenario, "moneyType", moneyType.getClass().getSimpleName())
      )
    );
  }

  static Object run(SessionFactory factory, Consumer<Session> work, Map<String, Object> record) {
    Session session = factory.openSession();
    Database.LOG.clear();
    try {
      session.beginTransaction();
      work.accept(session);
      session.getTransaction().commit();
      record.put(
        "writes",
        Database.LOG.stream()
          .filter(entry -> !((String) ((Map<?, ?>) entry).get("sql")).startsWith("select"))
          .toList()
      );
    } catch (HibernateException | AssertionFailure failure) {
      record.put("error", failure.getClass().getSimpleName());
    }
    session.close();
    return record;
  }
}
