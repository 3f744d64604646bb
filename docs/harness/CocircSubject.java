import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Makes a function a cocirc subject, persistent or not. Copy this file beside your class.
 *
 * <pre>CocircSubject.serve((rows, queries) -&gt; myHull(rows));</pre>
 */
public final class CocircSubject {
  private CocircSubject() {}

  /** It may return arrays, collections, maps, or text such as WKT. */
  public interface Solver {
    Object solve(double[][] rows, double[][] queries) throws Exception;
  }

  /** Throw it to decline an input that is outside your contract. */
  public static final class Unsupported extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Unsupported(String reason) {
      super(reason);
    }
  }

  /** The numbers of an option, such as "BOX"; null if it is not given. */
  public static double[] option(String name) {
    String text = System.getenv("COCIRC_OPTION_" + name);
    return text == null ? null : numbers(text);
  }

  /** Calls the solver for each input. What it prints goes to standard error. */
  public static void serve(Solver solver) throws IOException {
    PrintStream out = System.out;
    System.setOut(System.err);
    var in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    List<double[]> rows = new ArrayList<>();
    List<double[]> queries = new ArrayList<>();
    List<double[]> filling = rows;
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      if (line.equals("end")) {
        out.print(reply(solver, rows, queries) + "\nend\n");
        out.flush();
        rows.clear();
        queries.clear();
        filling = rows;
      } else if (line.equals("queries")) {
        filling = queries;
      } else if (!line.isBlank()) {
        filling.add(numbers(line));
      }
    }
    if (!"1".equals(System.getenv("COCIRC_PERSISTENT"))) {
      out.println(reply(solver, rows, queries));
    }
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.strip().split("[ ,]+")).mapToDouble(Double::parseDouble).toArray();
  }

  private static String reply(Solver solver, List<double[]> rows, List<double[]> queries) {
    try {
      long start = System.nanoTime();
      Object answer = solver.solve(rows.toArray(double[][]::new), queries.toArray(double[][]::new));
      double seconds = (System.nanoTime() - start) / 1e9;
      String text = answer instanceof String ? (String) answer : json(answer);
      return System.getenv("COCIRC_TIMED") == null ? text : "seconds " + seconds + "\n" + text;
    } catch (Exception | AssertionError | StackOverflowError error) {
      String word = error instanceof Unsupported ? "unsupported: " : "error: ";
      return word + error.toString().lines().findFirst().orElse("");
    }
  }

  private static String json(Object value) {
    if (value == null || value instanceof Number || value instanceof Boolean) {
      // A float stands for its own value, and not for its shortest decimal.
      return value instanceof Float ? json(((Float) value).doubleValue()) : String.valueOf(value);
    }
    StringJoiner list = new StringJoiner(",", "[", "]");
    if (value instanceof Map) {
      StringJoiner members = new StringJoiner(",", "{", "}");
      ((Map<?, ?>) value).forEach((key, member) -> members.add(json(key) + ":" + json(member)));
      return members.toString();
    } else if (value instanceof Iterable) {
      ((Iterable<?>) value).forEach(element -> list.add(json(element)));
    } else if (value.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(value); ++i) {
        list.add(json(Array.get(value, i)));
      }
    } else {
      return "\"" + value + "\"";
    }
    return list.toString();
  }
}
