package dev.defacto.classify.published;

import dev.defacto.classify.Verdict;
import java.util.Set;

/**
 * A published code.
 *
 * @param rank its place in its scheme, from the tightest regime
 * @param admits the verdicts that agree with it; none for a code that says nothing of a currency's own rate
 */
public record Code(String name, int rank, Set<Verdict> admits) {}
