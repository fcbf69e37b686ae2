"""What the network's shape shows."""

import networkx as nx

from solver.case.case import Case


def islands(case: Case) -> list[set[str]]:
    """The groups of buses that would be joined if every candidate line were built."""
    graph: nx.Graph[str] = nx.Graph()
    graph.add_nodes_from(case.bus_index)
    graph.add_edges_from(
        (line.from_bus, line.to_bus) for line in case.lines if line.existing_mw + case.most_new(line) > 0
    )
    return list(nx.connected_components(graph))


def supplied_buses(case: Case) -> set[str]:
    """The buses that some generator, reservoir or market could reach."""
    sources = {unit.bus for unit in case.generators if unit.existing_mw + case.most_new(unit) > 0}
    sources |= {store.bus for store in case.storage if store.inflow_profile}
    sources |= {market.bus for market in case.markets if market.max_buy_mw > 0}
    return {bus for island in islands(case) if island & sources for bus in island}
