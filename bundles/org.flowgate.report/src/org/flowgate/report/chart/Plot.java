package org.flowgate.report.chart;

/** The rectangle inside the axes, in pixels, and the values that it spans. */
record Plot(double left, double top, double right, double bottom, Scale xs, Scale ys) {
  double x(double value) {
    return left + xs.share(value) * (right - left);
  }

  double y(double value) {
    return bottom - ys.share(value) * (bottom - top);
  }
}
