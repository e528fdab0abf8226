package org.orbitherm.exchange;

import java.util.Random;

/** Spoils a text as an accident would. */
final class Damage {
  private Damage() {}

  /** Cuts the text short, or replaces a few characters by one of the given ones. */
  static String to(String text, String characters, Random random) {
    int at = random.nextInt(text.length());
    if (random.nextInt(5) == 0) {
      return text.substring(0, at);
    }
    return text.substring(0, at)
        + characters.charAt(random.nextInt(characters.length()))
        + text.substring(Math.min(text.length(), at + random.nextInt(6)));
  }
}
