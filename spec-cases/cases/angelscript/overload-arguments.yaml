# Calls with several arguments. The document does not say how ranks combine, so a case is definite only where one candidate
# is better for some argument and worse for none.
dialect: angelscript

types:
  - {name: Color, kind: enum, members: {Red: 0, Green: 1}}
  - {name: IBase, kind: interface}
  - {name: Base,  kind: class, implements: [IBase]}
  - {name: Node,  kind: class, base: Base}
  - {name: Leaf,  kind: class, base: Node}
  - {name: Stone, kind: class}
  - {name: Item, kind: class, operators: [{name: item, kind: opImplConv, to: int, returns: {int: 1}, const: true}]}
  - {name: IntBox, kind: class, operators: [{name: box-int, kind: constructor, from: int, returns: {IntBox: a}}]}

cases:
  # The `same-worst` rows catch a resolver that looks only at the costliest argument; `viable`, one that overlooks an argument that cannot convert.
  - id: as-two-arguments
    rules: [overload/lowest-cost]
    ask: overload
    rows:
      - [{id: left-decides-first,     arguments: [int, int],     candidates: [[int, int], [int64, int]]},          0]
      - [{id: left-decides-last,      arguments: [int, int],     candidates: [[int64, int], [int, int]]},          1]
      - [{id: right-decides-first,    arguments: [int, int],     candidates: [[int, int], [int, int64]]},          0]
      - [{id: right-decides-last,     arguments: [int, int],     candidates: [[int, int64], [int, int]]},          1]
      - [{id: both-decide-first,      arguments: [int, int],     candidates: [[int64, int64], [double, double]]},  0]
      - [{id: both-decide-last,       arguments: [int, int],     candidates: [[double, double], [int64, int64]]},  1]
      - [{id: same-worst-left-first,  arguments: [int, int],     candidates: [[double, int], [double, int64]]},    0]
      - [{id: same-worst-left-last,   arguments: [int, int],     candidates: [[double, int64], [double, int]]},    1]
      - [{id: same-worst-right-first, arguments: [int, int],     candidates: [[int, double], [int64, double]]},    0]
      - [{id: same-worst-right-last,  arguments: [int, int],     candidates: [[int64, double], [int, double]]},    1]
      - [{id: same-best-first,        arguments: [int, int],     candidates: [[int, int64], [int, double]]},       0]
      - [{id: same-best-last,         arguments: [int, int],     candidates: [[int, double], [int, int64]]},       1]
      - [{id: mixed-types-first,      arguments: [uint8, float], candidates: [[uint, double], [float, double]]},   0]
      - [{id: mixed-types-last,       arguments: [uint8, float], candidates: [[float, double], [uint, double]]},   1]
      - [{id: enum-first,             arguments: [int, Color],   candidates: [[int, int], [int, int64]]},          0]
      - [{id: enum-last,              arguments: [int, Color],   candidates: [[int, int64], [int, int]]},          1]
      - [{id: enums-first,            arguments: [Color, Color], candidates: [[Color, int], [int, int]]},          0]
      - [{id: enums-last,             arguments: [Color, Color], candidates: [[int, int], [Color, int]]},          1]
      - [{id: handle-first,           arguments: [int, Node@],   candidates: [[int, Node@], [int, Base@]]},        0]
      - [{id: handle-last,            arguments: [int, Node@],   candidates: [[int, Base@], [int, Node@]]},        1]
      - [{id: const-first,            arguments: [Node@, int],   candidates: [[const Node@, int], [Base@, int]]},  0]
      - [{id: const-last,             arguments: [Node@, int],   candidates: [[Base@, int], [const Node@, int]]},  1]
      - [{id: operator-first,         arguments: [Item, int],    candidates: [[int, int], [int, double]]},         0]
      - [{id: operator-last,          arguments: [Item, int],    candidates: [[int, double], [int, int]]},         1]
      - [{id: constructor-first,      arguments: [int, int],     candidates: [[int, double], [int, IntBox]]},      0]
      - [{id: constructor-last,       arguments: [int, int],     candidates: [[int, IntBox], [int, double]]},      1]
      - [{id: variable-type-first,    arguments: [int, int],     candidates: [[int, double], [int, "?&in"]]},      0]
      - [{id: variable-type-last,     arguments: [int, int],     candidates: [[int, "?&in"], [int, double]]},      1]
      - [{id: variable-types-first,   arguments: [int, int],     candidates: [["?&in", int], ["?&in", "?&in"]]},   0]
      - [{id: variable-types-last,    arguments: [int, int],     candidates: [["?&in", "?&in"], ["?&in", int]]},   1]
      - [{id: viable-right-first,     arguments: [int, Node@],   candidates: [[double, Base@], [int, Leaf@]]},     0]
      - [{id: viable-right-last,      arguments: [int, Node@],   candidates: [[int, Leaf@], [double, Base@]]},     1]
      - [{id: viable-left-first,      arguments: [Node@, int],   candidates: [[Base@, double], [Stone@, int]]},    0]
      - [{id: viable-left-last,       arguments: [Node@, int],   candidates: [[Stone@, int], [Base@, double]]},    1]
      - [{id: not-fewer-first,        arguments: [int, int],     candidates: [[double, double], [int]]},           0]
      - [{id: not-fewer-last,         arguments: [int, int],     candidates: [[int], [double, double]]},           1]
      - [{id: not-more-first,         arguments: [int, int],     candidates: [[double, double], [int, int, int]]}, 0]
      - [{id: not-more-last,          arguments: [int, int],     candidates: [[int, int, int], [double, double]]}, 1]

  - id: as-three-arguments
    rules: [overload/lowest-cost]
    ask: overload
    arguments: [int, int, int]
    rows:
      - [{id: left-first,   candidates: [[int64, int64, int64], [double, int64, int64]]}, 0]
      - [{id: left-last,    candidates: [[double, int64, int64], [int64, int64, int64]]}, 1]
      - [{id: middle-first, candidates: [[int64, int64, int64], [int64, double, int64]]}, 0]
      - [{id: middle-last,  candidates: [[int64, double, int64], [int64, int64, int64]]}, 1]
      - [{id: right-first,  candidates: [[int64, int64, int64], [int64, int64, double]]}, 0]
      - [{id: right-last,   candidates: [[int64, int64, double], [int64, int64, int64]]}, 1]

  # The two losers tie with each other.
  - id: as-two-arguments-three-candidates
    rules: [overload/lowest-cost]
    ask: overload
    arguments: [int, int]
    rows:
      - [{id: winner-first,   candidates: [[int, int], [int, int64], [int64, int]]}, 0]
      - [{id: winner-between, candidates: [[int, int64], [int, int], [int64, int]]}, 1]
      - [{id: winner-last,    candidates: [[int, int64], [int64, int], [int, int]]}, 2]

  - id: as-arguments-disagree
    rules: [overload/lowest-cost]
    ask: overload
    arguments: [int, int]
    open: several-arguments-not-stated
    rows:
      - [{id: mirrored,       candidates: [[int, int64], [int64, int]]},                   ambiguous|0|1]
      - [{id: sum-or-worst,   candidates: [[int, double], [int64, int64]]},                ambiguous|0|1]
      - [{id: third-is-worse, candidates: [[double, double], [int, int64], [int64, int]]}, ambiguous|1|2]
