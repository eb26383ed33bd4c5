import java.util.*;
import org.hibernate.*;
import org.hibernate.cfg.Configuration;

/** The classes that library.hbm.xml maps, and the rows that every recording of it starts from. */
public final class Library {

  public static class Name {

    String first, last;
  }

  public static class Contact {

    Name name;
    String phone;
  }

  public static class Genre {

    Long id;
    String name;
  }

  public static class Chapter {

    Long id;
    String title;
  }

  public static class Review {

    Long id;
    String text;
    Author author;
    Book book;
  }

  public static class Node {

    Long id;
    String name;
    Node next;
  }

  public static class Token {

    UUID id;
    Byte[] bytes;
    Date seen;
  }

  public static class Author {

    Long id;
    String name, email;
    Contact contact;
    List<String> aliases = new ArrayList<>();
    Map<String, Model.Money> fees = new LinkedHashMap<>();
    Set<Model.Address> homes = new LinkedHashSet<>();
    Set<Book> books = new LinkedHashSet<>();
  }

  public static class Book {

    Long id;
    String title;
    Set<Genre> genres = new LinkedHashSet<>();
    List<Chapter> chapters = new ArrayList<>();
    List<Review> reviews = new ArrayList<>();
  }

  static Author author(long id, String name) {
    var a = new Author();
    a.id = id;
    a.name = name;
    a.email = name + "@example.org";
    return a;
  }

  static Book book(long id, String title) {
    var b = new Book();
    b.id = id;
    b.title = title;
    return b;
  }

  static Chapter chapter(long id, String title) {
    var c = new Chapter();
    c.id = id;
    c.title = title;
    return c;
  }

  static Genre genre(Long id, String name) {
    var g = new Genre();
    g.id = id;
    g.name = name;
    return g;
  }

  static Review review(String text, Author author, Book book) {
    var r = new Review();
    r.text = text;
    r.author = author;
    r.book = book;
    return r;
  }

  static Node node(long id, String name, Node next) {
    var n = new Node();
    n.id = id;
    n.name = name;
    n.next = next;
    return n;
  }

  static Model.Address home(String street, String city) {
    var h = new Model.Address();
    h.street = street;
    h.city = city;
    return h;
  }

  static Token token(long id, Byte[] bytes) {
    var t = new Token();
    t.id = new UUID(0, id);
    t.bytes = bytes;
    t.seen = new Date(0);
    return t;
  }

  static SessionFactory open() {
    Configuration configuration = Database.configure(new Configuration());
    configuration.registerTypeOverride(new MoneyTypes.Composite(), new String[] { "money" });
    SessionFactory factory = configuration.addResource("library.hbm.xml").buildSessionFactory();
    Session session = factory.openSession();
    session.beginTransaction();
    Genre crime = genre(null, "crime");
    session.save(crime);
    session.save(genre(null, "poetry"));
    Book first = book(1, "First");
    first.genres.add(crime);
    first.chapters.addAll(List.of(chapter(1, "a"), chapter(2, "b"), chapter(3, "c")));
    Author ann = author(1, "ann");
    ann.contact = new Contact();
    ann.contact.name = new Name();
    ann.contact.name.first = "Ann";
    ann.contact.name.last = "Lee";
    ann.aliases.addAll(List.of("x", "x", "y"));
    ann.fees.put("talk", Model.Money.of("10.00", "EUR"));
    ann.homes.addAll(List.of(home("1 Main St", "Oslo"), home("2 Side St", null)));
    ann.books.addAll(List.of(first, book(2, "Second")));
    Author bob = author(2, "bob");
    session.save(ann);
    session.save(bob);
    session.save(review("good", bob, first));
    Node one = node(1, "one", null);
    one.next = node(2, "two", one);
    session.save(one);
    session.save(node(3, "alone", null));
    session.save(token(1, new Byte[] { 1 }));
    session.save(token(2, null));
    session.getTransaction().commit();
    session.close();
    return factory;
  }
}
