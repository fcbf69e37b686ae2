"""What the diagram says of each item: its label, and its tooltip."""

from collections.abc import Sequence

from solver.case import Bus, Case, Demand, Generator, Line, Market, Storage
from solver.case.assets import Asset, Row
from solver.case.editing.edits import Item
from solver.case.validation.labels import kind_of_row
from solver.messages import Energy, Money, Power, Price, Quantity, Share, as_message
from solver.results.analysis import summary
from solver.results.plan import Vintage
from ui.common import theme
from ui.common.language import localised, number, tr
from ui.document.shown_year import year_in_words
from ui.network.diagram import Diagram
from ui.network.labels import Content, Tag
from ui.network.operation import Moment
from ui.network.service import Service, state_of
from ui.network.styles import State, symbol_of

_MOST_LINES_IN_A_TOOLTIP = 14


def size_of(row: Asset | Bus, vintages: Sequence[Vintage]) -> Quantity | Power:
    """A store whose rating alone grows is given by that."""
    size = sum(each.size for each in vintages)
    return Quantity(size, row.size_unit or "MW") if size else Power(sum(each.power_mw for each in vintages))


def _added(service: Service, row: Asset | Bus) -> list[tuple[str, State]]:
    """What the plan has in service of it this year, and what it adds next."""
    serving, later = service.serving(row), service.later(row)
    added = [(tr("+{size}", size=size_of(row, serving)), State.BUILT)] if serving else []
    if later:
        following = tr("+{size} in {year}", size=size_of(row, later[:1]), year=year_in_words(later[0].year))
        added.append((following + ", …" * (len(later) > 1), State.LATER))
    return added


def _of_plan(diagram: Diagram, bus: int) -> Tag:
    """A bus's label without what changes from step to step."""
    case, service = diagram.case, diagram.service
    badges, built, badge_items, built_items = [], [], [], []
    for item in diagram.at_bus[bus]:
        row = case.rows(item[0])[item[1]]
        state = state_of(row, service)
        if service and isinstance(row, Asset) and (added := _added(service, row)):
            built += [(symbol_of(row), *each) for each in added]
            built_items += [item] * len(added)
            if not row.sizing.existing:
                continue
            state = State.GONE if service.is_retired(row) else State.EXISTING
        badges.append((symbol_of(row), state))
        badge_items.append(item)
    if service and (added := _added(service, case.buses[bus])):
        built += [(symbol_of(case.buses[bus]), *each) for each in added]
        built_items += [("buses", bus)] * len(added)
    return Tag(("buses", bus), [Content(case.buses[bus].name, tuple(badges), tuple(built))], badge_items, built_items)


def bus_tag(diagram: Diagram, bus: int, moment: Moment) -> Tag:
    if bus not in diagram.bus_tags:
        diagram.bus_tags[bus] = _of_plan(diagram, bus)
    tag = diagram.bus_tags[bus]
    note = f"{number(moment.price[bus])} {moment.unit}" if bus in moment.price else ""
    alarm = tr("{amount} lost", amount=_lost(moment, bus)) if bus in moment.lost else ""
    alarm = ", ".join(filter(None, (moment.alarms.get(tag.item), alarm)))
    name, badges, built = tag.contents[0].title, tag.contents[0].badges, tag.contents[0].built
    contents = [Content(name, badges, built, note, alarm), Content(name, (), built, "", alarm), Content(name)]
    return Tag(tag.item, contents, tag.badge_items, tag.built_items)


def _lost(moment: Moment, bus: int) -> Quantity:
    return Energy(moment.lost[bus]) if moment.is_year else Power(moment.lost[bus])


def line_tag(diagram: Diagram, index: int, moment: Moment, *, with_flow: bool) -> Tag | None:
    """The size of a line that is built, its flow, and its hours a year at the limit."""
    line, service = diagram.case.lines[index], diagram.service
    built = tuple((None, *each) for each in _added(service, line)) if service else ()
    note = _flow(moment, index) if with_flow and index in moment.flow_mw else ""
    if note and line.existing_mw and service and service.serving(line):
        # Or else the flow seems to be that of the new circuit alone.
        note = tr("{flow}, old and new", flow=note)
    alarm = tr("{hours} h full", hours=moment.full_h[index]) if moment.is_year and index in moment.full_h else ""
    if ("lines", index) in moment.alarms:
        alarm, built, note = moment.alarms["lines", index], (), ""
    contents = (
        Content(built=built, note=note, alarm=alarm),
        Content(built=built, alarm=alarm),
        Content(built=built) if built else Content(alarm=alarm),
    )
    shown = [content for content in contents if content != Content()]
    return Tag(("lines", index), shown) if shown else None


def rating_tag(diagram: Diagram, index: int) -> Tag:
    """What a line has, and what it may get."""
    sizing = diagram.case.lines[index].sizing
    parts = [localised(as_message(Power(sizing.existing)))] if sizing.existing else []
    parts += [tr("up to {size} new", size=Power(sizing.most_new))] if sizing.most_new > 0 else []
    return Tag(("lines", index), [Content(note=", ".join(parts) or tr("no rating yet"))])


def _flow(moment: Moment, line: int) -> str:
    flow, loading = Power(float(f"{abs(moment.flow_mw[line]):.3g}")), Share(moment.loading[line])
    if moment.is_year:
        return tr("Peak {flow}, {loading:.0f}", flow=flow, loading=loading)
    return tr("{flow}, {loading:.0f}", flow=flow, loading=loading)


def _purchases(service: Service, row: Asset | Bus) -> str:
    """Such as `2 MW in 2030, 1 MW in 2035`."""
    vintages = service.vintages(row)
    if not (vintages and service.year.horizon.is_lifetime):
        return localised(as_message(Quantity(sum(each.size for each in vintages), row.size_unit or "MW")))
    return ", ".join(
        tr("{size} in {year}", size=size_of(row, [each]), year=year_in_words(each.year)) for each in vintages
    )


def _of_demand(demand: Demand) -> str:
    if demand.peak_mw is None:
        return tr("Demand, no peak yet")
    parts = [tr("Demand, {peak} peak today", peak=Power(demand.peak_mw))]
    parts += [tr("{share:g} may move within its day", share=Share(demand.flexible_share))] * (demand.flexible_share > 0)
    return ", ".join(parts)


def _of_market(case: Case, market: Market) -> str:
    currency = case.settings.currency

    def priced(flat: float | None, series: str | None) -> str:
        if series:
            return tr("the prices of '{series}'", series=series)
        return tr("no price yet") if flat is None else localised(as_message(Price(flat, currency)))

    parts, price = [localised(kind_of_row(market))], priced(market.price, market.price_profile)
    if market.max_buy_mw:
        parts.append(tr("up to {power} bought at {price}", power=Power(market.max_buy_mw), price=price))
        parts += [tr("a fee of {fee}", fee=Price(market.buy_fee, currency))] * bool(market.buy_fee)
    if market.max_sell_mw:
        has_own = market.sell_price is not None or market.sell_price_profile
        earned = priced(market.sell_price, market.sell_price_profile) if has_own else price
        parts.append(tr("up to {power} sold at {price}", power=Power(market.max_sell_mw), price=earned))
        parts += [tr("net metering")] * market.net_metering
    parts += [tr("demand charges")] * any(charge.market == market.name for charge in case.demand_charges)
    parts += [tr("{charge} a year", charge=Money(market.fixed_charge, currency))] * bool(market.fixed_charge)
    if market.availability_profile:
        parts.append(tr("blackouts as in '{series}'", series=market.availability_profile))
    return ", ".join(parts)


def _facts(case: Case, row: Row, service: Service | None) -> str:
    if isinstance(row, Demand):
        return _of_demand(row)
    if isinstance(row, Market):
        return _of_market(case, row)
    if not isinstance(row, Asset):
        return localised(kind_of_row(row))
    sizing, unit = row.sizing, row.size_unit
    parts = [
        localised(summary.kind_of(row)) if isinstance(row, Generator | Storage | Line) else localised(kind_of_row(row))
    ]
    parts += [tr("{size} existing", size=Quantity(sizing.existing, unit))] if sizing.existing else []
    if service and sizing.existing and service.is_retired(row):
        parts[-1] = tr("{size} retired", size=Quantity(sizing.existing, unit))
    parts += [tr("up to {size} new", size=Quantity(sizing.most_new, unit))] if sizing.most_new > 0 else []
    parts += [tr("only with {name}", name=row.requires)] if row.requires else []
    if isinstance(row, Generator) and (fuel := case.fuel_of(row)):
        parts.append(tr("burns {fuel}", fuel=fuel.name))
    if service and (service.vintages(row) or (sizing.most_new > 0 and row.name in service.year.whole_plan.new_size)):
        parts.append(tr("the plan builds {size}", size=_purchases(service, row)))
    return ", ".join(parts)


def tooltip(diagram: Diagram, item: Item, moment: Moment) -> str:
    case, service, (table, index) = diagram.case, diagram.service, item
    row = case.rows(table)[index]
    if isinstance(row, Bus):
        rows = [case.rows(each)[at] for each, at in diagram.at_bus[index]]
        lines = [f"{each.name}: {_facts(case, each, service)}" for each in rows[:_MOST_LINES_IN_A_TOOLTIP]]
        lines += [tr("and {count} more", count=len(rows) - len(lines))] * (len(rows) > len(lines))
        lines += [f"{moment.measure}: {number(moment.price[index])} {moment.unit}"] if index in moment.price else []
        lines += [tr("Lost load: {amount}", amount=_lost(moment, index))] if index in moment.lost else []
        lines += (
            [tr("Substation: the plan builds {size}", size=_purchases(service, row))]
            if service and row in case.substations
            else []
        )
        facts = ", ".join(filter(None, (row.region, f"{number(row.kv)} kV" if row.kv else "")))
        return theme.tooltip(f"{row.name} ({facts})" if facts else row.name, *lines)
    lines = [_facts(case, row, service)]
    if isinstance(row, Line):
        lines.append(
            tr(
                "From {from_bus} to {to_bus}{length}",
                from_bus=row.from_bus,
                to_bus=row.to_bus,
                length=f", {number(row.length_km)} km" if row.length_km else "",
            )
        )
        if index in moment.flow_mw:
            lines.append(_flow(moment, index) if moment.is_year else tr("Flow: {flow}", flow=_flow(moment, index)))
        if moment.is_year and index in moment.full_h:
            lines.append(tr("At its limit for {hours} h a year", hours=moment.full_h[index]))
    return theme.tooltip(row.name, *lines)
