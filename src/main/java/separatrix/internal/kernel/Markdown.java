package separatrix.internal.kernel;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import separatrix.internal.plot.Bundle;
import separatrix.internal.plot.Html;

/** Turns a text cell into HTML, with its formulas marked and its pictures embedded. */
final class Markdown extends AbstractVisitor {
  private static final List<Extension> TABLES = List.of(TablesExtension.create());

  /** Code and escapes, which hold no formula, or else a formula. */
  private static final Pattern FORMULA =
      Pattern.compile(
          "(?s)(`+).*?\\1|\\\\[\\\\$]|(?<tex>\\$\\$.+?\\$\\$"
              + "|\\\\begin\\{(?<env>[a-z]+\\*?)\\}.*?\\\\end\\{\\k<env>\\}"
              + "|\\$(?:[^$\\\\\\n]++|\\\\.|\\n(?!\\s*\\n))++\\$)");

  /** Characters for private use, which stand in for a formula while the rest is parsed. */
  private static final Pattern STAND_IN = Pattern.compile("\uE000(\\d+)\uE001");

  private static final Pattern HARMLESS_TAG =
      Pattern.compile(
          "&lt;(/?(?:b|br|center|code|details|em|hr|i|kbd|p|small|strong|sub|summary|sup|u))\\s*/?&gt;");

  private final Notebook.Cell cell;
  private final Path notebook;

  private Markdown(Notebook.Cell cell, Path notebook) {
    this.cell = cell;
    this.notebook = notebook;
  }

  static String html(Notebook.Cell cell, Path notebook) {
    List<String> formulas = new ArrayList<>();
    Matcher found = FORMULA.matcher(cell.source().replace("\uE000", ""));
    String text =
        found.replaceAll(
            match -> {
              if (found.group("tex") == null) {
                return Matcher.quoteReplacement(match.group());
              }
              formulas.add(match.group());
              return "\uE000" + (formulas.size() - 1) + "\uE001";
            });
    Node document = Parser.builder().extensions(TABLES).build().parse(text);
    document.accept(new Markdown(cell, notebook));
    String html =
        HtmlRenderer.builder().extensions(TABLES).sanitizeUrls(true).build().render(document);
    return STAND_IN
        .matcher(html)
        .replaceAll(
            standIn -> {
              String tex = Html.escape(formulas.get(Integer.parseInt(standIn.group(1))));
              boolean inTag =
                  html.lastIndexOf('<', standIn.start()) > html.lastIndexOf('>', standIn.start());
              return Matcher.quoteReplacement(
                  inTag ? tex : "<span class=\"" + Bundle.FORMULA + "\">" + tex + "</span>");
            });
  }

  @Override
  public void visit(HtmlInline tag) {
    tag.setLiteral(harmless(tag.getLiteral()));
  }

  @Override
  public void visit(HtmlBlock block) {
    block.setLiteral(harmless(block.getLiteral()));
  }

  @Override
  public void visit(Image image) {
    image.setDestination(embedded(image.getDestination()));
  }

  /** Keeps the tags of plain formatting, and shows all others as text. */
  private static String harmless(String html) {
    return HARMLESS_TAG
        .matcher(Html.escape(html.replaceAll("(?s)<!--.*?-->", "")))
        .replaceAll("<$1>");
  }

  private String embedded(String address) {
    String name = address.replaceFirst("^attachment:", "");
    JsonObject attached = Notebook.object(Notebook.object(cell.json(), "attachments"), name);
    if (!attached.isEmpty()) {
      String type = attached.keySet().iterator().next();
      return "data:" + type + ";base64," + Notebook.text(attached.get(type)).replace("\n", "");
    }
    String type = URLConnection.guessContentTypeFromName(address);
    if (type == null || !type.startsWith("image/")) {
      return address;
    }
    try {
      byte[] picture = Files.readAllBytes(notebook.resolveSibling(address.replace("%20", " ")));
      return "data:" + type + ";base64," + Base64.getEncoder().encodeToString(picture);
    } catch (IOException | InvalidPathException notHere) {
      return address;
    }
  }
}
