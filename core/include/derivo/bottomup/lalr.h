// Two ways from another collection to the LALR(1) one. The third is buildCollection with ItemKind::Propagated.
#pragma once

#include <derivo/bottomup/collection.h>

namespace derivo {

/// Two productions that the merged state would both reduce on `terminal`, although none of its members did.
struct MergeConflict {
    Symbol terminal;
    ProductionId first;
    ProductionId second;
};

/// Reported for every state of the result, also where the group has one member.
struct CoresMerged {
    std::vector<StateId> members;
    StateId merged;
    std::vector<MergeConflict> conflicts;
};

using MergeStep = std::variant<CoresMerged>;

/// Merges the LR(1) states that share a core. A merged state is named after its members: 36, or 3-6 once the collection
/// has more than ten states. States keep the order of their first members. It needs a canonical LR(1) collection.
/// Throws LimitReached and Cancelled. Time: near linear in that.
Collection mergeCores(const Collection& lr1, const Observer<MergeStep>& observer = {}, const Budget& budget = {});

/// A transition on a nonterminal.
struct Goto {
    StateId from;
    Symbol on;

    auto operator<=>(const Goto&) const = default;
};

enum class GotoRelation : std::uint8_t { Reads, Includes };

/// The terminals that can be shifted right after the transition.
struct DirectlyRead {
    Goto transition;
    SymbolSet terminals;
};

/// `transition` reads or includes `other`. For Includes, `production` is the rule of other.on that it ends.
struct GotoRelated {
    GotoRelation relation;
    Goto transition;
    Goto other;
    ProductionId production;
};

/// The Read or Follow set of `transition` gained terminals from that of `other`.
struct GotoSetGrew {
    GotoRelation relation;
    Goto transition;
    Goto other;
    SymbolSet gained;
};

/// A reduction in `state` leads back to `transition`, and takes its Follow set as lookaheads.
struct LookedBack {
    StateId state;
    ProductionId production;
    Goto transition;
    SymbolSet follow;
};

using RelationStep = std::variant<DirectlyRead, GotoRelated, GotoSetGrew, LookedBack>;

/// The LALR(1) collection from the LR(0) one, by DeRemer and Pennello, Efficient Computation of LALR(1) Look-Ahead Sets
/// (1982). Throws LimitReached and Cancelled. Time: one union of sets for each pair in their relations.
Collection addLookaheads(const Collection& lr0, const Observer<RelationStep>& observer = {}, const Budget& budget = {});

} // namespace derivo
