// The search's switches, and its constants that were chosen by measurement.
//
// None bears on whether a result is right. Limits of memory stand with the code that they guard,
// and so do the numerical constants of the LP's solvers. `bench/frontier.R` shows what a change
// does.
#ifndef MEC_BASE_TUNING_H
#define MEC_BASE_TUNING_H

#include <string>
#include <vector>

#include "base/terminator.h"

namespace mec {

struct Tuning {
    /// The techniques that are turned off, by their names in coloring/search/techniques.cpp.
    std::vector<std::string> disabled;

    struct Table {
        static constexpr Work base_work = 210'000'000;
        static constexpr Work work_per_edge = 500;
        static constexpr Work extra_work = 500'000'000;
        /// Under an order a step takes longer.
        static constexpr Work ordered_extra_work = 280'000'000;
        /// Some techniques run only while the gap is wider than this.
        static constexpr double wide_gap = 0.004;
        /// The extra work is in proportion to the gap, up to this one.
        static constexpr double widest_gap = 0.013;
        /// No user could see a gain below this gap.
        static constexpr double negligible_gap = 5e-5;
        static constexpr Work least_batch = 20'000;
        static constexpr Work batch_per_edge = 100;
        /// Most small instances close before this much work, and never set up a linear program or a
        /// table.
        static constexpr Work costly_from = 2'000'000;
        /// The same for annealing, where a build soon gives it a better start.
        static constexpr Work annealing_from = 1'000'000;
        /// On a large graph both wait for the first build, which often leaves them nothing to do
        /// and so saves their memory.
        static constexpr Work annealing_from_per_edge = 750;
        static constexpr Work lp_from_per_edge = 150;
        /// The same for nogood learning where only an odd number of vertices limits a class.
        static constexpr Work odd_nogoods_from = 100'000;
        /// The same for what only a wide gap calls for.
        static constexpr Work wide_from = 4'000'000;
        /// On fewer edges the other solver does as well as the smoothed dual, and has the odd sets.
        static constexpr int least_smoothed_edges = 500;
        /// The smoothed dual needs so much of a search to be of use, and the other waits that long.
        static constexpr Work smoothed_work_per_edge = 2500;
        /// It is promising only if the search can pay for so many steps.
        static constexpr Work telling_steps = 100;
        static constexpr Work telling_steps_under_lists = 250;
        /// The work within which the LP is expected to lead.
        static constexpr Work lp_grace = 300'000'000;
        static constexpr int most_undercut_edges = 2500;
        /// In literals, for clause learning.
        static constexpr Work largest_formula = 1'000'000;
        /// Branching starts once the work so far would pay for this many passes over the domains.
        static constexpr Work passes_before_branching = 150;
        /// Each step of repair passes over the slots of an order, so past these it would get
        /// nowhere.
        static constexpr int most_repaired_slots = 5000;
    };

    struct Shares {
        /// Multiples of a technique's usual share, for gains and for promise.
        static constexpr double most_boost = 12.0;
        static constexpr double promising_boost = 96.0;
        /// The full boost is for the best pace, if all the work so far would close at least this
        /// part of the gap at it.
        static constexpr double good_pace = 0.2;
        static constexpr double largest_share = 0.6;
        /// A gain is half forgotten once the search has done 2^(1/this) times the work.
        static constexpr double fading = 1.5;
        /// Up to this size a batch is half of the work so far, and from then on an eighth.
        static constexpr Work small_batch = 4'000'000;
        /// Waking a thread takes about as long as this much work.
        static constexpr Work least_parallel_batch = 400'000;
    };

    struct Starts {
        /// Up to this many edges, Koenig and Vizing are too quick to be worth skipping.
        static constexpr int always_color_classically = 10'000;
        static constexpr Work odd_set_work_per_edge = 12;
        /// Random regular graphs of a million edges take about 40.
        static constexpr Work squeeze_work_per_edge = 200;
        /// Up to this many edges, colorings that ignore the weights are too quick to be worth
        /// skipping.
        static constexpr int always_offer = 10'000;
        /// On a square grid, about one try in three succeeds.
        static constexpr int saturation_tries = 24;
        static constexpr Work saturation_work_per_use = 100;
        static constexpr Work first_turn_per_edge = 200;
        static constexpr Work least_turn = 2000;
    };

    struct InfeasibleCore {
        static constexpr Work base_work = 150'000'000;
        static constexpr Work work_per_edge = 1000;
        static constexpr Work least_trial = 200'000;
    };

    struct Repair {
        /// The heaviest edge starts with this much more stake than the lightest.
        static constexpr Work stake_spread = 20;
        static constexpr Work least_patience = 3000;
        /// So many times as much where an ejection chain may enter any slot.
        static constexpr Work ruled_patience = 4;
        /// In larger cliques edges have to trade slots, which takes ejection chains.
        static constexpr Work largest_mean_clique = 24;
        static constexpr int last_slots_tried = 12;
        static constexpr int spares_tried = 4;
        static constexpr int contests_kept = 4096;
        /// A move of annealing is given up after so many insertions beyond its first edges'.
        static constexpr int longest_mending = 30;
    };

    struct EjectionChains {
        static constexpr int spares_tried = 2;
        static constexpr int numbered_slots_tried = 36;
        static constexpr int holders_tried = 24;
        static constexpr int most_moves = 64;
        /// A chain that has more edges than this in the air is spreading, and is given up.
        static constexpr int most_in_air = 3;
    };

    struct Annealing {
        /// The mean rise in price that a move may cause at first, as a share of the gap.
        static constexpr double least_heat = 0.015;
        static constexpr double most_heat = 0.3;
        static constexpr int most_doublings = 8;
        static constexpr int guided_move_odds = 4;
        static constexpr int raising_move_odds = 3;
        static constexpr int swapping_move_odds = 3;
    };

    struct Build {
        /// No one edge may take more than one share of the work that is left.
        static constexpr Work shares = 32;
        static constexpr Work least_patience = 2000;
        static constexpr Work most_overrun = 3;
        static constexpr Work least_work_per_edge = 100;
        /// A build with less work than this is not worth annealing.
        static constexpr Work annealed_from_per_edge = 1000;
    };

    struct Undercutting {
        /// In stakes, for making a class heavier by the highest price.
        static constexpr double penalty_of_heaviest = 90.0;
        /// Below this gap the floor is nearly right, and the searches under caps do better.
        static constexpr double least_gap = 0.015;
        static constexpr int least_steps = 500;
        static constexpr int most_doublings = 4;
    };

    struct Shifting {
        /// The mean rise in price that a move may cause at first, as a share of a class's mean
        /// price.
        static constexpr double most_heat = 0.15;
        /// A schedule with less work than this is too short to recover from that much heat.
        static constexpr Work full_heat_per_edge = 50'000;
        static constexpr int least_window = 5;
        static constexpr int most_window = 16;
        static constexpr int second_raise_odds = 10;
        static constexpr Work report_per_use = 100;
    };

    struct Sweeping {
        /// Targets cost the bound and so much of the gap, which counts up to `widest_aim` of the
        /// bound.
        static constexpr double least_aim = 0.4;
        static constexpr double most_aim = 1.0;
        static constexpr double widest_aim = 0.021;
        /// It is promising until so many sweeps in a row have not given the best coloring.
        static constexpr int most_misses = 2;
        /// The work that it has left, in sweeps, from which the next is the last.
        static constexpr Work last_within = 4;
    };

    struct Sweep {
        static constexpr Work most_uses_per_edge = 6;
        static constexpr int fewest_bins = 8;
        static constexpr double passes_per_bin = 2.0;
        static constexpr double share_before_first_slot = 0.12;
        /// Edges and slots run out, so a pass costs this much less on average than the first.
        static constexpr double thinning = 2.3;
        static constexpr double most_passes_per_slot = 10.0;
        /// Targets that cannot be met make matchings slow to find. It gives up at so many budgets.
        static constexpr Work most_overrun = 4;
        /// An edge barely heavier than a slot's target may still take it, with this chance at most.
        /// The chance falls by a factor e for each such part of the targets' mean step.
        static constexpr double chance_of_next_slot = 0.5;
        static constexpr double softness = 0.4;
        static constexpr float worth_of_any_edge = 0.5F;
        static constexpr float worth_of_full_vertex = 6.0F;
        static constexpr float worth_of_last_chance = 300.0F;
        static constexpr float worth_of_heaviest = 600.0F;
        static constexpr float least_bid = 0.01F;
        /// With fewer edges at each vertex, a slot's best matching is often not among them.
        static constexpr Work fewest_drawn = 12;
        static constexpr Work most_drawn = 28;
        static constexpr Work work_per_drawn = 20;
        static constexpr float pooled_per_slot = 2.0F;
        static constexpr float urgent_within = 3.0F;
        /// After so many bids for each vertex, the increment doubles.
        static constexpr int bids_per_doubling = 3;
        static constexpr int cuts_tried = 3;
        static constexpr int most_auctions = 8;
        /// Many matchings nearly tie. So much more for the last winners keeps an auction from
        /// starting afresh, with as many clashes as before.
        static constexpr float worth_of_staying = 0.1F;
        /// A scale factor grows no faster than from this load.
        static constexpr float least_load = 0.03F;
    };

    struct Branching {
        static constexpr Work first_attempt_per_edge = 400;
        static constexpr int most_doublings = 20;
        /// The contradictions before the first restart. Each run may have an eighth more than the
        /// last.
        static constexpr Work first_patience = 32;
        /// Nogood learning first raises a bound by the mean difference in price between edges that
        /// are so far apart.
        static constexpr int edges_per_step = 3;
    };

    struct ClauseLearning {
        static constexpr int conflicts_per_run = 50;
        /// It aims above the bound by one part in so many of the gap.
        static constexpr int aim_one_in = 8;
        static constexpr int runs_per_mode = 32;
        static constexpr int first_most_learnt = 2000;
        static constexpr double activity_kept = 0.95;
        static constexpr int more_learnt_each_time = 150;
        /// A clause with so little glue is never forgotten (Audemard and Simon 2009).
        static constexpr int lasting_glue = 3;
        static constexpr int deepest_proof = 30;
    };

    struct Alignment {
        /// Three chains of so many edges take about 0.1 s.
        static constexpr int longest_stretch = 300;
        static constexpr int most_chains = 10;
        static constexpr double worth_of_reuse = 0.7;
        /// One more chain may take this part of the search's remaining work.
        static constexpr Work work_one_in = 2;
    };

    struct Ball {
        static constexpr int least_edges = 40;
        static constexpr int most_edges = 3000;
        static constexpr double growth = 1.3;
    };

    /// Stakes and penalties are in hundredths of a move, and temperatures and rates in moves.
    struct Replanning {
        static constexpr int least_stake = 40;
        /// The heaviest edge starts with so much more than a weightless one.
        static constexpr int stake_of_weight = 150;
        static constexpr int stake_step = 50;
        /// Within one move, an edge that has been placed is evicted only as a last resort.
        static constexpr int stake_step_in_a_move = 800;
        /// To look one eviction ahead saves up to three moves in four on dense graphs.
        static constexpr int penalty_of_no_refuge = 150;
        static constexpr int refuges_tried = 8;
        static constexpr int most_candidates = 2048;
        static constexpr double first_temperature = 0.25;
        static constexpr double last_temperature = 0.1;
        static constexpr double first_rate = 10.0;
        static constexpr double least_rate = 1e-3;
        static constexpr double most_rate = 2000.0;
        static constexpr double rate_step = 1.1;
        static constexpr int moves_per_rate = 200;
        /// A short run adapts the rate sooner, so that it can still cross its whole range.
        static constexpr Work fewest_rates = 200;
        /// Under a firm ceiling the cost hovers below this share of it, to have room to move.
        static constexpr double firm_aim = 0.999;
        /// Of 100 moves, so many send a stray home, force one elsewhere, or force any edge
        /// elsewhere. The rest lighten a class.
        static constexpr int homecomings = 50;
        static constexpr int stray_moves = 25;
        static constexpr int other_moves = 15;
        static constexpr int idle_runs = 3;
        static constexpr Work most_balancing_work = 100'000'000;
    };

    /// Temperatures are in gaps, in pairs of breaks, or in `completion_unit`s.
    struct Refining {
        /// The default work is the lesser of so much for each two edges, and the sum of the others.
        static constexpr Work work_per_pair = 20'000;
        static constexpr Work most_work = 250'000'000;
        static constexpr Work work_per_edge = 500;
        static constexpr Work repair_work = 1'000'000;
        /// The work is cut into runs that have at least so much for each edge.
        static constexpr Work run_per_edge = 400'000;
        static constexpr Work most_runs = 16;
        /// A run with less for each edge is that much colder.
        static constexpr double hot_run_per_edge = 20'000;
        static constexpr int idle_runs = 3;
        static constexpr double first_temperature = 0.45;
        static constexpr double last_temperature = 0.2;
        /// A longer gap strains no more than one of so many classes.
        static constexpr int longest_strain = 4;
        /// In the time by which the mean edge ends sooner if it is one class earlier.
        static constexpr double completion_unit = 4.0;
        /// A measure weighs so many times the next.
        static constexpr double precedence = 4.0;
        static constexpr int edges_tried = 20;
        static constexpr int longest_chain = 40;
        static constexpr int holders_tried = 32;
        /// For each edge of the class that is swapped.
        static constexpr int chains_per_swap = 8;
        /// A large schedule is not copied after every move that makes it the best.
        static constexpr int edges_per_copy = 2000;
        static constexpr Work most_sweeps = 300;
        static constexpr double spin_temperature = 0.5;
        /// A split schedule is annealed and poured so many times.
        static constexpr int pourings = 4;
        static constexpr Work most_pouring_work = 200'000'000;
    };

    struct GapCloser {
        static constexpr double first_temperature = 0.52;
        static constexpr double last_temperature = 0.3;
        /// All gaps of more than one class count alike, since an optimum may need a very long one.
        static constexpr double strain_of_long_gap = 2.4;
        /// For each edge too many in a class. In the last share of a run it adapts as well.
        static constexpr double first_fine = 0.6;
        static constexpr double last_fine = 1.3;
        static constexpr double pressed_share = 0.3;
    };

    struct WithoutLists {
        static constexpr Work swaps_per_pair = 8;
        static constexpr int most_idle_runs = 12;
    };
};

}  // namespace mec

#endif
