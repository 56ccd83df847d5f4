package separatrix.internal.plot;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * Reduces an image to 256 colours, which makes its PNG a third of the size. The group of colours
 * with the most variance is split at its mean, until there are that many groups.
 */
final class Palette {
  private static final int SIZE = 256;
  private static final int CELLS = 1 << 18;

  /** Cells of colour space, with the channel along which they spread most. */
  private record Group(int[] cells, int mean, int shift, double variance) {}

  /** For each cell, of six bits a channel, the number of its pixels and its lightest colour. */
  private final int[] counts = new int[CELLS];

  private final int[] colors = new int[CELLS];

  private Palette() {}

  /** Takes an image of {@link BufferedImage#TYPE_INT_RGB}. */
  static BufferedImage reduce(BufferedImage image) {
    int width = image.getWidth();
    int height = image.getHeight();
    int[] pixels = (int[]) image.getRaster().getDataElements(0, 0, width, height, null);
    Palette palette = new Palette();
    int[] cells = new int[CELLS];
    int used = 0;
    for (int pixel : pixels) {
      int cell = cell(pixel);
      if (palette.counts[cell]++ == 0) {
        cells[used++] = cell;
      }
      palette.colors[cell] = Math.max(palette.colors[cell], pixel & Colors.WHITE);
    }
    int[] means = new int[SIZE];
    byte[] entries = new byte[CELLS];
    int entry = 0;
    for (Group group : palette.split(Arrays.copyOf(cells, used))) {
      means[entry] = group.mean();
      for (int cell : group.cells()) {
        entries[cell] = (byte) entry;
      }
      entry++;
    }
    byte[] indices = new byte[pixels.length];
    for (int i = 0; i < pixels.length; i++) {
      indices[i] = entries[cell(pixels[i])];
    }
    IndexColorModel model = new IndexColorModel(8, SIZE, means, 0, false, -1, DataBuffer.TYPE_BYTE);
    BufferedImage reduced =
        new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, model);
    reduced.getRaster().setDataElements(0, 0, width, height, indices);
    return reduced;
  }

  private static int cell(int rgb) {
    return ((rgb >> 6) & 0x3f000) | ((rgb >> 4) & 0xfc0) | ((rgb >> 2) & 0x3f);
  }

  private Iterable<Group> split(int[] cells) {
    PriorityQueue<Group> groups =
        new PriorityQueue<>(Comparator.comparingDouble(Group::variance).reversed());
    groups.add(group(cells));
    while (groups.size() < SIZE && groups.element().variance() > 0) {
      Group widest = groups.remove();
      int shift = widest.shift();
      int top =
          Arrays.stream(widest.cells())
              .map(cell -> (colors[cell] >> shift) & 255)
              .max()
              .orElseThrow();
      int middle = Math.min(top - 1, (widest.mean() >> shift) & 255);
      groups.add(
          group(
              Arrays.stream(widest.cells())
                  .filter(cell -> ((colors[cell] >> shift) & 255) <= middle)
                  .toArray()));
      groups.add(
          group(
              Arrays.stream(widest.cells())
                  .filter(cell -> ((colors[cell] >> shift) & 255) > middle)
                  .toArray()));
    }
    return groups;
  }

  private Group group(int[] cells) {
    int mean = 0;
    int widest = 0;
    double most = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      double count = 0;
      double sum = 0;
      double squares = 0;
      for (int cell : cells) {
        double value = (colors[cell] >> shift) & 255;
        count += counts[cell];
        sum += counts[cell] * value;
        squares += counts[cell] * value * value;
      }
      mean |= (int) Math.round(sum / count) << shift;
      double variance = squares - sum / count * sum;
      if (variance > most) {
        most = variance;
        widest = shift;
      }
    }
    return new Group(cells, mean, widest, most);
  }
}
