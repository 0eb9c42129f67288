package org.hopesolver.internal.backend;

/**
 * One line of {@code hope devices}.
 *
 * @param index what {@code --device} takes, or -1 where there is no device to choose
 * @param detail what the device offers, or why it is unusable and the mend
 */
public record DeviceStatus(
    String backend, int index, String name, boolean usable, boolean gpu, String detail) {}
