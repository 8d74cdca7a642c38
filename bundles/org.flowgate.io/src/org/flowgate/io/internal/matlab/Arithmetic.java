package org.flowgate.io.internal.matlab;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.flowgate.model.file.CaseException;

/** The operators and the few pure functions that case files use. */
final class Arithmetic {
  private final ScriptSource source;

  Arithmetic(ScriptSource source) {
    this.source = source;
  }

  NumberMatrix numeric(Value value) throws CaseException {
    if (value instanceof NumberMatrix matrix) {
      return matrix;
    }
    throw source.error("expected a number but found text, a cell array or a struct");
  }

  double scalar(Value value) throws CaseException {
    NumberMatrix matrix = numeric(value);
    if (matrix.size() != 1) {
      throw source.error("expected one number but found " + shape(matrix) + " values");
    }
    return matrix.get(0, 0);
  }

  /** Applies an operator cell by cell; without {@code dotted}, only where MATLAB would too. */
  NumberMatrix apply(char operator, boolean dotted, Value left, Value right) throws CaseException {
    NumberMatrix a = numeric(left);
    NumberMatrix b = numeric(right);
    boolean oneA = a.size() == 1;
    boolean oneB = b.size() == 1;
    boolean algebra =
        switch (operator) {
          case '*' -> !oneA && !oneB;
          case '/' -> !oneB;
          case '^' -> !oneA || !oneB;
          default -> false;
        };
    if (algebra && !dotted) {
      throw source.error(
          "matrix algebra is not evaluated; write ." + operator + " to work cell by cell");
    }
    if (!oneA && !oneB && (a.rows() != b.rows() || a.columns() != b.columns())) {
      throw source.error("the sizes " + shape(a) + " and " + shape(b) + " do not match");
    }
    NumberMatrix result = blankLike(oneA ? b : a);
    for (int row = 0; row < result.rows(); row++) {
      for (int column = 0; column < result.columns(); column++) {
        double x = oneA ? a.get(0, 0) : a.get(row, column);
        double y = oneB ? b.get(0, 0) : b.get(row, column);
        result.set(row, column, apply(operator, x, y));
      }
    }
    return result;
  }

  private static double apply(char operator, double x, double y) {
    return switch (operator) {
      case '+' -> x + y;
      case '-' -> x - y;
      case '*' -> x * y;
      case '/' -> x / y;
      default -> Math.pow(x, y);
    };
  }

  NumberMatrix negate(Value value) throws CaseException {
    return apply('*', true, value, NumberMatrix.scalar(-1, source.line()));
  }

  NumberMatrix transpose(Value value) throws CaseException {
    NumberMatrix matrix = numeric(value);
    source.charge(matrix.size());
    NumberMatrix result = matrix.blank(matrix.columns(), matrix.rows());
    for (int row = 0; row < matrix.rows(); row++) {
      for (int column = 0; column < matrix.columns(); column++) {
        result.set(column, row, matrix.get(row, column));
      }
    }
    return result;
  }

  NumberMatrix range(double first, double step, double last) throws CaseException {
    double count = step == 0 ? 0 : Math.max(0, Math.floor((last - first) / step + 1e-10) + 1);
    source.charge(count);
    double[] cells = new double[(int) count];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = first + i * step;
    }
    return new NumberMatrix(1, cells.length, cells, source.line());
  }

  NumberMatrix constant(String name) throws CaseException {
    double value =
        switch (name) {
          case "Inf", "inf" -> Double.POSITIVE_INFINITY;
          case "NaN", "nan" -> Double.NaN;
          case "pi" -> Math.PI;
          case "eps" -> Math.ulp(1.0);
          case "true" -> 1;
          case "false" -> 0;
          default -> throw unknown(name);
        };
    return NumberMatrix.scalar(value, source.line());
  }

  static boolean isFunction(String name) {
    return List.of(
            "sqrt", "abs", "exp", "log", "sin", "cos", "tan", "asin", "acos", "atan", "zeros",
            "ones", "size")
        .contains(name);
  }

  NumberMatrix call(String name, List<Value> arguments) throws CaseException {
    boolean shaping = name.equals("zeros") || name.equals("ones") || name.equals("size");
    if (arguments.size() != (shaping ? 2 : 1)) {
      throw source.error(
          name + " is evaluated only with " + (shaping ? "two arguments" : "one argument"));
    }
    NumberMatrix first = numeric(arguments.get(0));
    return switch (name) {
      case "zeros" -> filled(scalar(first), scalar(arguments.get(1)), 0);
      case "ones" -> filled(scalar(first), scalar(arguments.get(1)), 1);
      case "size" -> {
        double dimension = scalar(arguments.get(1));
        yield NumberMatrix.scalar(
            dimension == 1 ? first.rows() : dimension == 2 ? first.columns() : 1, source.line());
      }
      case "sqrt" -> map(first, Math::sqrt);
      case "abs" -> map(first, Math::abs);
      case "exp" -> map(first, Math::exp);
      case "log" -> map(first, Math::log);
      case "sin" -> map(first, Math::sin);
      case "cos" -> map(first, Math::cos);
      case "tan" -> map(first, Math::tan);
      case "asin" -> map(first, Math::asin);
      case "acos" -> map(first, Math::acos);
      case "atan" -> map(first, Math::atan);
      default -> throw unknown(name);
    };
  }

  CaseException unknown(String name) {
    return source.deferrable(
        source.error(
            "'"
                + name
                + "' is neither a variable set above nor a function that Flowgate evaluates"));
  }

  private NumberMatrix filled(double rows, double columns, double value) throws CaseException {
    source.charge(Math.max(rows, 1) * Math.max(columns, 1));
    int height = (int) Math.max(rows, 0);
    int width = (int) Math.max(columns, 0);
    return map(
        new NumberMatrix(height, width, new double[height * width], source.line()), x -> value);
  }

  private NumberMatrix map(NumberMatrix matrix, DoubleUnaryOperator function) throws CaseException {
    NumberMatrix result = blankLike(matrix);
    for (int row = 0; row < matrix.rows(); row++) {
      for (int column = 0; column < matrix.columns(); column++) {
        result.set(row, column, function.applyAsDouble(matrix.get(row, column)));
      }
    }
    return result;
  }

  private NumberMatrix blankLike(NumberMatrix matrix) throws CaseException {
    source.charge(Math.max(matrix.size(), matrix.rows()));
    return matrix.blank(matrix.rows(), matrix.columns());
  }

  static String shape(NumberMatrix matrix) {
    return matrix.rows() + "x" + matrix.columns();
  }
}
