"""How much bought power can reach a plan's demand."""

from solver.case import Case
from solver.results.analysis.flows import transfer_limit_mw
from solver.results.plan import Plan


def grid_connection_mw(case: Case, plan: Plan) -> float:
    """Of one year: the markets' limits on buying, as far as the lines in service carry it to a bus with demand.

    It goes by the lines' ratings alone, and so leaves out losses, reactances and blackouts.
    """
    loaded = {demand.bus for demand in case.demands}
    markets = [market for market in case.markets if market.max_buy_mw]
    if not loaded or all(market.bus in loaded for market in markets):
        return sum((market.max_buy_mw for market in markets if market.bus in loaded), 0.0)

    import networkx as nx  # Slow to load.

    # The two ends are numbers, so that no bus can have their names.
    source, sink = 0, 1
    links: list[tuple[str | int, str | int, float]] = [(source, market.bus, market.max_buy_mw) for market in markets]
    for line in case.lines:
        limit_mw, is_one_way = transfer_limit_mw(case, plan, line), line.one_way and not case.obeys_kirchhoff(line)
        links += [(line.from_bus, line.to_bus, limit_mw), (line.to_bus, line.from_bus, limit_mw * (not is_one_way))]
    graph: nx.DiGraph[str | int] = nx.DiGraph((bus, sink) for bus in sorted(loaded))
    for start, end, limit_mw in links:
        graph.add_edge(start, end, capacity=limit_mw + graph.get_edge_data(start, end, {}).get("capacity", 0.0))
    return float(nx.maximum_flow_value(graph, source, sink, flow_func=nx.flow.edmonds_karp))
