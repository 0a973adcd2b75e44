package dev.qlsc.formats.matrix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qlsc.ReferenceData;
import dev.qlsc.Samples;
import dev.qlsc.common.InputException;
import dev.qlsc.linear.Matrix;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables, a slash ends a line. */
class MatrixFilesTest {
  private static final String BANNER = "%%MatrixMarket matrix ";

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          coordinate real general/2 3 3/2 3 -.5/1 1 1e1/1 2 +2.  | 10 2 0/0 0 -0.5
          coordinate real general/1 2 4/1 1 1/1 2 3/1 1 2/1 2 -3 | 3 0
          coordinate real general/1 2 0                          | 0 0
          coordinate real symmetric/2 2 2/1 1 4/2 1 5            | 4 5/5 0
          coordinate real symmetric/2 2 1/1 2 5                  | 0 5/5 0
          coordinate integer skew-symmetric/2 2 2/2 1 5/1 1 0    | 0 -5/5 0
          coordinate pattern general/2 2 2/1 2/2 2               | 0 1/0 1
          coordinate pattern symmetric/2 2 2/2 1/2 2             | 0 1/1 1
          array real general/2 3/1/2/3/4/5/6                     | 1 3 5/2 4 6
          array integer symmetric/3 3/1/2/3/4/5/6                | 1 2 3/2 4 5/3 5 6
          array real skew-symmetric/3 3/1/2/3                    | 0 -1 -2/1 0 -3/2 3 0
          ARRAY Real General/% note//  1   2 /7/ % note//8//     | 7 8
          """)
  void readsMatrixMarket(String text, String expected) throws IOException {
    assertThat(Samples.matrix(write(BANNER + text))).isEqualTo(matrix(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          coordinate complex general/1 1 1/1 1 1    | 3: expected 'row column real imaginary'
          array complex hermitian/1 1/1 2           | 3: the diagonal of a Hermitian matrix
          coordinate real general/2000000000 2000000000 1 | 2: 2000000000 rows are past the limit
          coordinate real/1 1 1                     | 1: expected a banner like
          sparse real general                       | 1: unknown format 'sparse'
          array pattern general                     | 1: a pattern matrix can be neither
          array real general/% note                 | 2: the file is truncated
          array real general/2 2 4                  | 2: expected 'rows columns', found '2 2 4'
          array real general/0 2                    | 2: the matrix is empty (0x2)
          array real general/-1 2                   | 2: the number of rows '-1' is not an unsigned
          array real symmetric/3 2                  | 2: the banner declares a symmetry
          array real general/4294967297 1/1         | 2: 4294967297 rows are past the limit
          array real general/1 18446744073709551617 | 2: the number of columns '18446744073709551617'
          array real general/1048576 1048576        | 2: 1099511627776 entries are past the limit
          array real general/2 1/1                  | 3: the file is truncated: it ends after 1 of 2
          array real general/1 1/1//2               | 5: more entries than the 1 declared
          array real general/1 1/NaN                | 3: the entry is NaN
          array integer general/1 1/1.5             | 3: '1.5' is not an integer
          coordinate real general/2 2 1/0 1 1       | 3: the row index 0 is out of the range 1 to 2
          coordinate real general/3 2 1/1 3 1       | 3: the column index 3 is out of the range 1 to 2
          coordinate real general/2 2 1/1 1         | 3: expected 'row column value', found '1 1'
          coordinate real general/2 2 1/1 1 1 2     | 3: expected 'row column value'
          coordinate real symmetric/2 2 2/2 1 1/1 2 1 | 4: entries on both sides of the diagonal
          coordinate real skew-symmetric/2 2 1/1 1 1  | 3: the diagonal of a skew-symmetric matrix
          """)
  void refusesBadMatrixMarket(String text, String fault) throws IOException {
    assertRefused(write(BANNER + text), fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          //1,2//3/     | 5: this row has length 1, the first has 2
          1,2/3,4,5     | 2: this row has length 3, the first has 2
          1,,3          | 1: column 2 is empty
          1/""/3        | 2: column 1 is empty
          1/#REF!/3     | 2: column 1: '#REF!' is not a decimal number
          1,2/3,nan     | 2: column 2: the entry is NaN
          -Inf          | 1: column 1: the entry is infinite
          1e999         | 1: column 1: '1e999' overflows
          1e-999        | 1: column 1: '1e-999' underflows
          1,2/"3,4/5,6  | 2: a quoted cell is not closed
          """)
  void refusesBadCsv(String text, String fault) throws IOException {
    assertRefused(write(text), fault);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1f", "2d", "0x1p3", "1D", "1_000", "1e", "1e+", ".", "-", "e5", "1-2", "1.2.3"})
  void refusesOtherSpellingsOfNumbers(String word) throws IOException {
    assertRefused(write(word), "1: column 1: '" + word + "' is not a decimal number");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void toleratesByteOrderMarksLineEndingsAndBlankLines(String end) throws IOException {
    String csv = "\uFEFF// 1 ,\"-2\"/  /\t0e-999, 4//";
    String market = "\uFEFF//" + BANNER + "array real general/2\t2/1/0//-2/4/";
    assertThat(Samples.matrix(write(csv.replace("/", end)))).isEqualTo(matrix("1 -2/0 4"));
    assertThat(Samples.matrix(write(market.replace("/", end)))).isEqualTo(matrix("1 -2/0 4"));
    assertRefused(write((csv + "5").replace("/", end)), "7: this row has length 1");
    assertRefused(write((market + "5").replace("/", end)), "10: more entries");
  }

  @Test
  void everyDoubleSurvivesBeingPrintedAndRead() throws IOException {
    double[] values =
        new Random(1)
            .longs(20_000)
            .mapToDouble(Double::longBitsToDouble)
            .filter(Double::isFinite)
            .toArray();
    String text = Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining("/"));
    assertThat(Samples.vector(write(text))).isEqualTo(values);
  }

  @Test
  void aVectorIsOneRowOrOneColumn() throws IOException {
    assertThat(Samples.vector(write("0,0,-1"))).containsExactly(0, 0, -1);
    assertThat(Samples.vector(write("0/0/-1"))).containsExactly(0, 0, -1);
    Path square = write("1,2/3,4");
    assertThatThrownBy(() -> Samples.vector(square))
        .hasMessage(
            square
                + ": expected a vector (one row or one column), found a 2x2 matrix;"
                + " if its commas are decimal marks, give `decimal` comma");
  }

  @Test
  void namesFaultsOfTheWholeFile() throws IOException {
    assertRefused(folder.resolve("absent.mtx"), " no such file");
    assertRefused(folder, " this is a directory");
    assertRefused(write(""), " the file is empty");
    assertRefused(write("\uFEFF / /"), " the file is empty");
    assertRefused(write("1").resolve("below"), " cannot be read");
    assertRefused(write(new byte[] {0x1f, (byte) 0x8b, 8}), " the file is truncated");
    assertRefused(write(new byte[] {1, 0, 0, 7}), " the file is binary");
    assertRefused(
        write(BANNER + "coordinate real general/1 1 2/1 1 1e308/1 1 1e308"),
        " the sum of the entries at row 1, column 1 overflows");
  }

  @Test
  void commentsMayBeInAnotherEncoding() throws IOException {
    String text = BANNER + "array real general\n% Müller\n1 1\n3\n";
    assertThat(Samples.matrix(write(text.getBytes(ISO_8859_1)))).isEqualTo(matrix("3"));
  }

  @ParameterizedTest
  @CsvSource({
    "494_bus, 494, 1666",
    "west0479, 479, 1888",
    "jagmesh7, 1138, 7450",
    "lagraph_full_symmetric, 4, 16",
    "lagraph_skew_int8, 6, 18"
  })
  void readsPublicMatrices(String name, int order, int nonZeros) {
    Matrix matrix = Samples.matrix(ReferenceData.file("matrices/" + name + ".mtx"));
    assertThat(new int[] {matrix.rows(), matrix.columns(), matrix.nonZeros()})
        .containsExactly(order, order, nonZeros);
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("input"), text.replace('/', '\n'));
  }

  private Path write(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("input"), bytes);
  }

  private static Matrix matrix(String rows) {
    return Matrix.of(
        Arrays.stream(rows.split("/"))
            .map(row -> Arrays.stream(row.split(" ")).mapToDouble(Double::parseDouble).toArray())
            .toArray(double[][]::new));
  }

  private static void assertRefused(Path file, String fault) {
    assertThatThrownBy(() -> Samples.matrix(file))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(file + ":" + fault);
  }
}
