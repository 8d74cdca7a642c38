package org.flowgate.grid;

/**
 * A zone or a scheduling coordinator that has members in service.
 *
 * @param name empty where it has none
 * @param declared false for the group that gathers whatever the case assigns to none
 */
public record Group(int index, String id, String name, boolean declared) {}
