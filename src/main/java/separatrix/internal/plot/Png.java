package separatrix.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Stills as PNG. Resolutions are in pixels to a printer's point. */
final class Png {
  static final double SCREEN = 2.2;
  static final double PRINT = 300 / 72.0;

  private Png() {}

  static byte[] of(Chart chart, double resolution) {
    List<Ink> inks = Canvas.draw(chart, resolution);
    int width = (int) Math.round(chart.frame().width() * resolution);
    int height = (int) Math.round(chart.frame().height() * resolution);
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, width, height);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(resolution, resolution);
    for (Ink ink : inks) {
      paint(graphics, ink);
    }
    graphics.dispose();
    // A notebook holds each still twice, so there size counts for more than the last shade.
    return encode(resolution < PRINT ? Palette.reduce(image) : image, resolution);
  }

  private static void paint(Graphics2D graphics, Ink ink) {
    if (ink instanceof Ink.Stroke stroke) {
      float[] dashes = stroke.dashes().length == 0 ? null : stroke.dashes();
      graphics.setColor(new Color(stroke.color()));
      graphics.setStroke(
          new BasicStroke(
              (float) stroke.width(), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, 0));
      graphics.draw(stroke.shape());
    } else if (ink instanceof Ink.Fill fill) {
      graphics.setColor(new Color(fill.color()));
      graphics.fill(fill.shape());
    } else if (ink instanceof Ink.Run run) {
      graphics.setColor(new Color(Colors.BLACK));
      AffineTransform pen = new AffineTransform(run.place());
      pen.scale(run.size(), run.size());
      for (int code : run.text().codePoints().toArray()) {
        graphics.fill(pen.createTransformedShape(Typeface.glyph(code).outline()));
        pen.translate(Typeface.glyph(code).advance(), 0);
      }
    } else if (ink instanceof Ink.Pixels pixels) {
      BufferedImage image = pixels.image();
      AffineTransform place =
          AffineTransform.getTranslateInstance(pixels.place().getX(), pixels.place().getY());
      place.scale(
          pixels.place().getWidth() / image.getWidth(),
          pixels.place().getHeight() / image.getHeight());
      graphics.drawImage(image, place, null);
    }
  }

  static byte[] encode(BufferedImage image, double resolution) {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageWriteParam parameters = writer.getDefaultWriteParam();
      parameters.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      parameters.setCompressionQuality(0.25f);
      IIOMetadata metadata =
          writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), parameters);
      IIOMetadataNode size = new IIOMetadataNode("pHYs");
      String perMetre = Long.toString(Math.round(resolution * 72 / 0.0254));
      size.setAttribute("pixelsPerUnitXAxis", perMetre);
      size.setAttribute("pixelsPerUnitYAxis", perMetre);
      size.setAttribute("unitSpecifier", "meter");
      IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
      root.appendChild(size);
      metadata.mergeTree(metadata.getNativeMetadataFormatName(), root);
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, metadata), parameters);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }
}
