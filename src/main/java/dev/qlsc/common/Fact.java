package dev.qlsc.common;

/**
 * One line of a file's header and of a report, made from typed results just before they are shown.
 *
 * @param key as in JSON
 * @param value text, a number, a truth value or a {@link FactList}
 */
public record Fact(String key, Object value) {}
