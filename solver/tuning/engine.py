"""The numbers that steer the search. docs/algorithms.md describes the algorithms that they belong to.

Each comment says what a number does, and then its evidence. "Chosen, not measured" means that no comparison with
another value is on record. Such numbers were in force for the timings in docs/speed.md, and no more is known of them.
"""

# ---- Tolerances ----

# What the solvers' own tolerances leave uncertain, relative to the cost. Chosen, not measured: it is the size of the
# LP solvers' default tolerances.
ACCURACY = 1e-7
# Two costs that differ by less than this share are the same. Chosen, not measured.
SAME_COST = 1e-9
# Time past the deadline in which the last point may still become a plan. Chosen, not measured.
GRACE_S = 0.5
# The median cost after scaling: far above the solvers' dual tolerance of 1e-7, with room above for investments.
# Chosen, not measured.
TYPICAL_SCALED_COST = 32.0
# Solvers take a binary of 1e-6 for 0. Past this big-M, in `unit`s, two solvers must agree, and Benders is not used.
# Seen: with size limits of 1e6 or more, each solver proved a wrong plan optimal on some random cases (commit f288257).
MOST_BIG_M = 1e5

# ---- Choosing the method ----

# Benders needs this many columns of operation, in all and for each investment that they depend on.
# Chosen, not measured.
FEWEST_OPERATION_COLUMNS = 500
OPERATION_COLUMNS_AN_INVESTMENT = 10
# Cuts say little about a design of more fixed charges than this, so it goes to the direct search, unless it has too
# many columns to try as one MILP. Chosen, not measured.
MOST_FIXED_CHARGES = 12
MOST_COLUMNS_AS_ONE = 400_000
# From this size, a dive gives such a design its first plan and bound. Chosen, not measured.
FEWEST_COLUMNS_TO_DIVE = 20_000
# The largest limit on a size, in `unit`s, to which a cut keeps its accuracy. Chosen, not measured.
LARGEST_SIZE_FOR_CUTS = 1e7

# ---- The direct search and the dispatch ----

# The shares of the user's gap for the solver, which may define the gap in another way, and for operating its answer.
# Chosen, not measured; their sum must stay below 1.
DIRECT_GAP_SHARE = 0.9
DISPATCH_GAP_SHARE = 0.05
# How deep to branch on integers that leak through a big-M. Chosen, not measured.
DEEPEST_BRANCH = 12
# A run of this many complementarity pairs is enforced whole as soon as one of them is broken. Longer runs, and then
# all pairs, follow after these many rounds. Chosen, not measured.
LONGEST_SHORT_RUN = 48
ROUNDS_BEFORE_LONG_RUNS = 3
ROUNDS_BEFORE_ALL_PAIRS = 6
# A share of the typical cost on each paired variable. Where using both sides is free, it stops that.
# Chosen, not measured.
TIE_BREAK = 1e-6
# The gap to which the allowed point nearest to a guess is found. Chosen, not measured.
WARM_START_GAP = 0.01

# ---- Limits on work, which the AC rounds set ----

# Each block's MILP gets this share of the search's limit on nodes. Chosen, so that the first round's blocks stay below
# the next number.
BLOCK_NODE_SHARE = 0.25
# With fewer nodes than this, HiGHS runs without its restarts and sub-MIP heuristics, which the limit does not count.
# Measured on the four blocks of the hard weak ring (see run.py): the root took 1.9 to 5.9 s of processor time with
# them and 0.3 s without, and each further node 0.02 s.
FEWEST_NODES_FOR_HEURISTICS = 100
# CBC's processor time for each node of the limit and each non-zero. Chosen, not measured: it gives that ring 17 s.
CBC_S_A_NODE_AND_ENTRY = 3e-6

# ---- Plans and bounds shown on the way. These follow the clock, but steer no search that ends by its gap ----

# How often the direct search looks for news from its solver, and HiGHS prints its bound. Chosen, not measured.
POLL_S = 0.1
HIGHS_LOG_INTERVAL_S = 0.5
# A plan shown on the way need not be operated to the last digit. Chosen, not measured.
INTERIM_GAP = 1e-3
INTERIM_LIMIT_S = 20.0
# Benders shows a plan this often at most, and then searches this many times as long as the showing took.
# Chosen, not measured.
SHOW_PLAN_EVERY_S = 2.0
SEARCH_TIME_A_SHOWING = 10

# ---- Benders: the loop ----

# The share of the user's gap to aim at: at first, and if the repair of the plan used up the rest. Chosen, not measured.
BENDERS_GAP_SHARE = 0.9
TIGHTER_BENDERS_GAP_SHARE = 0.3
# A smaller gap than this many times `ACCURACY` is not aimed at. Chosen, not measured.
SMALLEST_BENDERS_GAP_FACTOR = 5
# The share of the way from the stability centre to the master's optimum: at first, and at least.
# Chosen, not measured.
FIRST_STEP_SIZE = 0.25
SMALLEST_STEP_SIZE = 0.15
# The step grows if it gave this share of the decrease that the master predicted, and shrinks if the cost rose.
# Chosen, not measured.
GOOD_PREDICTION_SHARE = 0.8
STEP_GROWTH = 1.5
STEP_SHRINKAGE = 0.7
# Iterations for one LP relaxation, before Benders hands over or a heuristic goes on regardless. Chosen, not measured.
MOST_ITERATIONS = 300
MOST_HEURISTIC_ITERATIONS = 80
# For a limit on recourse costs: its multiplier is this many times its dual, and its margin this many times its
# violation. Otherwise both decay by this factor in each iteration. Chosen, not measured.
LIMIT_OVERSHOOT = 2.0
LIMIT_DECAY = 0.5
# Such a limit is violated beyond this share of the feasibility tolerance. Chosen, not measured.
VIOLATION_SHARE = 0.5

# ---- Benders: the start ----

# With no warm start, each size begins at this share of the largest right-hand side. Chosen, not measured.
FIRST_SIZE_SHARE = 0.25
# From this many subproblems, a sample of them is solved first, to this gap.
# Chosen, not measured.
FEWEST_SUBPROBLEMS_TO_SAMPLE = 36
SAMPLE_SIZE = 12
SAMPLE_GAP = 3e-3
# A subproblem's first basis is borrowed from the most similar of this many solved ones.
# Chosen, not measured.
MOST_BASES_COMPARED = 50

# ---- Benders: batches ----

# From this many subproblems, they are solved in batches. Chosen, not measured: it is where a sample starts too.
FEWEST_SUBPROBLEMS_FOR_BATCHES = 36
# A batch's share of the subproblems, and the share of the way to the master's optimum that each step goes.
# Measured in solves of each subproblem, on the lifetime national case and on 18 weeks of the lifetime island, with no
# shared cuts: 10.2 and 13.4 as here; 10.5 and 16.8 with a step of 0.3; 9.2 and 14.4 with an eighth and a step of 0.25,
# in twice as many master LPs; and 14.5 and 26.0 by the in-out loop.
LARGEST_BATCH_SHARE = 0.25
BATCH_STEP_SIZE = 0.5
# With more siblings, a batch has one of each set, down to this share. Measured on the national case in 20 groups of
# years: 39,000 pivots and 1,330 solves, against 84,000 and 1,570 with a quarter.
SMALLEST_BATCH_SHARE = 0.1
# This share of a batch goes to the subproblems that the master got most wrong. An error is remembered, times this
# factor at each later solve. Chosen, not measured.
WORST_SHARE_OF_A_BATCH = 0.5
ERROR_DECAY = 0.3
# The step goes all the way once the master's estimate is within this many times the gap of its bound. Measured on the
# national case: 20 in its place made no clear difference.
NEAR_GAP_FACTOR = 3
# Siblings share cuts while the estimated gap is above this. Measured on the same two cases, with a shared cut counted
# as 0.15 of a solve: 7.1 and 12.9 as here, and 8.1 and 11.3 at 0.1.
SHARED_CUTS_GAP = 0.02
# A shared cut may leave this much reduced cost on a column with no bound. Chosen: a tenth of GLOP's own tolerance.
ROUNDING_OF_A_REDUCED_COST = 1e-9
# A pass is as many steps as there are batches. All subproblems are solved after this many, and then this often, so that
# a solve that is stopped has a plan. After the last number, the in-out loop goes on. Chosen, not measured.
PASSES_BEFORE_A_PLAN = 2
PASSES_BETWEEN_PLANS = 6
MOST_PASSES_BY_BATCH = 50

# ---- Benders: the links of a plan ----

# The linking variables are made exact to this gap, in at most this many solves of each subproblem. Chosen, not
# measured: on the lifetime island, the blocks' own LPs took as long as 12 solves of each.
LINKS_GAP = 1e-8
MOST_PASSES_FOR_LINKS = 5

# ---- Benders: the subproblems and the master ----

# Siblings share a live LP as far as leaves this many, so that the cores have work. Measured on the lifetime national
# case in 20 groups of years: 352 MB and 3.6 s of processor time, against 558 MB and 4.4 s with an LP for each.
LIVE_LPS_WANTED = 12
# The penalty on infeasibility starts at this many times the dearest cost, and grows by this factor, this often at most.
# Chosen, not measured.
FIRST_PENALTY_FACTOR = 2
PENALTY_GROWTH = 4
MOST_PENALTY_RAISES = 8
# Fixed integers are given up if a higher penalty leaves this share of their infeasibility. Chosen, not measured.
INFEASIBILITY_LEFT_SHARE = 0.9
# With no plan after this many raises, the LP relaxation is put to the same test. Chosen, not measured.
PENALTY_RAISES_BEFORE_DOUBT = 2
# The feasibility tolerance is this many times GLOP's own, which explains any smaller slack. Chosen, not measured.
LP_TOLERANCES_IN_FEASIBILITY = 10
# What a subproblem's cost and the master's objective are scaled to, well clear of tolerances of 1e-7 at both ends.
# Chosen, not measured.
SCALED_SUBPROBLEM_COST = 1e3
SCALED_MASTER_COST = 1e5
# What that iterate costs in the master MILP's cutoff row. Measured on the river village, whose line costs more than
# the whole plan: at the objective's scale two solvers were asked, and the MILP took ten times as long.
SCALED_CUTOFF = 1e3
# A cut, or a term of one, that moves an estimate by less than this share is left out. Chosen, not measured.
CUT_TOLERANCE = 1e-9
# GLOP has no limit of its own on pivots, and has been seen to cycle. The values are chosen, not measured.
PIVOTS_FOR_ANY_LP = 1000
PIVOTS_A_ROW_OR_COLUMN = 50

# ---- Benders: the integer phase ----

# The gap at which the LP relaxation is left for whole numbers. Chosen, not measured.
RELAXATION_GAP = 2e-3
# By batch, each attempt to confirm a gap solves most subproblems. Measured in iterations against the gap above, on ten
# cases: 8% to 31% fewer on five, among them three river villages; 2% to 11% more on four; 61% more on lifetime mixed_6.
RELAXATION_GAP_BY_BATCH = 1e-2
# The master MILP is solved to a share of the gap that is still open, but no more loosely than the largest gap, and no
# more tightly than a share of the gap aimed at. Chosen, not measured.
MASTER_OPEN_GAP_SHARE = 0.25
LARGEST_MASTER_GAP = 0.01
MASTER_GAP_SHARE = 0.5
# What stands for the open gap until there is an incumbent. Chosen, not measured.
GAP_WITHOUT_INCUMBENT = 0.1
# The cutoff lies just inside the gap, so that a master that is infeasible below it closes the gap despite rounding.
# Chosen, not measured.
CUTOFF_GAP_SHARE = 0.999
# Sizes are fitted to fixed integers to the looser of these shares of the gap aimed at and of the open gap. They are
# small, since a better plan is cheaper to find than a better bound. Batches use the first alone. Chosen, not measured.
FIXED_INTEGERS_GAP_SHARE = 0.15
FIXED_INTEGERS_OPEN_GAP_SHARE = 0.05
# Crossover starts after this many proposals, takes the last few as parents, and runs this often a round at most.
# Chosen, not measured.
FEWEST_PROPOSALS_TO_CROSS = 3
PROPOSALS_CROSSED = 4
MOST_CROSSOVERS = 8

# Mean subproblems join the master after a round that closes less than this share of the gap by raising the bound.
# Seen on the lifetime mixed cases: two closed under 0.05 in their second round, and most others were done in three.
SLOW_BOUND_SHARE = 0.1
# Each further round makes the runs of years this many times shorter. Chosen, not measured.
MEAN_REFINEMENT = 3
# The first means may number this share of the subproblems, and no means may have more columns in all than this.
# Chosen, not measured.
MOST_FIRST_MEANS_SHARE = 0.5
MOST_MEAN_COLUMNS = 20_000

# ---- Benders: the dive and the snapping ----

# The gap for a node of the dive, and for one whose integers are all fixed. Chosen, not measured.
DIVE_GAP = 1.5e-3
DIVE_LEAF_GAP = 5e-4
# An integer this near to a whole number is fixed at it. Of the others, one in so many is rounded at each level.
# Chosen, not measured.
NEARLY_WHOLE = 0.02
DIVE_ROUNDS_ONE_IN = 10
# A size snaps to a bound from within this share of the largest size, and the others are fitted again to this share of
# the gap. Seen: without it, plans held crumbs of many candidates (commit 16e0b2d). The values are chosen, not measured.
SNAP_DISTANCE_SHARE = 0.02
SNAP_GAP_SHARE = 1 / 3

# ---- The back ends ----

# HiGHS solves an LP with more free columns than this by interior point, since simplex slows badly on it.
# Chosen, not measured.
MOST_FREE_COLUMNS_FOR_SIMPLEX = 5000
# SCIP takes a second look, of this many nodes, at a problem of up to this many non-zeros. Seen: HiGHS's presolve cut
# off the optimum of one of 300 random cases (commit c2d0112). The values are chosen, not measured.
MOST_ENTRIES_FOR_SECOND_LOOK = 3000
SECOND_LOOK_NODES = 30
# A look is for a point, which cuts seldom help to find. Seen: with no limit, they took seconds on Garver's system.
SECOND_LOOK_CUT_ROUNDS = 2
# SCIP's point refutes a bound if it is cheaper by this share. Chosen, not measured.
REFUTATION_MARGIN = 1e-6
# A running bound is looked at after this long, and again each time that the search has run this many times as long.
# Chosen, not measured.
FIRST_LOOK_S = 0.25
LOOK_INTERVAL_GROWTH = 2
# The share of a time limit that is kept for the last look, and the most seconds. Chosen, not measured.
LAST_LOOK_SHARE = 0.2
LONGEST_LAST_LOOK_S = 1.0
# CBC's first slice of time, how the slices grow, and how far the last may be stretched to use up the time.
# Chosen, not measured.
CBC_FIRST_SLICE_S = 0.5
CBC_SLICE_GROWTH = 4.0
CBC_LAST_SLICE_STRETCH = 2
# CBC overruns its limit, and what it holds at the deadline is lost, so it gets this share of the time left. A run that
# used the second share of its limit counts as cut short. Chosen, not measured.
CBC_USABLE_SHARE = 0.75
CBC_IN_TIME_SHARE = 0.95
