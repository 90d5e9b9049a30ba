package dev.defacto.classify.rules;

import dev.defacto.classify.model.Proposal;
import dev.defacto.classify.model.VerdictGroup;

/** A proposal, and what its own numbers made of it. */
record JudgedProposal(Proposal proposal, Period period) {
    boolean beliesTheModel() {
        return VerdictGroup.of(proposal.verdict()) != VerdictGroup.of(period.verdict());
    }

    /** Whether this is held or free as another version of the period was, or as the model proposed. */
    boolean holdsAs(JudgedProposal other) {
        boolean held = period.verdict().hasAnchor();
        return held == other.period.verdict().hasAnchor()
                || held == proposal.verdict().hasAnchor();
    }
}
