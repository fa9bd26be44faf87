package org.pincer.api;

import java.util.Map;

/**
 * Evidence for a bound, as plain data that a checker can confirm without trusting the method.
 *
 * @param kind which checker applies, such as {@code row-prices}
 * @param fields maps, lists, strings and whole numbers; elements of the instance count from 1
 */
public record Witness(String kind, Map<String, Object> fields) {}
