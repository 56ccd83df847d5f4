package separatrix.internal.plot;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.Base64;
import java.util.StringJoiner;

/** Stills as SVG, whose text stays text that an editor can change. */
final class Svg {
  private Svg() {}

  static String of(Chart chart) {
    String width = numbers(chart.frame().width());
    String height = numbers(chart.frame().height());
    StringBuilder svg = new StringBuilder();
    svg.append(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" \
        width="%spt" height="%spt" viewBox="0 0 %s %s" font-family="%s" fill="%s" \
        stroke-linecap="round" stroke-linejoin="round" xml:space="preserve">
        <rect width="100%%" height="100%%" fill="#ffffff"/>
        """
            .formatted(width, height, width, height, Typeface.FAMILY, Colors.hex(Colors.BLACK)));
    for (Ink ink : Canvas.draw(chart, Png.PRINT)) {
      svg.append(element(ink)).append('\n');
    }
    return svg.append("</svg>\n").toString();
  }

  private static String element(Ink ink) {
    if (ink instanceof Ink.Stroke stroke) {
      float[] dashes = stroke.dashes();
      return "<path d=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%s\"%s/>"
          .formatted(
              path(stroke.shape()),
              Colors.hex(stroke.color()),
              numbers(stroke.width()),
              dashes.length == 0
                  ? ""
                  : " stroke-dasharray=\"" + numbers(dashes[0], dashes[1]) + "\"");
    }
    if (ink instanceof Ink.Fill fill) {
      return "<path d=\"%s\" fill=\"%s\"/>".formatted(path(fill.shape()), Colors.hex(fill.color()));
    }
    if (ink instanceof Ink.Run run) {
      double[] matrix = new double[6];
      run.place().getMatrix(matrix);
      return "<text transform=\"matrix(%s)\" font-size=\"%s\">%s</text>"
          .formatted(numbers(matrix), numbers(run.size()), Html.escape(run.text()));
    }
    Ink.Pixels pixels = (Ink.Pixels) ink;
    Rectangle2D place = pixels.place();
    return "<image x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" preserveAspectRatio=\"none\" xlink:href=\"data:image/png;base64,%s\"/>"
        .formatted(
            numbers(place.getX()),
            numbers(place.getY()),
            numbers(place.getWidth()),
            numbers(place.getHeight()),
            Base64.getEncoder().encodeToString(Png.encode(pixels.image(), Png.PRINT)));
  }

  private static String path(Shape shape) {
    StringBuilder path = new StringBuilder();
    double[] p = new double[6];
    for (PathIterator pieces = shape.getPathIterator(null); !pieces.isDone(); pieces.next()) {
      path.append(
          switch (pieces.currentSegment(p)) {
            case PathIterator.SEG_MOVETO -> "M" + numbers(p[0], p[1]);
            case PathIterator.SEG_LINETO -> "L" + numbers(p[0], p[1]);
            case PathIterator.SEG_QUADTO -> "Q" + numbers(p[0], p[1], p[2], p[3]);
            case PathIterator.SEG_CUBICTO -> "C" + numbers(p);
            default -> "Z";
          });
    }
    return path.toString();
  }

  private static String numbers(double... values) {
    StringJoiner text = new StringJoiner(" ");
    for (double value : values) {
      text.add(
          BigDecimal.valueOf(Math.round(value * 1000), 3).stripTrailingZeros().toPlainString());
    }
    return text.toString();
  }
}
