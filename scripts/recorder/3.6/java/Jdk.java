import java.time.ZoneId;
import java.util.*;

/** Records the JDK's currencies and time zone ids, so that the model needs none from the browser. */
public final class Jdk {

  public static void main(String[] args) {
    Map<String, Integer> currencies = new TreeMap<>();
    for (Currency currency : Currency.getAvailableCurrencies())
      currencies.put(currency.getCurrencyCode(), currency.getDefaultFractionDigits());
    Map<String, String> countries = new TreeMap<>();
    for (String country : Locale.getISOCountries()) {
      Currency currency = Currency.getInstance(new Locale("", country));
      countries.put(country, currency == null ? null : currency.getCurrencyCode());
    }
    List<String> zones = Arrays.stream(TimeZone.getAvailableIDs())
      .filter(id -> !id.startsWith("SystemV/"))
      .sorted()
      .toList();
    System.out.println(
      Json.GSON.toJson(
        Json.object(
          "currencies",
          currencies,
          "countries",
          countries,
          "zones",
          zones,
          "shortZones",
          new TreeMap<>(ZoneId.SHORT_IDS)
        )
      )
    );
  }
}
