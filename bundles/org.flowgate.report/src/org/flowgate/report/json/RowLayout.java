package org.flowgate.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Puts each member on an indented line of its own, except within a row. */
@NonNullByDefault({})
final class RowLayout extends MinimalPrettyPrinter {
  private static final long serialVersionUID = 1;

  private int depth;

  /** Depth of the outermost open container that is kept on one line. */
  private int rowDepth = Integer.MAX_VALUE;

  /** Makes a row of the container that has just been opened. */
  void keepOnOneLine() {
    rowDepth = Math.min(rowDepth, depth);
  }

  @Override
  public void writeStartObject(JsonGenerator json) throws IOException {
    json.writeRaw('{');
    depth++;
  }

  @Override
  public void beforeObjectEntries(JsonGenerator json) throws IOException {
    breakLine(json, depth);
  }

  @Override
  public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
    separate(json);
  }

  @Override
  public void writeEndObject(JsonGenerator json, int members) throws IOException {
    close(json, '}', members);
  }

  @Override
  public void writeStartArray(JsonGenerator json) throws IOException {
    json.writeRaw('[');
    depth++;
  }

  @Override
  public void beforeArrayValues(JsonGenerator json) throws IOException {
    breakLine(json, depth);
  }

  @Override
  public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
    separate(json);
  }

  @Override
  public void writeEndArray(JsonGenerator json, int members) throws IOException {
    close(json, ']', members);
  }

  @Override
  public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
    json.writeRaw(':');
    json.writeRaw(' ');
  }

  private void separate(JsonGenerator json) throws IOException {
    json.writeRaw(',');
    if (depth >= rowDepth) {
      json.writeRaw(' ');
    }
    breakLine(json, depth);
  }

  private void close(JsonGenerator json, char closer, int members) throws IOException {
    if (members > 0) {
      breakLine(json, depth - 1);
    }
    json.writeRaw(closer);
    rowDepth = depth == rowDepth ? Integer.MAX_VALUE : rowDepth;
    if (--depth == 0) {
      json.writeRaw('\n');
    }
  }

  private void breakLine(JsonGenerator json, int indents) throws IOException {
    if (depth < rowDepth) {
      json.writeRaw("\n" + "  ".repeat(indents));
    }
  }
}
