import java.util.*;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.Configuration;

/** An entity whose fields hold anything, so that each case can map it in its own way. */
public class Thing {

  Object id;
  Object version;
  Object content;
  Object name;

  static Thing of(Object id, Object content) {
    Thing thing = new Thing();
    thing.id = id;
    thing.content = content;
    return thing;
  }

  /** `body` is what stands inside the class element, and `before` what stands before it. */
  static SessionFactory mapped(String before, String body) {
    String xml = """
    <!DOCTYPE hibernate-mapping PUBLIC "-//Hibernate/Hibernate Mapping DTD 3.0//EN"
      "http://www.hibernate.org/dtd/hibernate-mapping-3.0.dtd">
    <hibernate-mapping default-access="field" default-lazy="false">
      %s<class name="Thing" table="thing">%s</class>
    </hibernate-mapping>
    """.formatted(before, body);
    return Database.configure(new Configuration()).addXML(xml).buildSessionFactory();
  }
}
