package dev.qlsc.formats.matrix;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import dev.qlsc.formats.table.Limits;
import dev.qlsc.formats.table.LineFault;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * Goes through a workbook before the library does, which meets no checksum, expands any amount, and
 * allocates up to whichever column or shared string a cell names.
 */
final class WorkbookCheck {
  private static final Pattern ADDRESS = Pattern.compile("[A-Z]{1,3}\\d{1,7}");

  /** Excel's own limits. */
  private static final int MAX_COLUMNS = 1 << 14;

  private static final int MAX_CELL_CHARACTERS = 1 << 15;

  private boolean hasStyles;
  private long sharedStrings;
  private long lastSharedString = -1;

  private WorkbookCheck() {}

  static WorkbookCheck of(byte[] file) throws IOException, XMLStreamException {
    WorkbookCheck check = new WorkbookCheck();
    XMLInputFactory xml = new InputFactoryImpl();
    xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(file)).get()) {
      List<ZipArchiveEntry> members = Collections.list(zip.getEntries());
      long size = 0;
      for (ZipArchiveEntry member : members) {
        size = measure(zip, member, size);
      }
      for (ZipArchiveEntry member : members) {
        try (InputStream in = zip.getInputStream(member)) {
          check.scan(xml.createXMLStreamReader(in));
        } catch (XMLStreamException notXml) {
          // A picture, say. If the library needs this member, it stops at the same place.
          if (member.getName().endsWith(".xml")) {
            throw notXml;
          }
        }
      }
    }
    if (check.lastSharedString >= check.sharedStrings) {
      throw damaged();
    }
    return check;
  }

  static LineFault damaged() {
    return new LineFault("the file is a damaged workbook, or another kind of Office file");
  }

  boolean hasStyles() {
    return hasStyles;
  }

  private static long measure(ZipFile zip, ZipArchiveEntry member, long before) throws IOException {
    if (member.getMethod() != ZipEntry.DEFLATED && member.getMethod() != ZipEntry.STORED) {
      throw damaged();
    }
    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(member), new CRC32())) {
      long size = Limits.measure(in, before);
      if (in.getChecksum().getValue() != member.getCrc()) {
        throw new ZipException("wrong checksum");
      }
      return size;
    }
  }

  private void scan(XMLStreamReader xml) throws XMLStreamException {
    int cellsInRow = 0;
    boolean isShared = false;
    while (xml.hasNext()) {
      if (xml.next() != XMLStreamReader.START_ELEMENT) {
        continue;
      }
      switch (xml.getLocalName()) {
        case "styleSheet" -> hasStyles = true;
        case "si" -> sharedStrings++;
        case "row" -> cellsInRow = 0;
        case "calcChain" -> {
          return; // Its cells are in no rows.
        }
        case "c" -> {
          String address = xml.getAttributeValue(null, "r");
          if (++cellsInRow > MAX_COLUMNS
              || address != null && !ADDRESS.matcher(address).matches()) {
            throw damaged();
          }
          isShared = "s".equals(xml.getAttributeValue(null, "t"));
        }
        case "v" -> {
          String value = xml.getElementText();
          if (value.length() > MAX_CELL_CHARACTERS) {
            throw damaged();
          }
          if (isShared && !value.isEmpty()) {
            lastSharedString = Math.max(lastSharedString, Integer.parseInt(value));
          }
        }
        default -> {}
      }
    }
  }
}
