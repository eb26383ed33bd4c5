import java.util.Random;

/** Seeded choices, so that recording again gives the same cases. */
final class Dice {

  private final Random random = new Random(3610);

  /** From `least` to `most`, both included. */
  int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  long anyLong() {
    return random.nextLong();
  }

  @SafeVarargs
  final <T> T oneOf(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  String digits(int count) {
    StringBuilder digits = new StringBuilder();
    while (digits.length() < count) {
      digits.append(random.nextInt(10));
    }
    return digits.toString();
  }
}
