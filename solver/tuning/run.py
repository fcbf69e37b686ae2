"""The numbers of the loop round the search: the AC rounds, the diagnosis, the prices and the base case."""

# --- AC rounds: limits on their count. Chosen, not measured. The shipped weak ring needs under a tenth of each.
MOST_ROUNDS = 120
MOST_SIZING_ROUNDS = 25
MOST_LOSS_ROUNDS_A_SIZING = 25
MOST_RESTORATIONS = 8
MOST_ROUNDS_A_RESTORATION = 8
# Sizing has stalled when it has chosen one design more often than this.
MOST_REPEATS_OF_A_DESIGN = 4
# Up to this sizing round, a design that is already too dear to end the solve is dropped before its losses converge.
EARLY_SIZING_ROUNDS = 2

# --- AC rounds: the work of one. A round that needs more branch-and-bound nodes hands over its best point, so that a
# plan comes early, and the next gets this many times as many.
FIRST_NODE_LIMIT = 200
# A problem with fewer non-zeros than that ring has gets more nodes, in proportion. Chosen, not measured.
ENTRIES_AT_FIRST_NODE_LIMIT = 28_000
NODE_LIMIT_GROWTH = 2

# --- AC rounds: gaps. Chosen, not measured.
# The first model has no losses and only places the linearisation point, so it is solved loosely.
FIRST_SIZING_GAP = 0.02
FIRST_LOSS_ROUND_GAP = 0.005
# Shares of the user's gap. Together they leave a tenth of it for what the linear models differ by.
SIZING_GAP_SHARE = 0.6
LOSS_ROUND_GAP_SHARE = 0.3

# --- AC rounds: shares of what is left of the user's time limit, so that the losses of a design can still converge.
FIRST_SIZING_TIME_SHARE = 0.3
SIZING_TIME_SHARE = 0.5
LEAST_ROUND_S = 1.0

# --- AC rounds: convergence. Chosen, not measured. The losses must be right to this many times the gap, within a range.
LOSS_TOLERANCE_IN_GAPS = 4
TIGHTEST_LOSS_TOLERANCE, LOOSEST_LOSS_TOLERANCE = 2e-4, 0.01
# Losses below this share of the case's typical power need no accuracy.
NEGLIGIBLE_LOSS_SHARE = 0.01
# A limit that the full power flow passes is backed off by this many times the linear model's error there.
BACK_OFF = 1.5
# A larger overload only lacks its side of the rating's polygon, which the next model has anyway.
LARGEST_OVERLOAD_TO_BACK_OFF = 0.005

# --- Screening of outages. An excess counts from this share of the case's typical power, which lies between the
# solvers' tolerance and the audit's.
SCREENING_TOLERANCE = 2e-6
# The LP of a redispatch is scaled so that this tolerance is 2,000 times its own.
SCREENING_TOLERANCE_IN_LP_UNITS = 2e-4
# Moving costs this little beside an excess, so that a redispatch stays near the plan and upsets few other lines.
WEIGHT_OF_MOVING = 1e-5
# Steps share nothing, and this many are put in one LP to save calls. Both are chosen, not measured.
MOMENTS_AN_LP = 48
# A flowgate is watched once it is this full in some step. It is held in every step: holding it only where it was 70%
# full took 11 rounds on one area of RTS-GMLC, against 3.
WATCHED_FROM_LOADING = 0.9
# Each step gets the states of this many outages in a round. Chosen, not measured.
STATES_A_MOMENT = 4

# --- Rounds of security. Chosen, not measured, but for the node limit.
# The first round has no outages and only shows which matter. Later ones aim at this share of the gap that is open.
FIRST_SECURITY_GAP = 0.02
SECURITY_GAP_SHARE = 0.25
REINFORCING_GAP = 0.02
# With fewer nodes HiGHS runs without its heuristics. On the IEEE 24-bus system a round then stayed at a plan of 691,
# where one with them found 435 at its root.
SECURITY_NODE_LIMIT = 100
SECURITY_NODE_LIMIT_GROWTH = 16
# A sizing round's share of what is left of the user's time limit.
SECURITY_TIME_SHARE = 0.8

# --- From this weight on CVaR, the scenarios outside the tail count for too little to be run well by the search.
ALL_RISK_WEIGHT = 0.99

# --- The diagnosis of a case with no plan. It changes no plan, so its searches may end by the clock. Chosen.
DIAGNOSIS_GAP = 1e-5
DIAGNOSIS_SEARCH_S = 60.0
DIAGNOSIS_VOLTAGE_ROUNDS = 3

# --- A block that weighs less than this share of the heaviest has no long-run price that is more than rounding.
LIGHTEST_PRICED_BLOCK = 1e-6

# --- The base case changes no plan either. It may take as long as the plan did, or this long if that is more. Chosen.
BASE_CASE_S = 10.0
# Once the user's time limit is used up, it still gets this share of the limit, or this long.
BASE_CASE_TIME_SHARE, BASE_CASE_LEAST_S = 0.1, 1.0
