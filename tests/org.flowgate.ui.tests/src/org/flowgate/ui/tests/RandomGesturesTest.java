package org.flowgate.ui.tests;

import static org.flowgate.ui.tests.Driver.onUi;
import static org.flowgate.ui.tests.Driver.ui;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.Svg;
import org.flowgate.drawing.oneline.Glyph;
import org.flowgate.drawing.oneline.Overlay;
import org.flowgate.ui.internal.context.EditVerb;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class RandomGesturesTest {
  private static final int GESTURES = 60;

  private final Random random = new Random(1);
  private Sheet sheet;

  @Test
  void undoingEverythingRestoresTheFileAndItsPicture(@TempDir Path folder) throws IOException {
    sheet = Sheet.example("seven-bus");
    Path file = folder.resolve("edited.flowgate");
    assertTrue(ui(() -> sheet.editor.saveTo(file)));
    byte[] original = Files.readAllBytes(file);
    String picture = Svg.of(sheet.diagram().drawing(Overlay.NONE));
    Deque<String> states = new ArrayDeque<>(List.of(sheet.text()));
    Set<String> labels = new HashSet<>();
    for (int i = 0; i < GESTURES; i++) {
      gesture();
      if (!sheet.text().equals(states.peek())) {
        states.push(sheet.text());
        labels.add(ui(sheet.editor.context().session()::undoLabel));
      }
    }
    assertTrue(labels.size() >= 10, "too few kinds of edit: " + labels);

    for (states.pop(); !states.isEmpty(); states.pop()) {
      onUi(sheet.editor::undo);
      assertEquals(states.peek(), sheet.text());
    }
    assertFalse(ui(sheet.editor::isDirty));
    assertTrue(ui(() -> sheet.editor.saveTo(file)));
    assertArrayEquals(original, Files.readAllBytes(file));
    assertEquals(picture, Svg.of(sheet.diagram().drawing(Overlay.NONE)));
  }

  private void gesture() {
    Glyph glyph = any(sheet.diagram().glyphs());
    switch (random.nextInt(10)) {
      case 0 -> sheet.draw("Bus", anywhere());
      case 1 ->
          sheet.draw(
              any(List.of("Line", "Transformer", "DC link")), onABus(), anywhere(), onABus());
      case 2 ->
          sheet.draw(
              any(List.of("Generator", "Load", "Shunt")), onABus().plus(0, random.nextInt(50)));
      case 3, 4 -> sheet.drag(glyph.centre(), anywhere());
      case 5, 6 -> {
        sheet.click(glyph.centre());
        sheet.drag(glyph.start(), random.nextBoolean() ? onABus() : anywhere());
      }
      case 7 -> {
        sheet.drag(anywhere().plus(-400, 0), anywhere());
        sheet.perform(EditVerb.COPY);
      }
      default -> {
        sheet.click(glyph.centre());
        command();
      }
    }
    sheet.key(SWT.ESC);
  }

  private void command() {
    switch (random.nextInt(7)) {
      case 0 -> sheet.key(SWT.DEL);
      case 1 -> sheet.key('r');
      case 2 -> sheet.rename("<" + random.nextInt(100) + " & co>");
      case 3 -> sheet.menu(any(List.of("Take out", "Reset Shape")));
      case 4 -> sheet.key(SWT.ARROW_UP);
      default -> {
        sheet.perform(EditVerb.COPY);
        sheet.perform(EditVerb.PASTE);
      }
    }
  }

  private Point anywhere() {
    return new Point(random.nextInt(700) - 350, random.nextInt(400));
  }

  private Point onABus() {
    return sheet.glyph(any(sheet.model.getBuses())).centre();
  }

  private <T> T any(List<T> list) {
    return list.get(random.nextInt(list.size()));
  }
}
