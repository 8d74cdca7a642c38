package org.flowgate.io.netcdf.internal.embedded;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import java.lang.reflect.Array;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.internal.Numbers;
import org.flowgate.sheets.SheetLimits;

/** The variables of a netCDF file, decoded as xarray encodes them. */
final class NetcdfVariables {
  private static final Pattern SINCE =
      Pattern.compile("(\\w+) since (\\d{4}-\\d\\d-\\d\\d)(?:[ T](\\d\\d:\\d\\d(?::\\d\\d)?))?.*");
  private static final Map<String, Duration> UNITS =
      Map.of(
          "days", Duration.ofDays(1),
          "hours", Duration.ofHours(1),
          "minutes", Duration.ofMinutes(1),
          "seconds", Duration.ofSeconds(1),
          "milliseconds", Duration.ofMillis(1),
          "microseconds", Duration.ofNanos(1000),
          "nanoseconds", Duration.ofNanos(1));

  private final String file;
  private final HdfFile hdf;
  private final Map<String, Dataset> variables = new TreeMap<>();
  private long unpackedBytes;

  NetcdfVariables(String file, HdfFile hdf) {
    this.file = file;
    this.hdf = hdf;
    for (Node node : hdf.getChildren().values()) {
      // A link, which may lead to another file, is no dataset.
      if (node instanceof Dataset dataset) {
        variables.put(node.getName(), dataset);
      }
    }
  }

  String file() {
    return file;
  }

  List<String> names() {
    return List.copyOf(variables.keySet());
  }

  boolean has(String name) {
    return variables.containsKey(name);
  }

  /** An attribute of the whole file; empty if it has none. */
  String attribute(String name) {
    return attribute(hdf, name);
  }

  private static String attribute(Node node, String name) {
    Attribute attribute = node.getAttribute(name);
    if (attribute == null || attribute.isEmpty()) {
      return "";
    }
    Object value = attribute.getData();
    return String.valueOf(value.getClass().isArray() ? Array.get(value, 0) : value);
  }

  int[] shape(String name) throws CaseException {
    return variable(name).getDimensions();
  }

  boolean isText(String name) throws CaseException {
    return variable(name).getJavaType() == String.class;
  }

  /** The values, row by row, with NaN for those that are missing. */
  double[] numbers(String name) throws CaseException {
    if (isText(name)) {
      throw error(name, "it holds text, where numbers are needed");
    }
    Dataset variable = variable(name);
    Object values = values(name);
    double fill = number(attribute(variable, "_FillValue"), Double.NaN);
    double scale = number(attribute(variable, "scale_factor"), 1);
    double offset = number(attribute(variable, "add_offset"), 0);
    double[] numbers =
        values instanceof double[] plain ? plain : new double[Array.getLength(values)];
    for (int index = 0; index < numbers.length; index++) {
      double value = numbers == values ? numbers[index] : number(Array.get(values, index));
      numbers[index] = Double.compare(value, fill) == 0 ? Double.NaN : value * scale + offset;
    }
    return numbers;
  }

  private static double number(String text, double otherwise) {
    return text.isEmpty() ? otherwise : Double.parseDouble(text);
  }

  private static double number(Object value) {
    return value instanceof Number number
        ? number.doubleValue()
        : Boolean.TRUE.equals(value) ? 1 : 0;
  }

  /** The values as text: a missing one is empty, and a time is in ISO 8601. */
  List<String> texts(String name) throws CaseException {
    if (isText(name)) {
      Object values = values(name);
      return IntStream.range(0, Array.getLength(values))
          .mapToObj(index -> Optional.ofNullable(Array.get(values, index)).orElse("").toString())
          .toList();
    }
    Matcher since = SINCE.matcher(attribute(variable(name), "units"));
    if (since.matches() && UNITS.containsKey(since.group(1))) {
      String clock = since.group(3) == null ? "00:00" : since.group(3);
      LocalDateTime origin = LocalDateTime.parse(since.group(2) + "T" + clock);
      double seconds = UNITS.getOrDefault(since.group(1), Duration.ZERO).toNanos() / 1e9;
      return Arrays.stream(numbers(name))
          .mapToObj(count -> origin.plusSeconds(Math.round(count * seconds)).toString())
          .toList();
    }
    return Arrays.stream(numbers(name))
        .mapToObj(value -> Double.isNaN(value) ? "" : Numbers.format(value))
        .toList();
  }

  /** A small compressed file can declare any size, so that is checked before it is unpacked. */
  private Object values(String name) throws CaseException {
    Dataset variable = variable(name);
    double bytes = Math.max(Double.BYTES, variable.getDataType().getSize());
    for (long length : variable.getDimensionsAsLong()) {
      bytes *= length;
    }
    if (bytes < 0 || bytes > SheetLimits.UNPACKED_BYTES - unpackedBytes) {
      throw error(
          name,
          "the values unpack to more than the limit of "
              + (SheetLimits.UNPACKED_BYTES >> 20)
              + " MB");
    }
    unpackedBytes += (long) bytes;
    if (bytes == 0) {
      return new double[0];
    }
    if (variable.isEmpty()) {
      throw error(name, "its values were never written");
    }
    return variable.getDataFlat();
  }

  private Dataset variable(String name) throws CaseException {
    return Optional.ofNullable(variables.get(name)).orElseThrow(() -> error(name, "it is missing"));
  }

  CaseException error(String variable, String cause) {
    return new CaseException(file, "variable " + variable, cause);
  }
}
