package dev.qlsc.formats.matrix;

import static dev.qlsc.formats.table.LineFault.quote;

import dev.qlsc.formats.table.LineFault;
import dev.qlsc.linear.ComplexMatrix;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * A zip of .npy files that holds one dense array or the parts of a SciPy sparse matrix. No member
 * is expanded past what its header declares, and none that has no use is expanded at all.
 */
public final class NpzReader {

  private static final String SUFFIX = ".npy";

  /** SciPy writes one of these first. Alone, it is what is left of a file that was cut short. */
  private static final Set<String> FIRST_PARTS = Set.of("indices", "row", "coords", "offsets");

  private NpzReader() {}

  static ComplexMatrix read(InputStream in) throws IOException {
    Map<String, NpyArray> arrays = new LinkedHashMap<>();
    ZipInputStream zip = new ZipInputStream(in, StandardCharsets.ISO_8859_1);
    for (ZipEntry entry = next(zip); entry != null; entry = next(zip)) {
      String name = arrayName(entry, arrays.keySet());
      try {
        arrays.put(name, NpyArray.read(zip));
      } catch (LineFault fault) {
        throw new LineFault("array " + quote(name) + ": " + fault.getMessage());
      }
    }
    if (arrays.isEmpty()) {
      throw new LineFault("the file is truncated");
    }
    String first = arrays.keySet().iterator().next();
    return arrays.size() == 1 && !FIRST_PARTS.contains(first)
        ? arrays.get(first).toMatrix()
        : new SparseArrays(arrays).toMatrix();
  }

  private static ZipEntry next(ZipInputStream zip) throws IOException {
    try {
      return zip.getNextEntry();
    } catch (IllegalArgumentException malformed) {
      throw new LineFault("the zip archive is damaged");
    }
  }

  private static String arrayName(ZipEntry entry, Set<String> earlier) {
    String file = entry.getName();
    if (!file.endsWith(SUFFIX)) {
      throw new LineFault(
          "the file is a zip archive but not .npz, as it holds " + quote(file) + "; unpack it");
    }
    String name = file.substring(0, file.length() - SUFFIX.length());
    boolean allSparse =
        SparseArrays.PARTS.contains(name) && SparseArrays.PARTS.containsAll(earlier);
    if (!earlier.isEmpty() && (!allSparse || earlier.contains(name))) {
      throw new LineFault(
          "the archive holds several arrays, among them "
              + quote(earlier.iterator().next())
              + " and "
              + quote(name)
              + "; save each to a file of its own");
    }
    return name;
  }
}
