package separatrix.internal.cluster;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a cluster listens: on this port for workers that join, and on the next for their work. */
record Address(InetAddress host, int port) {
  static final int PORT = 47500;
  private static final Pattern FORM = Pattern.compile("([\\w.-]+|\\[[\\w:.%]+])(?::(\\d{1,5}))?");

  static Address parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    int port =
        !parts.matches() ? 0 : parts.group(2) == null ? PORT : Integer.parseInt(parts.group(2));
    if (port < 1024 || port > 65534) {
      throw new IllegalArgumentException(
          "\"%s\" is no address; give a host, or host:port with a port from 1024 to 65534"
              .formatted(text));
    }
    try {
      return new Address(InetAddress.getByName(parts.group(1)), port);
    } catch (UnknownHostException e) {
      throw new IllegalArgumentException(
          "there is no host " + parts.group(1) + "; check its name, or give its IP address", e);
    }
  }

  @Override
  public String toString() {
    String numbers = host.getHostAddress();
    return (host instanceof Inet6Address ? "[" + numbers + "]" : numbers) + ":" + port;
  }
}
