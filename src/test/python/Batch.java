import dev.qlsc.cli.Main;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Base64;

/**
 * Runs many commands in one JVM. Each line of input holds a command's arguments, between tabs. Each
 * line of output holds its status, and its two streams in Base64.
 */
final class Batch {
  private Batch() {}

  public static void main(String[] args) throws IOException {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      ByteArrayOutputStream err = new ByteArrayOutputStream();
      int status = Main.run(line.split("\t"), out, err);
      System.out.println(status + "\t" + encode(out) + "\t" + encode(err));
    }
  }

  private static String encode(ByteArrayOutputStream stream) {
    return Base64.getEncoder().encodeToString(stream.toByteArray());
  }
}
