package org.flowgate.numerics.ldl;

/** The numbers 0, 1, … sorted by a key: those of key k are items[start[k]] up to start[k + 1]. */
final class Buckets {
  final int[] start;
  final int[] items;

  Buckets(int[] keys, int keyCount) {
    start = new int[keyCount + 1];
    items = new int[keys.length];
    for (int key : keys) {
      start[key + 1]++;
    }
    for (int key = 0; key < keyCount; key++) {
      start[key + 1] += start[key];
    }
    int[] next = start.clone();
    for (int item = 0; item < keys.length; item++) {
      items[next[keys[item]]++] = item;
    }
  }
}
