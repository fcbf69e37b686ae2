"""The numbers that shape the formulation without being part of the case."""

# Scaling

# The solver's unit of power is the power of two that brings the case's typical power between these. Chosen, not
# measured: the solvers' tolerances are absolute, and suit values of about 1 to 1,000.
SCALED_POWER_RANGE = (4.0, 512.0)
# Operation below this many of the solver's units is reported as 0. It is the LP solvers' feasibility tolerance.
ZERO_TOLERANCE = 1e-7
# A nodal price below this share of the highest is reported as 0. Chosen, not measured.
ZERO_PRICE_SHARE = 1e-9
# HiGHS and SCIP take a coefficient below 1e-9 for zero. On a stiff feeder that broke the loss rows, so a term below
# ten times that is held constant.
SMALLEST_COEFFICIENT = 1e-8

# Subproblems

# A period of more than LONGEST_UNDIVIDED_PERIOD steps is divided into subproblems of SUBPROBLEM_STEPS, which is a week
# of hours. Both are chosen, not measured.
SUBPROBLEM_STEPS = 168
LONGEST_UNDIVIDED_PERIOD = 400

# Tightenings

# Up to this many modules of an AC line get a binary each, which is tighter. More are bundled as 1, 2, 4, ...
# Chosen, not measured.
MOST_SINGLE_MODULES = 8
# The route inequalities are left out where they could need more columns than this. Chosen, not measured.
MOST_ROUTE_VARIABLES = 20_000
# A first trial limit is this many times the peak demand, and for storage this many hours of it. Chosen, not measured:
# a limit that binds costs another search, and changes no answer.
TRIAL_LIMIT_TIMES_PEAK = 30
TRIAL_LIMIT_HOURS_OF_PEAK = 200
# A widened trial limit has this margin, so that rounding does not ask for yet another search. Chosen, not measured.
TRIAL_LIMIT_MARGIN = 1.01

# The linearised AC model

# An MVA rating is a polygon inside its circle. With 24 sides it gives up at most 1 - cos(pi / 24), or 0.86%.
POLYGON_SIDES = 24
# A circuit's polygon gets its sides once the flow passes this share of the rating. Chosen, not measured.
NEARLY_FULL = 0.9
# No circuit loses more than this share of its rating. It only bounds the variable. Chosen, not measured.
LOSS_LIMIT_SHARE = 1.0
# The sum of all excess losses is bounded by this many times the sum of the loss limits. Chosen, not measured.
EXCESS_LIMIT_FACTOR = 3
# A candidate circuit starts with loss tangents at these shares of its largest flow. Chosen, not measured.
FIRST_TANGENT_SHARES = (-0.6, -0.25, 0.25, 0.6)
# Each flow keeps between these numbers of tangents, and within that range as many as give the model about
# TANGENTS_IN_ALL. Chosen, not measured.
FEWEST_TANGENTS = 5
MOST_TANGENTS = 16
TANGENTS_IN_ALL = 40_000
# A tangent is dropped if it adds less than this share of the tolerance on its loss. Chosen, not measured.
NEGLIGIBLE_TANGENT_SHARE = 1 / 16
# The weight of the proximal penalty, as a share of the case's typical price. At first it only breaks ties. A step
# oscillates if its mismatch does not fall to 1 / MISMATCH_REDUCTION of the last; its weight then starts at
# FIRST_PROXIMAL_WEIGHT and grows each round. All are chosen, not measured.
TIE_BREAK_WEIGHT = 1e-4
FIRST_PROXIMAL_WEIGHT = 0.03
PROXIMAL_WEIGHT_GROWTH = 5
LARGEST_PROXIMAL_WEIGHT = 100
LARGEST_PROXIMAL_WEIGHT_IN_SIZING = 1.0
MISMATCH_REDUCTION = 3
# An error in the angles counts this many times less than one in the losses. Chosen, not measured.
ANGLE_ERROR_DIVISOR = 10
# The sine of the angle across a circuit is cut off here, so that any flow has an arcsine. Chosen, not measured.
LARGEST_SINE = 0.99
# The first margin above v_min_pu, so that rounding leaves no voltage just below it. Chosen, not measured.
FIRST_MARGIN_PU = 4e-6
# The point does not move in a step whose modelled losses pass the true ones by this share. Chosen, not measured.
GROSS_DUMP_SHARE = 0.1

# Diagnosis of a case with no plan. The weights are relative to a MWh that is short at a bus with demand. Only their
# order matters, and all four values are chosen, not measured.

# A shortfall is dearer at other buses, so that it is named where the user would look for it.
WEIGHT_ELSEWHERE = 1.01
# Reserve gives way before energy, or shedding load would be named as the way to free some.
WEIGHT_OF_RESERVE = 0.2
# So does reactive power, which is the cheaper to come by.
WEIGHT_OF_REACTIVE = 0.1
# The voltages that such a case may reach.
WIDEST_VOLTAGES_PU = (0.5, 1.5)

# Export

# An MPS file warns of a big-M above this. Solvers take a binary of 1e-6 for 0, which then lets a whole MW or MWh pass.
LARGEST_SAFE_BIG_M = 1e6
# A file whose outages would take more rows than this is refused. Chosen, not measured.
MOST_ROWS_OF_OUTAGES = 2_000_000

# A free size that another candidate requires counts as built from this share of the case's typical power. Chosen, and
# not measured: it is 100 times the solvers' tolerance, and too small to move a cost by the default gap.
TOKEN_SIZE_SHARE = 1e-4
