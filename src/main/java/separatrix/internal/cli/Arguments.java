package separatrix.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The words after a command, which are used up as they are asked for. */
final class Arguments {
  private final String command;
  private final List<String> words;

  Arguments(String command, List<String> words) {
    this.command = command;
    this.words = new ArrayList<>(words);
  }

  /** Takes {@code --name value} or {@code --name=value}. */
  Optional<String> option(String name) {
    for (int i = 0; i < words.size(); i++) {
      if (words.get(i).startsWith(name + "=")) {
        return Optional.of(words.remove(i).substring(name.length() + 1));
      }
      if (words.get(i).equals(name)) {
        if (i + 1 == words.size()) {
          throw misuse("needs a value after " + name);
        }
        words.remove(i);
        return Optional.of(words.remove(i));
      }
    }
    return Optional.empty();
  }

  /** Takes the one word that is left once the options have been taken. */
  String only(String what) {
    String word =
        words.stream()
            .filter(each -> each.equals("-") || !each.startsWith("-"))
            .findFirst()
            .orElseThrow(() -> misuse("needs " + what));
    words.remove(word);
    end();
    return word;
  }

  /** Checks that no word is left. */
  void end() {
    if (!words.isEmpty()) {
      throw misuse("does not take " + words.get(0));
    }
  }

  private IllegalArgumentException misuse(String fault) {
    return new IllegalArgumentException(command + " " + fault + "; see separatrix --help");
  }
}
