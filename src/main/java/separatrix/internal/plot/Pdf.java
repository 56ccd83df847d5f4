package separatrix.internal.plot;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.util.Matrix;

/** Stills as PDF, with the typeface embedded. */
record Pdf(PDDocument document, PDPageContentStream page, PDFont font) {
  private static final int ROUND = 1;

  static byte[] of(Chart chart) {
    float height = (float) chart.frame().height();
    try (PDDocument document = new PDDocument()) {
      PDPage sheet = new PDPage(new PDRectangle((float) chart.frame().width(), height));
      document.addPage(sheet);
      document.getDocumentInformation().setTitle(chart.toString());
      document.getDocumentInformation().setCreator("Separatrix");
      try (PDPageContentStream page = new PDPageContentStream(document, sheet)) {
        page.transform(new Matrix(1, 0, 0, -1, 0, height));
        page.setLineCapStyle(ROUND);
        page.setLineJoinStyle(ROUND);
        Pdf pdf =
            new Pdf(
                document,
                page,
                PDType0Font.load(document, new ByteArrayInputStream(Typeface.file())));
        for (Ink ink : Canvas.draw(chart, Png.PRINT)) {
          pdf.paint(ink);
        }
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes);
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void paint(Ink ink) throws IOException {
    if (ink instanceof Ink.Stroke stroke) {
      page.setStrokingColor(color(stroke.color()));
      page.setLineWidth((float) stroke.width());
      page.setLineDashPattern(stroke.dashes(), 0);
      if (path(stroke.shape())) {
        page.stroke();
      }
    } else if (ink instanceof Ink.Fill fill) {
      page.setNonStrokingColor(color(fill.color()));
      if (path(fill.shape())) {
        page.fill();
      }
    } else if (ink instanceof Ink.Run run) {
      AffineTransform upright = new AffineTransform(run.place());
      upright.scale(1, -1);
      page.setNonStrokingColor(color(Colors.BLACK));
      page.beginText();
      page.setFont(font, (float) run.size());
      page.setTextMatrix(new Matrix(upright));
      page.showText(run.text());
      page.endText();
    } else if (ink instanceof Ink.Pixels pixels) {
      Rectangle2D at = pixels.place();
      page.drawImage(
          LosslessFactory.createFromImage(document, pixels.image()),
          new Matrix(
              new AffineTransform(at.getWidth(), 0, 0, -at.getHeight(), at.getX(), at.getMaxY())));
    }
  }

  /** Lays down a path, and tells whether it has any piece. */
  private boolean path(Shape shape) throws IOException {
    float[] p = new float[6];
    boolean any = false;
    for (PathIterator pieces = shape.getPathIterator(null, 0.01); !pieces.isDone(); pieces.next()) {
      switch (pieces.currentSegment(p)) {
        case PathIterator.SEG_MOVETO -> page.moveTo(p[0], p[1]);
        case PathIterator.SEG_LINETO -> page.lineTo(p[0], p[1]);
        default -> page.closePath();
      }
      any = true;
    }
    return any;
  }

  private static PDColor color(int rgb) {
    float[] parts = {(rgb >> 16) / 255f, ((rgb >> 8) & 255) / 255f, (rgb & 255) / 255f};
    return new PDColor(parts, PDDeviceRGB.INSTANCE);
  }
}
