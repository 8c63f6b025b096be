import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Repacks the plain zip as a MATLAB toolbox, in the layout of R2018a, which needs no signature and
 * no release information.
 */
public final class MltbxWriter {
  private static final String ANY_FILE = "application/vnd.mathworks.matlab.filesystemDefault";

  private final String now = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
  private final SortedSet<String> fileEntries = new TreeSet<>();
  private final SortedSet<String> fileTypes = new TreeSet<>();

  /** Sorted by name, which puts [Content_Types].xml first, as in MATLAB's own packages. */
  private final Map<String, byte[]> contents = new TreeMap<>();

  private MltbxWriter() {}

  /** Takes the folder of part templates, the zip's path without extension, version, description. */
  public static void main(String[] args) throws IOException {
    MltbxWriter writer = new MltbxWriter();
    try (ZipFile zip = new ZipFile(args[1] + ".zip")) {
      writer.addFiles(zip);
    }
    writer.addParts(Path.of(args[0]), args[2], args[3]);
    try (ZipOutputStream out =
        new ZipOutputStream(Files.newOutputStream(Path.of(args[1] + ".mltbx")))) {
      for (Map.Entry<String, byte[]> file : writer.contents.entrySet()) {
        out.putNextEntry(sizedEntry(file.getKey(), file.getValue()));
        out.write(file.getValue());
      }
    }
  }

  /** An entry whose sizes are known in advance needs no data descriptor, and MATLAB writes none. */
  private static ZipEntry sizedEntry(String name, byte[] content) throws IOException {
    ZipEntry trial = new ZipEntry(name);
    try (ZipOutputStream nowhere = new ZipOutputStream(OutputStream.nullOutputStream())) {
      nowhere.putNextEntry(trial);
      nowhere.write(content);
    }
    ZipEntry entry = new ZipEntry(name);
    entry.setSize(trial.getSize());
    entry.setCompressedSize(trial.getCompressedSize());
    entry.setCrc(trial.getCrc());
    return entry;
  }

  private void addFiles(ZipFile zip) throws IOException {
    for (ZipEntry entry : Collections.list(zip.entries())) {
      if (!entry.isDirectory()) {
        String name = entry.getName().substring(entry.getName().indexOf('/'));
        contents.put("fsroot" + name, zip.getInputStream(entry).readAllBytes());
        describe(name);
      }
    }
  }

  private void describe(String name) {
    fileEntries.add(
        String.format(
            "  <fileEntry content=\"/fsroot%s\" date=\"%s\" name=\"%s\" permissions=\"010666\""
                + " type=\"File\"/>",
            name, now, name));
    int dot = name.lastIndexOf('.');
    String extension = dot > name.lastIndexOf('/') ? name.substring(dot + 1) : "";
    if (extension.isEmpty() || extension.equals("xml")) {
      fileTypes.add(
          String.format(
              "  <Override PartName=\"/fsroot%s\" ContentType=\"%s\"/>",
              name, extension.isEmpty() ? ANY_FILE : "application/xml"));
    } else if (!extension.equals("m")) {
      fileTypes.add(
          String.format("  <Default Extension=\"%s\" ContentType=\"%s\"/>", extension, ANY_FILE));
    }
  }

  private void addParts(Path folder, String version, String description) throws IOException {
    Map<String, String> values =
        Map.of(
            "now", now,
            "version", version.replaceAll("[^0-9.].*", ""),
            "description", description.replace("&", "&amp;").replace("<", "&lt;"),
            "fileEntries", String.join("\n", fileEntries),
            "fileTypes", String.join("\n", fileTypes));
    List<Path> parts;
    try (Stream<Path> all = Files.walk(folder)) {
      parts = all.filter(Files::isRegularFile).sorted().toList();
    }
    for (Path part : parts) {
      String text = Files.readString(part);
      for (Map.Entry<String, String> value : values.entrySet()) {
        text = text.replace("${" + value.getKey() + "}", value.getValue());
      }
      contents.put(
          folder.relativize(part).toString().replace('\\', '/'),
          text.getBytes(StandardCharsets.UTF_8));
    }
  }
}
