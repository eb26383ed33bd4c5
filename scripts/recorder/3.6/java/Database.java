import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.*;
import java.util.*;
import org.hibernate.cfg.Configuration;
import org.hibernate.connection.ConnectionProvider;

/**
 * A database that logs each executed statement with its parameters: H2 in memory, or a new schema
 * on the PostgreSQL server that the system property "postgresql" names.
 */
public final class Database implements ConnectionProvider {

  static final List<Object> LOG = new ArrayList<>();

  private static final String SERVER = System.getProperty("postgresql");

  static Configuration configure(Configuration configuration) {
    return configuration
      .setProperty(
        "hibernate.dialect",
        "org.hibernate.dialect." + (SERVER == null ? "H2Dialect" : "PostgreSQLDialect")
      )
      .setProperty("hibernate.connection.provider_class", Database.class.getName())
      .setProperty("hibernate.jdbc.batch_size", "0")
      .setProperty("hibernate.cache.use_second_level_cache", "false")
      .setProperty("hibernate.hbm2ddl.auto", "create");
  }

  // LEGACY lets an identity column take the explicit null that 3.6 inserts.
  private final String url =
    "jdbc:h2:mem:" + UUID.randomUUID() + ";MODE=LEGACY;DB_CLOSE_DELAY=-1;DEFAULT_NULL_ORDERING=LOW";

  private final String schema = "s" + UUID.randomUUID().toString().replace("-", "");

  private Connection open() throws SQLException {
    if (SERVER == null) {
      return DriverManager.getConnection(url);
    }
    Connection connection = DriverManager.getConnection(SERVER + "&currentSchema=" + schema);
    connection.createStatement().execute("create schema if not exists " + schema);
    return connection;
  }

  @Override
  public Connection getConnection() throws SQLException {
    Connection connection = open();
    return (Connection) Proxy.newProxyInstance(
      getClass().getClassLoader(),
      new Class<?>[] { Connection.class },
      (self, method, args) -> {
        Object result = call(connection, method, args);
        return result instanceof PreparedStatement statement
          ? logged(statement, (String) args[0])
          : result;
      }
    );
  }

  private static Object logged(PreparedStatement statement, String sql) {
    Map<Integer, String> parameters = new TreeMap<>();
    return Proxy.newProxyInstance(
      Database.class.getClassLoader(),
      new Class<?>[] { PreparedStatement.class },
      (self, method, args) -> {
        String name = method.getName();
        if (name.startsWith("set") && args.length >= 2) parameters.put(
          (int) args[0],
          name.equals("setNull") ? null : Literals.format(args[1])
        );
        if (name.startsWith("execute")) LOG.add(
          Json.object("sql", sql, "parameters", new ArrayList<>(parameters.values()))
        );
        return call(statement, method, args);
      }
    );
  }

  private static Object call(Object target, Method method, Object[] args) throws Throwable {
    try {
      return method.invoke(target, args);
    } catch (InvocationTargetException wrapped) {
      throw wrapped.getCause();
    }
  }

  @Override
  public void closeConnection(Connection connection) throws SQLException {
    connection.close();
  }

  @Override
  public void configure(Properties properties) {}

  @Override
  public void close() {}

  @Override
  public boolean supportsAggressiveRelease() {
    return false;
  }
}
