package separatrix.internal.plot;

/** Colours as 0xRRGGBB. The named ones stay apart for colour-blind readers (Okabe and Ito). */
public final class Colors {
  /** The first colour of the palette that the chart has not used yet. */
  public static final int NEXT = -1;

  public static final int BLUE = 0x0072b2;
  public static final int RED = 0xd55e00;
  public static final int GREEN = 0x009e73;
  public static final int PURPLE = 0xcc79a7;
  public static final int ORANGE = 0xe69f00;
  public static final int SKY = 0x56b4e9;
  public static final int BLACK = 0x1a1a1a;
  public static final int GREY = 0x8c8c8c;
  public static final int PALE = 0xc9d6e2;
  static final int GRID = 0xe3e3e3;
  static final int WHITE = 0xffffff;

  private static final int[] PALETTE = {BLUE, RED, GREEN, PURPLE, ORANGE, SKY, BLACK, GREY};

  // Lightness rises along each ramp, and none starts so dark that shading would be lost.
  private static final int[][] RAMPS = {
    {0x5546ad, 0x3f72c9, 0x35a0d6, 0x4cc8cc, 0x94e5c2, 0xe0f8d8},
    {0x8c2160, 0xc43c55, 0xe96a45, 0xf89c4f, 0xfdc980, 0xfeeec2},
    {0x54408f, 0x7a62b3, 0x9f88cc, 0xc0afe0, 0xddd3ef, 0xf3eefa}
  };

  private Colors() {}

  static int palette(int index) {
    return PALETTE[index % PALETTE.length];
  }

  /** Returns the colour at a share from 0 to 1 of a ramp, or grey for NaN. */
  static int ramp(int index, double share) {
    if (Double.isNaN(share)) {
      return GREY;
    }
    int[] stops = RAMPS[index % RAMPS.length];
    double place = Math.max(0, Math.min(1, share)) * (stops.length - 1);
    int stop = Math.min((int) place, stops.length - 2);
    return mix(stops[stop], stops[stop + 1], place - stop);
  }

  static int mix(int from, int to, double share) {
    int color = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int a = (from >> shift) & 255;
      color |= (int) (a + share * (((to >> shift) & 255) - a) + 0.5) << shift;
    }
    return color;
  }

  static String hex(int color) {
    return "#".concat(Integer.toHexString(0x1000000 | color).substring(1));
  }
}
