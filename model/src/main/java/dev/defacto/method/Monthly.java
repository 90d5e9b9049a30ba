package dev.defacto.method;

/** Marks a method that takes each month's last rate, whatever the frequency of the study. */
public interface Monthly {}
