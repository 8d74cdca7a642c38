package org.flowgate.schemes.opf.internal.program;

import org.flowgate.numerics.nonlinear.Entries;

/** Second derivatives by a branch's angle difference and its near and far voltage magnitudes. */
final class Curvature {
  double angleAngle;
  double angleNear;
  double angleFar;
  double nearNear;
  double nearFar;
  double farFar;

  /** Adds weight times the outer product of a gradient. */
  void addSquare(double weight, double byAngle, double byNear, double byFar) {
    angleAngle += weight * byAngle * byAngle;
    angleNear += weight * byAngle * byNear;
    angleFar += weight * byAngle * byFar;
    nearNear += weight * byNear * byNear;
    nearFar += weight * byNear * byFar;
    farFar += weight * byFar * byFar;
  }

  /** Restates the sums as the other end sees them. */
  void turnRound() {
    double oldAngleNear = angleNear;
    angleNear = -angleFar;
    angleFar = -oldAngleNear;
    double oldNearNear = nearNear;
    nearNear = farFar;
    farFar = oldNearNear;
  }

  void addTo(Entries hessian, Node near, Node far) {
    hessian.add(near.angle(), near.angle(), angleAngle);
    hessian.add(far.angle(), far.angle(), angleAngle);
    hessian.add(near.angle(), far.angle(), -angleAngle);
    hessian.add(near.angle(), near.voltage(), angleNear);
    hessian.add(far.angle(), near.voltage(), -angleNear);
    hessian.add(near.angle(), far.voltage(), angleFar);
    hessian.add(far.angle(), far.voltage(), -angleFar);
    hessian.add(near.voltage(), near.voltage(), nearNear);
    hessian.add(near.voltage(), far.voltage(), nearFar);
    hessian.add(far.voltage(), far.voltage(), farFar);
  }
}
