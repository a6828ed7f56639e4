"""Charts as Plotly figures. The page's script adds what depends on the theme and the width."""

from html import escape
from typing import Any

from exerbook.core.charts import Axis, Chart, Curve, LineChart, Sankey
from exerbook.core.text import Lang, Text, format_number

Figure = dict[str, Any]

# Told apart with the common colour-vision deficiencies, and readable on light and dark pages.
_COLOURS = {"carried": (86, 140, 190), "useful": (0, 158, 115), "loss": (230, 159, 0), "destruction": (213, 84, 60)}
_GUIDE = "rgba(128, 140, 150, 0.8)"
LEGEND = {
    "carried": Text("Passed on", "Aktarılan"),
    "useful": Text("Useful", "Faydalı"),
    "loss": Text("Lost", "Kayıp"),
    "destruction": Text("Destroyed", "Yıkım"),
}


def colour(role: str, opacity: float = 1) -> str:
    return "rgba({}, {}, {}, {})".format(*_COLOURS[role], opacity)


def figure(chart: Chart, lang: Lang) -> Figure:
    drawn = _sankey(chart, lang) if isinstance(chart, Sankey) else _lines(chart, lang)
    drawn["layout"]["separators"] = ", " if lang == "tr" else ". "
    return drawn


def legend(chart: Chart, lang: Lang) -> list[tuple[str, str]]:
    """Colour and label of each role that a Sankey diagram uses."""
    roles = {flow.role for flow in chart.flows} if isinstance(chart, Sankey) else set()
    return [(colour(role), label[lang]) for role, label in LEGEND.items() if role in roles]


def _label(text: Text, lang: Lang) -> str:
    return escape(text[lang], quote=False)  # Plotly reads tags in its texts


def _sankey(chart: Sankey, lang: Lang) -> Figure:
    flows = chart.flows
    nodes = list(dict.fromkeys(node for flow in flows for node in (flow.source, flow.target)))
    roles = {flow.target: flow.role for flow in flows}

    def size(node: Text) -> float:
        return sum(flow.value for flow in flows if flow.target == node) or sum(
            flow.value for flow in flows if flow.source == node
        )

    trace = {
        "type": "sankey",
        "arrangement": "fixed",
        "valuesuffix": f" {chart.unit}",
        "valueformat": ".4~r",
        "node": {
            "label": [f"{_label(node, lang)} {format_number(size(node), lang, 3)}" for node in nodes],
            "color": [colour(roles.get(node, "carried")) for node in nodes],
            "line": {"width": 0},
            "pad": 18,
            "thickness": 12,
            "hoverinfo": "none",
        },
        "link": {
            "source": [nodes.index(flow.source) for flow in flows],
            "target": [nodes.index(flow.target) for flow in flows],
            "value": [flow.value for flow in flows],
            "color": [colour(flow.role, 0.35) for flow in flows],
            "hovertemplate": "%{value}<extra></extra>",
        },
    }
    return {"data": [trace], "layout": {"margin": {"l": 2, "r": 2, "t": 10, "b": 14}}}


def _lines(chart: LineChart, lang: Lang) -> Figure:
    def axis(given: Axis) -> Figure:
        title = {"text": f"{_label(given.label, lang)}, {given.unit}", "standoff": 6}
        return {"title": title, "range": given.limits, "zeroline": False, "fixedrange": True, "automargin": True}

    def trace(curve: Curve) -> Figure:
        line = {"x": [float(f"{x:.6g}") for x in curve.x], "y": [float(f"{y:.6g}") for y in curve.y]}
        if curve.role == "guide":
            return line | {"mode": "lines", "line": {"color": _GUIDE, "width": 1}, "hoverinfo": "skip"}
        return line | {
            "mode": "lines+markers+text",
            "text": [_label(label, lang) for label in curve.point_labels],
            "textposition": "top center",
            "line": {"color": colour("destruction"), "width": 2.5},
            "marker": {"size": 8},
            "hovertemplate": f"%{{x:.4~r}} {chart.x.unit}; %{{y:.4~r}} {chart.y.unit}<extra></extra>",
        }

    ends = [
        {
            "x": curve.x[-1],
            "y": curve.y[-1],
            "text": _label(curve.label, lang),
            "showarrow": False,
            "xanchor": "right",
            "yanchor": "top",
            "font": {"size": 10},
        }
        for curve in chart.curves
        if curve.role == "guide"
    ]
    layout = {"xaxis": axis(chart.x), "yaxis": axis(chart.y), "annotations": ends, "showlegend": False}
    return {
        "data": [trace(curve) for curve in chart.curves],
        "layout": layout | {"margin": {"l": 40, "r": 8, "t": 8, "b": 40}},
    }
