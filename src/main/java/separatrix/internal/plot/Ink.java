package separatrix.internal.plot;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/** What a still is made of, in printer's points from the top left. Every format can draw these. */
sealed interface Ink {
  /** A line with round joins and ends, and with dashes and gaps of these lengths in turn. */
  record Stroke(Shape shape, int color, double width, float[] dashes) implements Ink {}

  record Fill(Shape shape, int color) implements Ink {}

  /** Black text in the {@link Typeface}, whose baseline starts at the origin of {@code place}. */
  record Run(String text, double size, AffineTransform place) implements Ink {}

  record Pixels(BufferedImage image, Rectangle2D place) implements Ink {}
}
