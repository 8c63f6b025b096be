import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Writes the manual as HTML with a helptoc.xml, which is all that MATLAB's help browser reads. */
public final class HelpPages {
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());

  /** A row of the README's table of pages, which so also orders the contents. */
  private static final Pattern PAGE = Pattern.compile("(?m)^\\| \\[([^]]+)]\\(docs/(\\w+)\\.md\\)");

  private static final String FRAME =
      """
      <!DOCTYPE html>
      <html lang="en"><head><meta charset="utf-8"><title>%s</title><style>
      body { font-family: sans-serif; max-width: 60em; margin: 1em; }
      table { border-collapse: collapse; }
      td, th { border: 1px solid #ccc; padding: 0.2em 0.5em; }
      pre { background: #f5f5f5; padding: 0.5em; }
      </style></head><body>
      %s</body></html>
      """;

  private HelpPages() {}

  /** Takes the folder to write to. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    String readme = Files.readString(Path.of("README.md"));
    write(
        folder.resolve("index.html"),
        "BlockGTH",
        readme.replaceAll("]\\((?=[A-Z])", "](../").replace("](docs/", "]("));
    StringBuilder items = new StringBuilder();
    for (Matcher page = PAGE.matcher(readme); page.find(); ) {
      String file = page.group(2) + ".html";
      write(
          folder.resolve(file),
          page.group(1),
          Files.readString(Path.of("docs", page.group(2) + ".md")));
      items.append("    <tocitem target=\"" + file + "\">" + page.group(1) + "</tocitem>\n");
    }
    Files.writeString(
        folder.resolve("helptoc.xml"),
        """
        <?xml version="1.0" encoding="utf-8"?>
        <toc version="2.0">
          <tocitem target="index.html">BlockGTH
        %s  </tocitem>
        </toc>
        """
            .formatted(items));
    Files.copy(
        Path.of("docs/truncations.png"),
        folder.resolve("truncations.png"),
        StandardCopyOption.REPLACE_EXISTING);
  }

  private static void write(Path file, String title, String markdown) throws IOException {
    String linked = markdown.replaceAll("]\\((\\w+)\\.md", "]($1.html");
    String body =
        HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .build()
            .render(Parser.builder().extensions(EXTENSIONS).build().parse(linked));
    Files.writeString(file, FRAME.formatted(title, body));
  }
}
