import java.io.Serializable;
import java.sql.*;
import java.util.*;
import org.hibernate.engine.SessionImplementor;
import org.hibernate.type.*;
import org.hibernate.usertype.*;

/** A value with one text, and types for it that log each call. All but the first are faulty or odd. */
public final class BoxTypes {

  static final List<String> CALLS = new ArrayList<>();
  static int salt;

  public static class Box implements Serializable {

    String text;

    static Box of(String text) {
      if (text == null) {
        return null;
      }
      Box box = new Box();
      box.text = text;
      return box;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Box box && box.text.equals(text);
    }

    // One bucket, so that a HashSet keeps its order and finds a box that was changed in place.
    @Override
    public int hashCode() {
      return 0;
    }

    @Override
    public String toString() {
      return text;
    }
  }

  public abstract static class Basics {

    boolean same(Box a, Box b) {
      return a.equals(b);
    }

    Box copy(Box box) {
      return box == null ? null : Box.of(box.text);
    }

    String stored(Box box) {
      return box.text;
    }

    public Class<?> returnedClass() {
      return Box.class;
    }

    public boolean isMutable() {
      return true;
    }

    public int hashCode(Object value) {
      return 0;
    }

    public boolean equals(Object a, Object b) {
      CALLS.add(a + "=" + b);
      return a == null || b == null ? a == b : same((Box) a, (Box) b);
    }

    public Object deepCopy(Object value) {
      CALLS.add("c" + value);
      return copy((Box) value);
    }

    public Object nullSafeGet(ResultSet rs, String[] names, Object owner) throws SQLException {
      String text = rs.getString(names[0]);
      Box box = Box.of(text == null ? null : text.substring(0, 1));
      CALLS.add("g" + box);
      return box;
    }

    public void nullSafeSet(PreparedStatement st, Object value, int index) throws SQLException {
      CALLS.add("s" + value);
      st.setString(index, value == null ? null : stored((Box) value));
    }

    public Object replace(Object original, Object target, Object owner) {
      CALLS.add("r" + original);
      return copy((Box) original);
    }
  }

  public static class Plain extends Basics implements UserType {

    public int[] sqlTypes() {
      return new int[] { Types.VARCHAR };
    }

    public Serializable disassemble(Object value) {
      return copy((Box) value);
    }

    public Object assemble(Serializable cached, Object owner) {
      return copy((Box) cached);
    }
  }

  public static class ClaimsImmutable extends Plain {

    public boolean isMutable() {
      return false;
    }
  }

  public static class SharedCopy extends Plain {

    Box copy(Box box) {
      return box;
    }
  }

  public static class Immutable extends SharedCopy {

    public boolean isMutable() {
      return false;
    }
  }

  public static class Identity extends Plain {

    boolean same(Box a, Box b) {
      return a == b;
    }
  }

  public static class IgnoresCase extends Plain {

    boolean same(Box a, Box b) {
      return a.text.equalsIgnoreCase(b.text);
    }
  }

  /** Never stores a value in the same way twice, as an encrypting type does. */
  public static class Salted extends Plain {

    String stored(Box box) {
      return box.text + salt++;
    }
  }

  public static class Composite extends Basics implements CompositeUserType {

    public String[] getPropertyNames() {
      return new String[] { "text" };
    }

    public Type[] getPropertyTypes() {
      return new Type[] { StringType.INSTANCE };
    }

    public Object getPropertyValue(Object value, int index) {
      CALLS.add("p" + value);
      return ((Box) value).text;
    }

    public void setPropertyValue(Object value, int index, Object part) {
      ((Box) value).text = (String) part;
    }

    public Object nullSafeGet(
      ResultSet rs,
      String[] names,
      SessionImplementor session,
      Object owner
    ) throws SQLException {
      return nullSafeGet(rs, names, owner);
    }

    public void nullSafeSet(
      PreparedStatement st,
      Object value,
      int index,
      SessionImplementor session
    ) throws SQLException {
      nullSafeSet(st, value, index);
    }

    public Serializable disassemble(Object value, SessionImplementor session) {
      return copy((Box) value);
    }

    public Object assemble(Serializable cached, SessionImplementor session, Object owner) {
      return copy((Box) cached);
    }

    public Object replace(
      Object original,
      Object target,
      SessionImplementor session,
      Object owner
    ) {
      return replace(original, target, owner);
    }
  }
}
