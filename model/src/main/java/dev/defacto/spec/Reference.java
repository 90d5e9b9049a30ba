package dev.defacto.spec;

/** The place where one part of a study names another that it builds on. */
public record Reference(String name, Location where) {}
