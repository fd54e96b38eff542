package dev.mainstay.jobs.publish;

/**
 * A sign that an export has gone wrong.
 *
 * @param code for programs: {@code export_stale}, {@code export_older}, {@code input_shrank},
 *     {@code input_grew}, {@code site_missing} or {@code intervals_changed}
 * @param message for people
 */
public record Alert(String code, String message) {}
