package org.flowgate.study.profile;

/**
 * When the rows of one sheet begin, in the order of the file.
 *
 * @param minutes and offsets, as in {@link ClockTime}
 * @param rows their numbers in the file, for messages
 * @param statedStep the length of a period in minutes; 0 if only the spacing of the rows tells it
 */
record Times(int[] minutes, int[] offsets, int[] rows, int statedStep) {
  int size() {
    return minutes.length;
  }

  ClockTime at(int index) {
    return new ClockTime(minutes[index], offsets[index]);
  }
}
