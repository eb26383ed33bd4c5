import java.math.BigDecimal;
import java.util.*;

/** The classes that model.hbm.xml maps. */
public final class Model {

  public static class Money implements java.io.Serializable {

    BigDecimal amount;
    Currency currency;

    static Money of(String amount, String currency) {
      Money money = new Money();
      money.amount = amount == null ? null : new BigDecimal(amount);
      money.currency = currency == null ? null : Currency.getInstance(currency);
      return money;
    }

    @Override
    public String toString() {
      return amount + " " + currency;
    }
  }

  public static class Address {

    String street;
    String city;

    @Override
    public boolean equals(Object other) {
      return (
        other instanceof Address a &&
        Objects.equals(street, a.street) &&
        Objects.equals(city, a.city)
      );
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  public static class Product {

    Long id;
    String sku;
    Money price;
    Boolean active;
    Date released;
    Address origin;
    Set<String> tags = new LinkedHashSet<>();
    List<String> notes = new ArrayList<>();
  }

  public static class User {

    Long id;
    String name;
  }

  public static class Group {

    Long id;
    String name;
    Set<Membership> memberships = new LinkedHashSet<>();
  }

  public static class Membership {

    Long id;
    User user;
    Group group;
  }
}
