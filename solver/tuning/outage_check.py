"""The numbers of the outage check. They are chosen, and not measured."""

# An overload or a lost load counts from this share of the case's typical power. It is 20 times the audit's tolerance,
# so that a plan which was made under a rule passes that rule's check.
OUTAGE_TOLERANCE = 1e-4
# A lost load below this many tolerances counts only if the overload that it removes does.
SLIGHT_IN_TOLERANCES = 100
# The LP of the load to shed is scaled so that this tolerance is far above its own.
TOLERANCE_IN_LP_UNITS = 1e-2
# Beside a MW that is shed: a MW that a source moves, and a MW that a line stays beyond its limit.
COST_OF_MOVING, COST_OF_AN_EXCESS = 1e-5, 1e4
MOMENTS_AN_LP = 24
# The first try at a redispatch moves this many pairs at most, each by this multiple of what its line needs. Moving just
# enough would go to and fro between two full lines.
MOST_PAIRINGS, PAIRING_OVERSHOOT = 100, 1.8

# Outages x steps x buses that go through the full power flow. Beyond that, each outage gets only its hardest steps.
MOST_BUS_STEPS_IN_POWER_FLOWS = 500_000
FEWEST_POWER_FLOW_STEPS = 5
