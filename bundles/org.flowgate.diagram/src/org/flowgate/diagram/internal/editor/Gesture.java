package org.flowgate.diagram.internal.editor;

import java.util.Optional;
import org.eclipse.gef.commands.Command;
import org.flowgate.drawing.Point;

/** What a drag does, given the point of the diagram that the pointer has reached. */
interface Gesture {
  /** Shows what releasing here would do. */
  void preview(Point pointer);

  /** The edit that releasing here makes, if any. */
  Optional<Command> finish(Point pointer);
}
