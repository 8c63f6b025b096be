package blockgth.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Reads the .mltbx with Apache POI's reader of the Open Packaging Conventions. */
class ToolboxFormatIT {
  private static final File FILE = new File("target", Command.NAME + ".mltbx");
  private static final String SCHEMAS = "http://schemas.mathworks.com/";
  private static final String VENDOR = "application/vnd.mathworks.";

  private OPCPackage toolbox;

  @BeforeEach
  void open() throws Exception {
    toolbox = OPCPackage.open(FILE, PackageAccess.READ);
  }

  @AfterEach
  void close() {
    toolbox.revert();
  }

  @ParameterizedTest
  @CsvSource({
    "addonProperties,matlab/addon/2014,addonProperties,matlab.addon.properties",
    "configuration,matlab/addon/2014,configuration,matlab.addon.configuration",
    "systemRequirements,matlab/addon/2014,systemRequirements,matlab.addon.systemRequirements",
    "filesystemManifest,package/2013,filesystemManifest,package.filesystemManifest",
    "mwcoreProperties,package/2012,coreProperties,package.coreProperties",
    "mwcorePropertiesExtension,package/2014,corePropertiesExtension,package.corePropertiesExtension"
  })
  void metadataIsRelatedAndTyped(String file, String schema, String kind, String type)
      throws Exception {
    PackagePart part =
        toolbox.getPartsByRelationshipType(SCHEMAS + schema + "/relationships/" + kind).get(0);
    assertEquals("/metadata/" + file + ".xml", part.getPartName().getName());
    assertEquals(VENDOR + type + "+xml", part.getContentType());
    assertEquals(SCHEMAS + schema + "/" + kind, metadata(file).getNamespaceURI());
  }

  @Test
  void identityAndVersion() throws Exception {
    assertEquals(7, toolbox.getRelationships().size());
    assertEquals(
        System.getProperty("version"),
        toolbox.getPackageProperties().getVersionProperty().orElseThrow());
    // MATLAB takes a new identifier for another toolbox, and would not upgrade.
    assertEquals("3fca9bbd-012b-48b5-9e91-e70bc12e22af", text("addonProperties", "identifier"));
    assertNotNull(part("/fsroot/" + text("configuration", "gettingStartedDocPath")));
  }

  @Test
  void theManifestListsExactlyTheFilesAndEachHasAType() throws Exception {
    Set<String> listed = new TreeSet<>();
    NodeList entries = metadata("filesystemManifest").getElementsByTagName("fileEntry");
    for (int k = 0; k < entries.getLength(); k++) {
      Element entry = (Element) entries.item(k);
      assertEquals("/fsroot" + entry.getAttribute("name"), entry.getAttribute("content"));
      listed.add(part(entry.getAttribute("content")).getPartName().getName().substring(1));
    }
    try (ZipFile zip = new ZipFile(FILE)) {
      assertTrue(
          zip.stream().noneMatch(entry -> entry.isDirectory() || entry.getName().contains(" ")));
      assertEquals(
          new TreeSet<>(
              zip.stream()
                  .map(ZipEntry::getName)
                  .filter(name -> name.startsWith("fsroot"))
                  .toList()),
          listed);
    }
    Map<String, String> types =
        Map.of(
            "blockGTH.m",
            "text/plain;charset=utf-8",
            "LICENSE",
            VENDOR + "matlab.filesystemDefault",
            Command.NAME + ".jar",
            VENDOR + "matlab.filesystemDefault");
    for (Map.Entry<String, String> type : types.entrySet()) {
      assertEquals(type.getValue(), part("/fsroot/" + type.getKey()).getContentType());
    }
  }

  @Test
  void theContentTypesComeFirstAndNoEntryHasADataDescriptor() throws Exception {
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(FILE.toPath()))) {
      ZipEntry entry = zip.getNextEntry();
      assertEquals("[Content_Types].xml", entry.getName());
      for (; entry != null; entry = zip.getNextEntry()) {
        assertTrue(entry.getSize() >= 0, entry.getName());
      }
    }
  }

  @Test
  void theVersionLineOfTheContentsIsCurrent() throws Exception {
    String line = Files.readAllLines(Path.of("matlab/Contents.m")).get(1);
    assertTrue(line.startsWith("% Version " + System.getProperty("version") + " "), line);
  }

  private PackagePart part(String name) throws Exception {
    return toolbox.getPart(PackagingURIHelper.createPartName(name));
  }

  private String text(String file, String tag) throws Exception {
    return metadata(file).getElementsByTagName(tag).item(0).getTextContent();
  }

  private Element metadata(String file) throws Exception {
    return DocumentBuilderFactory.newDefaultNSInstance()
        .newDocumentBuilder()
        .parse(part("/metadata/" + file + ".xml").getInputStream())
        .getDocumentElement();
  }
}
