package dev.defacto.method.internal;

/** Marks a method that takes each month's last rate, whatever the frequency of the study. */
public interface Monthly {}
