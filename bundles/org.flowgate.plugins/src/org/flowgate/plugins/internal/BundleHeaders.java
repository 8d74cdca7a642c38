package org.flowgate.plugins.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The OSGi headers of a manifest. */
public record BundleHeaders(Attributes attributes) {
  private static final Pattern CLAUSE = Pattern.compile("(?:[^,\"]++|\"[^\"]*+\")++");

  /** One comma-separated part of a header: a name and its parameters. */
  public record Clause(String text) {
    public String name() {
      return text.split(";", 2)[0].strip();
    }

    /** Returns the value of an attribute or directive, or an empty string. */
    public String parameter(String key) {
      Matcher value =
          Pattern.compile(";\\s*" + Pattern.quote(key) + "\\s*:?=\\s*(\"[^\"]*\"|[^;]*)")
              .matcher(text);
      return value.find() ? value.group(1).replace("\"", "").strip() : "";
    }

    boolean optional() {
      return parameter("resolution").equals("optional");
    }
  }

  /** Returns the symbolic name, or an empty string for a jar that is no bundle. */
  public String name() {
    return identity().name();
  }

  /** Returns the clauses of a header; none if it is absent. */
  public List<Clause> clauses(String header) {
    List<Clause> clauses = new ArrayList<>();
    Matcher clause = CLAUSE.matcher(value(header, ""));
    while (clause.find()) {
      clauses.add(new Clause(clause.group()));
    }
    return clauses;
  }

  String version() {
    return value("Bundle-Version", "0.0.0");
  }

  boolean singleton() {
    return identity().parameter("singleton").equals("true");
  }

  private Clause identity() {
    return new Clause(value("Bundle-SymbolicName", ""));
  }

  private String value(String header, String absent) {
    return Objects.toString(attributes.getValue(header), absent).strip();
  }
}
