package org.flowgate.study;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import org.flowgate.market.Progress;
import org.flowgate.study.Blocks.Block;
import org.flowgate.study.store.Journal;
import org.flowgate.study.store.SolvedPeriod;

/**
 * Hands the windows of a coupled study to workers. Each needs the state that the one before closed
 * with, so only blocks run side by side. The earliest block is written as it goes. Later ones wait
 * in memory, and pause if that grows beyond a part of the heap.
 */
final class WindowDispatcher {
  private static final long POLL_MILLISECONDS = 10;
  private static final long REPORT_NANOSECONDS = 200_000_000;

  private final Blocks blocks;
  private final Journal journal;
  private final Workers workers;
  private final Progress progress;
  private final Pace pace;
  private final Iterator<Block> waiting;
  private final Deque<Lane> lanes = new ArrayDeque<>();
  private long heldBytes;

  /** A block under way. */
  private static final class Lane {
    final Block block;
    final List<SolvedPeriod> held = new ArrayList<>();
    int next;
    byte[] state = {};
    Optional<Future<List<SolvedPeriod>>> underWay = Optional.empty();

    Lane(Block block) {
      this.block = block;
      next = block.leadIn();
    }

    boolean isSolved() {
      return next == block.end();
    }
  }

  WindowDispatcher(
      Blocks blocks, int periods, Journal journal, Workers workers, Progress progress) {
    this.blocks = blocks;
    this.journal = journal;
    this.workers = workers;
    this.progress = progress;
    pace = new Pace(journal.size(), periods);
    waiting =
        blocks.list.stream().filter(block -> block.end() > journal.size()).toList().iterator();
    Lane first = new Lane(waiting.next());
    if (journal.size() > first.block.start()) {
      first.next = journal.size();
      first.state = journal.closingState();
    }
    lanes.add(first);
  }

  void run() throws IOException, StudyException {
    long reported = System.nanoTime() - REPORT_NANOSECONDS;
    while (!lanes.isEmpty() || waiting.hasNext()) {
      progress.checkCancelled();
      int cores = workers.cores();
      handOut(Math.max(1, cores));
      boolean any = false;
      for (Lane lane : lanes) {
        any |= collect(lane, lane == lanes.getFirst() ? POLL_MILLISECONDS : 0);
      }
      write();
      if (any || System.nanoTime() - reported >= REPORT_NANOSECONDS) {
        reported = System.nanoTime();
        pace.report(progress, cores);
      }
    }
  }

  private void handOut(int cores) throws StudyException {
    boolean roomy = heldBytes < Runtime.getRuntime().maxMemory() / 4;
    while (waiting.hasNext()
        && (lanes.isEmpty()
            || roomy
                && lanes.size() < 2 * cores
                && lanes.stream().filter(lane -> !lane.isSolved()).count() < cores)) {
      lanes.add(new Lane(waiting.next()));
    }
    for (Lane lane : lanes) {
      if (lane.underWay.isEmpty() && !lane.isSolved() && (roomy || lane == lanes.getFirst())) {
        lane.underWay =
            Optional.of(workers.solve(blocks.window(lane.block, lane.next, lane.state)));
      }
    }
  }

  private boolean collect(Lane lane, long milliseconds) throws StudyException {
    if (lane.underWay.isEmpty()) {
      return false;
    }
    Optional<List<SolvedPeriod>> solved =
        Dispatcher.await(lane.underWay.get(), milliseconds, workers, journal);
    if (solved.isPresent()) {
      List<SolvedPeriod> periods = solved.get();
      if (lane.next >= lane.block.start()) {
        lane.held.addAll(periods);
        heldBytes += bytes(periods);
        pace.add(periods);
      }
      lane.next += periods.size();
      lane.state = periods.get(periods.size() - 1).closingState();
      lane.underWay = Optional.empty();
    }
    return solved.isPresent();
  }

  private void write() throws IOException {
    while (!lanes.isEmpty()) {
      Lane first = lanes.getFirst();
      if (!first.held.isEmpty()) {
        journal.append(first.held);
        heldBytes -= bytes(first.held);
        first.held.clear();
      }
      if (!first.isSolved()) {
        return;
      }
      lanes.removeFirst();
    }
  }

  private static long bytes(List<SolvedPeriod> periods) {
    return periods.stream().mapToLong(SolvedPeriod::bytes).sum();
  }
}
