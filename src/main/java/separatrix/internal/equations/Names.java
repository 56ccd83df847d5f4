package separatrix.internal.equations;

import java.util.Collection;

/** How names are compared, and what to suggest for one that is not known. */
public final class Names {
  private static final int LONGEST = 40;

  private Names() {}

  /** Returns what two spellings of a name share. Latin letters ignore case, but Ω is not ω. */
  public static String key(String name) {
    char[] letters = name.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      if (letters[i] >= 'A' && letters[i] <= 'Z') {
        letters[i] = Character.toLowerCase(letters[i]);
      }
    }
    return new String(letters);
  }

  static String shortened(String name) {
    return name.length() <= LONGEST ? name : name.substring(0, LONGEST) + "…";
  }

  /** Returns "did you mean x?" for the nearest known name, or else the other advice. */
  static String suggestion(String name, Collection<String> known, String otherwise) {
    String typed = key(shortened(name));
    int least = Math.min(typed.length() - 1, 1 + typed.length() / 4) + 1;
    String advice = otherwise;
    for (String candidate : known) {
      if (Math.abs(candidate.length() - typed.length()) < least) {
        int distance = distance(typed, key(candidate));
        if (distance < least) {
          least = distance;
          advice = "did you mean " + candidate + "?";
        }
      }
    }
    return advice;
  }

  /** Counts the letters to add, drop, change or swap with a neighbour. */
  private static int distance(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int change = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        d[i][j] = Math.min(change, 1 + Math.min(d[i - 1][j], d[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
