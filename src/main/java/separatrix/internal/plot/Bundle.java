package separatrix.internal.plot;

import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.imageio.ImageIO;
import separatrix.plot.Plot;
import tech.tablesaw.api.Table;
import tech.tablesaw.plotly.components.Figure;

/**
 * A value as Jupyter shows it.
 *
 * @param data its forms by media type, of which a front end takes the richest that it knows
 */
public record Bundle(Map<String, String> data, Map<String, Object> metadata) {
  public static final String TEXT = "text/plain";
  public static final String HTML = "text/html";
  public static final String PNG = "image/png";

  /** The class of elements that hold TeX between dollar signs. */
  public static final String FORMULA = "separatrix-formula";

  /** The classes that keep MathJax from reading a user's dollar signs as TeX. */
  static final String NO_TEX = "tex2jax_ignore mathjax_ignore";

  private static final int MOST_CHARACTERS = 100_000;

  public static Bundle of(Object value) {
    Bundle bundle = new Bundle(new TreeMap<>(), new TreeMap<>());
    String text = text(value);
    bundle.data.put(
        TEXT, text.length() > MOST_CHARACTERS ? text.substring(0, MOST_CHARACTERS) + "…" : text);
    if (value instanceof RenderedImage image) {
      bundle.data.put(PNG, Base64.getEncoder().encodeToString(png(image)));
    }
    List<String> html = new ArrayList<>();
    for (Displayable.Part part : parts(value)) {
      html.add(bundle.add(part));
    }
    if (!html.isEmpty()) {
      bundle.data.put(HTML, String.join("\n", html));
    }
    return bundle;
  }

  /** Returns a value as a terminal shows it. */
  public static String text(Object value) {
    if (value instanceof Table table) {
      return Excerpt.of(table).text();
    }
    if (value instanceof Figure) {
      return "Figure";
    }
    if (!value.getClass().isArray()) {
      return String.valueOf(value.toString());
    }
    String listed = Arrays.deepToString(new Object[] {value});
    return listed.substring(1, listed.length() - 1);
  }

  private static List<Displayable.Part> parts(Object value) {
    if (value instanceof Plot plot) {
      return List.of(new Displayable.Picture(plot));
    }
    if (value instanceof Figure figure) {
      return List.of(new Displayable.Picture(Figures.plot(figure)));
    }
    if (value instanceof Table table) {
      return List.of(new Displayable.Rows(table));
    }
    return value instanceof Displayable shown ? shown.display() : List.of();
  }

  /** Adds a part's other forms, and returns its HTML. */
  private String add(Displayable.Part part) {
    if (part instanceof Displayable.Text text) {
      return "<div class=\"%s\" style=\"white-space:pre-wrap;margin:.3em 0\">%s</div>"
          .formatted(NO_TEX, Html.escape(text.text()));
    }
    if (part instanceof Displayable.Formula formula) {
      String tex = "$$" + formula.tex() + "$$";
      data.merge("text/latex", tex, (above, below) -> above + "\n" + below);
      return "<div class=\"" + FORMULA + "\">" + Html.escape(tex) + "</div>";
    }
    if (part instanceof Displayable.Rows rows) {
      return Excerpt.of(rows.table()).html();
    }
    Html.Fragment picture = Html.fragment(((Displayable.Picture) part).plot());
    data.putIfAbsent(PNG, Base64.getEncoder().encodeToString(picture.png()));
    metadata.putIfAbsent(
        PNG, new TreeMap<>(Map.of("width", picture.width(), "height", picture.height())));
    return picture.html();
  }

  private static byte[] png(RenderedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      ImageIO.write(image, "png", bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
