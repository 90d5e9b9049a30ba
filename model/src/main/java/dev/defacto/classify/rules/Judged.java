package dev.defacto.classify.rules;

import dev.defacto.classify.model.Group;
import dev.defacto.classify.model.Proposal;

/** A proposal, and what its own numbers made of it. */
record Judged(Proposal proposal, Period period) {
    boolean beliesTheModel() {
        return Group.of(proposal.verdict()) != Group.of(period.verdict());
    }

    /** Whether this is held or free as another version of the period was, or as the model proposed. */
    boolean holdsAs(Judged other) {
        boolean held = period.verdict().hasAnchor();
        return held == other.period.verdict().hasAnchor()
                || held == proposal.verdict().hasAnchor();
    }
}
