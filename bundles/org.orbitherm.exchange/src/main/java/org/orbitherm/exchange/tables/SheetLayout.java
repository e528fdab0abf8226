package org.orbitherm.exchange.tables;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/** What the workbook library does not tell of a sheet: what is hidden, and what is merged. */
final class SheetLayout {
  private final Set<Long> hiddenRows = new HashSet<>();
  private final List<int[]> hiddenColumns = new ArrayList<>();
  private final List<CellRangeAddress> merged = new ArrayList<>();
  private final Set<String> textFormulas = new HashSet<>();

  private SheetLayout() {}

  /** Reads the sheet that the workbook refers to by an id. */
  static SheetLayout read(Path file, String id) throws IOException, XMLStreamException {
    SheetLayout layout = new SheetLayout();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      List<String> targets = new ArrayList<>();
      forEachElement(
          zip,
          name -> name.matches("(?i).*_rels/workbook[^/]*\\.rels"),
          element -> {
            if (attribute(element, "Id").equals(id)) {
              targets.add(attribute(element, "Target").toLowerCase(Locale.ROOT));
            }
          });
      forEachElement(
          zip,
          name -> targets.stream().anyMatch(("/" + name.toLowerCase(Locale.ROOT))::endsWith),
          layout::note);
    }
    return layout;
  }

  private static void forEachElement(
      ZipFile zip, Predicate<String> part, Consumer<XMLStreamReader> action)
      throws IOException, XMLStreamException {
    ZipEntry entry =
        zip.stream()
            .filter(each -> part.test(each.getName()))
            .findFirst()
            .orElseThrow(() -> new IOException("a sheet is missing"));
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try (InputStream in = zip.getInputStream(entry)) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          action.accept(xml);
        }
      }
    }
  }

  private void note(XMLStreamReader element) {
    String name = element.getLocalName();
    if (name.equals("c") && attribute(element, "t").equals("str")) {
      textFormulas.add(attribute(element, "r"));
    } else if (name.equals("row") && isHidden(element) && !attribute(element, "r").isEmpty()) {
      hiddenRows.add(Long.parseLong(attribute(element, "r")));
    } else if (name.equals("col") && isHidden(element)) {
      hiddenColumns.add(
          new int[] {
            Integer.parseInt(attribute(element, "min")), Integer.parseInt(attribute(element, "max"))
          });
    } else if (name.equals("mergeCell")) {
      merged.add(CellRangeAddress.valueOf(attribute(element, "ref")));
    }
  }

  private static boolean isHidden(XMLStreamReader element) {
    String hidden = attribute(element, "hidden");
    return hidden.equals("1") || hidden.equals("true");
  }

  private static String attribute(XMLStreamReader element, String name) {
    return Objects.requireNonNullElse(element.getAttributeValue(null, name), "");
  }

  boolean hidesRow(long line) {
    return !hiddenRows.isEmpty() && hiddenRows.contains(line);
  }

  /** Whether a column, counted from 0, is hidden. */
  boolean hidesColumn(int index) {
    return hiddenColumns.stream().anyMatch(span -> span[0] <= index + 1 && index < span[1]);
  }

  List<CellRangeAddress> merged() {
    return merged;
  }

  /** Whether the formula in a cell gave text, which may be empty. */
  boolean gaveText(String address) {
    return textFormulas.contains(address);
  }
}
