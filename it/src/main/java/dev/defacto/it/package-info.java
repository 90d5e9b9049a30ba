/** This module has only tests. The file makes javac create the classes folder, whose absence -Xlint reports. */
package dev.defacto.it;
