import java.lang.reflect.*;
import java.math.*;
import java.net.URL;
import java.sql.Timestamp;
import java.util.*;

/**
 * Runs a list of calls on a class of the JDK. The first call makes the object, and the others are
 * made on it. An argument is an int, or text whose first letter says what it stands for.
 */
final class Calls {

  /** What each call returned, then the object as it is at the end. An exception ends the list. */
  static List<String> run(Class<?> javaClass, List<List<Object>> calls) throws Exception {
    List<String> results = new ArrayList<>();
    try {
      Object subject = call(javaClass, null, calls.get(0));
      for (List<Object> call : calls.subList(1, calls.size())) {
        Object result = call(javaClass, subject, call);
        if (result != null) {
          results.add(format(result));
        }
      }
      // A BigDecimal never changes, and its text is in the first call already.
      if (javaClass != BigDecimal.class || calls.size() == 1) {
        results.add(format(subject));
      }
    } catch (InvocationTargetException failure) {
      results.add(failure.getCause().getClass().getSimpleName());
    }
    return results;
  }

  private static Object call(Class<?> javaClass, Object subject, List<Object> call)
    throws Exception {
    Object[] arguments = call.stream().skip(1).map(Calls::argument).toArray();
    String name = (String) call.get(0);
    if (name.equals("new")) {
      return ((Constructor<?>) fitting(javaClass.getConstructors(), null, arguments)).newInstance(
        arguments
      );
    }
    return ((Method) fitting(javaClass.getMethods(), name, arguments)).invoke(subject, arguments);
  }

  private static Executable fitting(Executable[] candidates, String name, Object[] arguments) {
    for (Executable candidate : candidates) {
      Class<?>[] types = candidate.getParameterTypes();
      boolean fits =
        (name == null || candidate.getName().equals(name)) &&
        !candidate.isSynthetic() &&
        types.length == arguments.length;
      for (int i = 0; fits && i < types.length; i++) {
        fits = java.lang.invoke.MethodType.methodType(types[i])
          .wrap()
          .returnType()
          .isInstance(arguments[i]);
      }
      if (fits) {
        return candidate;
      }
    }
    throw new IllegalArgumentException("nothing fits " + name + Arrays.toString(arguments));
  }

  private static Object argument(Object given) {
    if (!(given instanceof String tagged)) {
      return given;
    }
    String text = tagged.substring(1);
    return switch (tagged.charAt(0)) {
      case 's' -> text;
      case 'd' -> new BigDecimal(text);
      case 'l' -> Long.valueOf(text);
      case 'f' -> Double.valueOf(text);
      case 'r' -> RoundingMode.valueOf(text);
      case 'z' -> TimeZone.getTimeZone(text);
      case 't' -> Timestamp.valueOf(text);
      case 'u' -> UUID.fromString(text);
      case 'c' -> new Locale("en", text);
      default -> throw new IllegalArgumentException(tagged);
    };
  }

  private static String format(Object value) {
    if (value instanceof Calendar calendar) {
      return String.valueOf(calendar.getTimeInMillis());
    }
    return value.toString();
  }
}
