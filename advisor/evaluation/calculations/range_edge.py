"""A duty that is past its life method's range, taken back to the edge of that range."""

from collections.abc import Iterator

from advisor.methods.common.protocol import Method, Service

_PAST_THE_RANGE = (
    *("high_load", "beyond_limits", "temperature", "too_rough"),
    *("chart_f_p", "chart_f_v", "chart_f_pv", "chart_f_t", "chart_f_r"),
)


def has_an_edge(gap: str, *, no_better_than_grease: bool) -> bool:
    """An unlisted shaft counts as plain steel, a liquid as grease, a greased stroke as turning, an attack as none."""
    return gap in (*_PAST_THE_RANGE, "shaft", "greased_linear", "attacked") or (
        gap == "p2_in_liquid" and no_better_than_grease
    )


def edges_of_range(method: Method, service: Service, gap: str) -> Iterator[Service]:
    """Each is no harder than the duty in any respect. Too high a pv gives two: less load, and less speed."""
    ends = method.ends(service)
    edge = service._replace(**{name: min(getattr(service, name), end) for name, end in ends._asdict().items()})
    if service.shaft_material not in method.shafts.by_material:
        edge = edge._replace(shaft_material="steel")
    if gap == "greased_linear":
        edge = edge._replace(motion="rotating")
    pressure, speed = edge.p_mpa, edge.v_m_s
    within = pressure * speed <= edge.pv
    for p, v in [(pressure, speed)] if within else [(edge.pv / speed, speed), (pressure, edge.pv / pressure)]:
        load = service.load._replace(newtons=service.load.newtons * p / service.p_mpa)
        yield edge._replace(
            p_mpa=p, v_m_s=v, pv=min(p * v, edge.pv), load=load, rpm=service.rpm * v / (service.v_m_s or 1)
        )
