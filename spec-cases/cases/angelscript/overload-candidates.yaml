# Calls with one candidate, and with three or more.
dialect: angelscript

types:
  - {name: Color, kind: enum, members: {Red: 0, Green: 1}}
  - {name: IBase, kind: interface}
  - {name: Base,  kind: class, implements: [IBase]}
  - {name: Node, kind: class, base: Base, operators: [{name: node-number, kind: opImplConv, to: int, returns: {int: 1}, const: true}]}
  - {name: Item, kind: class, operators: [{name: item-number, kind: opImplConv, to: int, returns: {int: 1}, const: true}]}
  - {name: IntBox, kind: class, operators: [{name: box-int, kind: constructor, from: int, returns: {IntBox: a}}]}
  - {name: FloatBox, kind: class, operators: [{name: box-float, kind: constructor, from: float, returns: {FloatBox: a}}]}
  - {name: DoubleBox, kind: class, operators: [{name: box-double, kind: constructor, from: double, returns: {DoubleBox: a}}]}
  - {name: ColorBox, kind: class, operators: [{name: box-color, kind: constructor, from: Color, returns: {ColorBox: a}}]}
  - {name: NodeBox, kind: class, operators: [{name: box-node, kind: constructor, from: Node@, returns: {NodeBox: a}}]}
  - {name: ItemBox, kind: class, operators: [{name: box-item, kind: constructor, from: const Item&in, returns: {ItemBox: a}}]}

cases:
  # Each rank is enough on its own.
  - id: as-only-candidate
    ask: overload
    open: forbidden-but-ranked
    rows:
      - [{id: int-1,     arguments: [int],    candidates: [[int]],            rules: [overload/exact]},               0]
      - [{id: int-2,     arguments: [int],    candidates: [[const int&in]],   rules: [overload/const]},               0]
      - [{id: int-5,     arguments: [int],    candidates: [[int64]],          rules: [overload/widening]},            0]
      - [{id: int-6,     arguments: [int],    candidates: [[int16]],          rules: [overload/narrowing]},           0|rejected]
      - [{id: int-7,     arguments: [int],    candidates: [[uint]],           rules: [overload/sign-change]},         0|rejected]
      - [{id: int-8,     arguments: [int],    candidates: [[double]],         rules: [overload/integer-to-real]},     0]
      - [{id: int-12,    arguments: [int],    candidates: [[IntBox]],         rules: [overload/to-object]},           0]
      - [{id: int-13,    arguments: [int],    candidates: [["?&in"]],         rules: [overload/variable-type]},       0]
      - [{id: float-1,   arguments: [float],  candidates: [[float]],          rules: [overload/exact]},               0]
      - [{id: float-2,   arguments: [float],  candidates: [[const float&in]], rules: [overload/const]},               0]
      - [{id: float-5,   arguments: [float],  candidates: [[double]],         rules: [overload/widening]},            0]
      - [{id: float-9,   arguments: [float],  candidates: [[int]],            rules: [overload/real-to-integer]},     0|rejected]
      - [{id: float-12,  arguments: [float],  candidates: [[FloatBox]],       rules: [overload/to-object]},           0]
      - [{id: float-13,  arguments: [float],  candidates: [["?&in"]],         rules: [overload/variable-type]},       0]
      - [{id: double-1,  arguments: [double], candidates: [[double]],         rules: [overload/exact]},               0]
      - [{id: double-6,  arguments: [double], candidates: [[float]],          rules: [overload/narrowing]},           0|rejected]
      - [{id: double-9,  arguments: [double], candidates: [[int64]],          rules: [overload/real-to-integer]},     0|rejected]
      - [{id: double-12, arguments: [double], candidates: [[DoubleBox]],      rules: [overload/to-object]},           0]
      - [{id: double-13, arguments: [double], candidates: [["?&in"]],         rules: [overload/variable-type]},       0]
      - [{id: enum-1,    arguments: [Color],  candidates: [[Color]],          rules: [overload/exact]},               0]
      - [{id: enum-2,    arguments: [Color],  candidates: [[const Color&in]], rules: [overload/const]},               0]
      - [{id: enum-3,    arguments: [Color],  candidates: [[int]],            rules: [overload/enum-same-size]},      0]
      - [{id: enum-4,    arguments: [Color],  candidates: [[int64]],          rules: [overload/enum-other-size]},     0]
      - [{id: enum-12,   arguments: [Color],  candidates: [[ColorBox]],       rules: [overload/to-object]},           0]
      - [{id: enum-13,   arguments: [Color],  candidates: [["?&in"]],         rules: [overload/variable-type]},       0]
      - [{id: handle-1,  arguments: [Node@],  candidates: [[Node@]],          rules: [overload/exact]},               0]
      - [{id: handle-2,  arguments: [Node@],  candidates: [[const Node@]],    rules: [overload/const]},               0]
      - [{id: handle-10, arguments: [Node@],  candidates: [[Base@]],          rules: [overload/ref-cast]},            0]
      - [{id: handle-12, arguments: [Node@],  candidates: [[NodeBox]],        rules: [overload/to-object]},           0]
      - [{id: handle-13, arguments: [Node@],  candidates: [["?&in"]],         rules: [overload/variable-type]},       0]
      - [{id: object-1,  arguments: [Item],   candidates: [[Item]],           rules: [overload/exact]},               0]
      - [{id: object-2,  arguments: [Item],   candidates: [[const Item&in]],  rules: [overload/const]},               0]
      - [{id: object-11, arguments: [Item],   candidates: [[int]],            rules: [overload/object-to-primitive]}, 0]
      - [{id: object-12, arguments: [Item],   candidates: [[ItemBox]],        rules: [overload/to-object]},           0]
      - [{id: object-13, arguments: [Item],   candidates: [["?&in"]],         rules: [overload/variable-type]},       0]

  # Every order, to catch a search that stops early or compares only neighbours. A row is named by its ranks.
  - id: as-three-candidates
    rules: [overload/lowest-cost]
    ask: overload
    open: forbidden-but-ranked
    rows:
      - [{id: int-1-5-8,       arguments: [int],   candidates: [[int], [int64], [double]]},          0]
      - [{id: int-1-8-5,       arguments: [int],   candidates: [[int], [double], [int64]]},          0]
      - [{id: int-5-1-8,       arguments: [int],   candidates: [[int64], [int], [double]]},          1]
      - [{id: int-5-8-1,       arguments: [int],   candidates: [[int64], [double], [int]]},          2]
      - [{id: int-8-1-5,       arguments: [int],   candidates: [[double], [int], [int64]]},          1]
      - [{id: int-8-5-1,       arguments: [int],   candidates: [[double], [int64], [int]]},          2]
      - [{id: int-2-5-13,      arguments: [int],   candidates: [[const int&in], [int64], ["?&in"]]}, 0]
      - [{id: int-2-13-5,      arguments: [int],   candidates: [[const int&in], ["?&in"], [int64]]}, 0]
      - [{id: int-5-2-13,      arguments: [int],   candidates: [[int64], [const int&in], ["?&in"]]}, 1]
      - [{id: int-5-13-2,      arguments: [int],   candidates: [[int64], ["?&in"], [const int&in]]}, 2]
      - [{id: int-13-2-5,      arguments: [int],   candidates: [["?&in"], [const int&in], [int64]]}, 1]
      - [{id: int-13-5-2,      arguments: [int],   candidates: [["?&in"], [int64], [const int&in]]}, 2]
      - [{id: int-5-6-7,       arguments: [int],   candidates: [[int64], [int16], [uint]]},          0]
      - [{id: int-5-7-6,       arguments: [int],   candidates: [[int64], [uint], [int16]]},          0]
      - [{id: int-6-5-7,       arguments: [int],   candidates: [[int16], [int64], [uint]]},          1]
      - [{id: int-6-7-5,       arguments: [int],   candidates: [[int16], [uint], [int64]]},          2]
      - [{id: int-7-5-6,       arguments: [int],   candidates: [[uint], [int64], [int16]]},          1]
      - [{id: int-7-6-5,       arguments: [int],   candidates: [[uint], [int16], [int64]]},          2]
      - [{id: int-5-8-12,      arguments: [int],   candidates: [[int64], [double], [IntBox]]},       0]
      - [{id: int-5-12-8,      arguments: [int],   candidates: [[int64], [IntBox], [double]]},       0]
      - [{id: int-8-5-12,      arguments: [int],   candidates: [[double], [int64], [IntBox]]},       1]
      - [{id: int-8-12-5,      arguments: [int],   candidates: [[double], [IntBox], [int64]]},       2]
      - [{id: int-12-5-8,      arguments: [int],   candidates: [[IntBox], [int64], [double]]},       1]
      - [{id: int-12-8-5,      arguments: [int],   candidates: [[IntBox], [double], [int64]]},       2]
      - [{id: int-6-7-8,       arguments: [int],   candidates: [[int16], [uint], [double]]},         0|2]
      - [{id: int-6-8-7,       arguments: [int],   candidates: [[int16], [double], [uint]]},         0|1]
      - [{id: int-7-6-8,       arguments: [int],   candidates: [[uint], [int16], [double]]},         1|2]
      - [{id: int-7-8-6,       arguments: [int],   candidates: [[uint], [double], [int16]]},         2|1]
      - [{id: int-8-6-7,       arguments: [int],   candidates: [[double], [int16], [uint]]},         1|0]
      - [{id: int-8-7-6,       arguments: [int],   candidates: [[double], [uint], [int16]]},         2|0]
      - [{id: int-8-12-13,     arguments: [int],   candidates: [[double], [IntBox], ["?&in"]]},      0]
      - [{id: int-8-13-12,     arguments: [int],   candidates: [[double], ["?&in"], [IntBox]]},      0]
      - [{id: int-12-8-13,     arguments: [int],   candidates: [[IntBox], [double], ["?&in"]]},      1]
      - [{id: int-12-13-8,     arguments: [int],   candidates: [[IntBox], ["?&in"], [double]]},      2]
      - [{id: int-13-8-12,     arguments: [int],   candidates: [["?&in"], [double], [IntBox]]},      1]
      - [{id: int-13-12-8,     arguments: [int],   candidates: [["?&in"], [IntBox], [double]]},      2]
      - [{id: float-5-9-12,    arguments: [float], candidates: [[double], [int], [FloatBox]]},       0]
      - [{id: float-5-12-9,    arguments: [float], candidates: [[double], [FloatBox], [int]]},       0]
      - [{id: float-9-5-12,    arguments: [float], candidates: [[int], [double], [FloatBox]]},       1]
      - [{id: float-9-12-5,    arguments: [float], candidates: [[int], [FloatBox], [double]]},       2]
      - [{id: float-12-5-9,    arguments: [float], candidates: [[FloatBox], [double], [int]]},       1]
      - [{id: float-12-9-5,    arguments: [float], candidates: [[FloatBox], [int], [double]]},       2]
      - [{id: enum-3-4-12,     arguments: [Color], candidates: [[int], [int64], [ColorBox]]},        0]
      - [{id: enum-3-12-4,     arguments: [Color], candidates: [[int], [ColorBox], [int64]]},        0]
      - [{id: enum-4-3-12,     arguments: [Color], candidates: [[int64], [int], [ColorBox]]},        1]
      - [{id: enum-4-12-3,     arguments: [Color], candidates: [[int64], [ColorBox], [int]]},        2]
      - [{id: enum-12-3-4,     arguments: [Color], candidates: [[ColorBox], [int], [int64]]},        1]
      - [{id: enum-12-4-3,     arguments: [Color], candidates: [[ColorBox], [int64], [int]]},        2]
      - [{id: enum-4-12-13,    arguments: [Color], candidates: [[int64], [ColorBox], ["?&in"]]},     0]
      - [{id: enum-4-13-12,    arguments: [Color], candidates: [[int64], ["?&in"], [ColorBox]]},     0]
      - [{id: enum-12-4-13,    arguments: [Color], candidates: [[ColorBox], [int64], ["?&in"]]},     1]
      - [{id: enum-12-13-4,    arguments: [Color], candidates: [[ColorBox], ["?&in"], [int64]]},     2]
      - [{id: enum-13-4-12,    arguments: [Color], candidates: [["?&in"], [int64], [ColorBox]]},     1]
      - [{id: enum-13-12-4,    arguments: [Color], candidates: [["?&in"], [ColorBox], [int64]]},     2]
      - [{id: handle-1-2-10,   arguments: [Node@], candidates: [[Node@], [const Node@], [Base@]]},   0]
      - [{id: handle-1-10-2,   arguments: [Node@], candidates: [[Node@], [Base@], [const Node@]]},   0]
      - [{id: handle-2-1-10,   arguments: [Node@], candidates: [[const Node@], [Node@], [Base@]]},   1]
      - [{id: handle-2-10-1,   arguments: [Node@], candidates: [[const Node@], [Base@], [Node@]]},   2]
      - [{id: handle-10-1-2,   arguments: [Node@], candidates: [[Base@], [Node@], [const Node@]]},   1]
      - [{id: handle-10-2-1,   arguments: [Node@], candidates: [[Base@], [const Node@], [Node@]]},   2]
      - [{id: handle-2-10-13,  arguments: [Node@], candidates: [[const Node@], [Base@], ["?&in"]]},  0]
      - [{id: handle-2-13-10,  arguments: [Node@], candidates: [[const Node@], ["?&in"], [Base@]]},  0]
      - [{id: handle-10-2-13,  arguments: [Node@], candidates: [[Base@], [const Node@], ["?&in"]]},  1]
      - [{id: handle-10-13-2,  arguments: [Node@], candidates: [[Base@], ["?&in"], [const Node@]]},  2]
      - [{id: handle-13-2-10,  arguments: [Node@], candidates: [["?&in"], [const Node@], [Base@]]},  1]
      - [{id: handle-13-10-2,  arguments: [Node@], candidates: [["?&in"], [Base@], [const Node@]]},  2]
      - [{id: handle-10-12-13, arguments: [Node@], candidates: [[Base@], [NodeBox], ["?&in"]]},      0]
      - [{id: handle-10-13-12, arguments: [Node@], candidates: [[Base@], ["?&in"], [NodeBox]]},      0]
      - [{id: handle-12-10-13, arguments: [Node@], candidates: [[NodeBox], [Base@], ["?&in"]]},      1]
      - [{id: handle-12-13-10, arguments: [Node@], candidates: [[NodeBox], ["?&in"], [Base@]]},      2]
      - [{id: handle-13-10-12, arguments: [Node@], candidates: [["?&in"], [Base@], [NodeBox]]},      1]
      - [{id: handle-13-12-10, arguments: [Node@], candidates: [["?&in"], [NodeBox], [Base@]]},      2]
      - [{id: object-11-12-13, arguments: [Item],  candidates: [[int], [ItemBox], ["?&in"]]},        0]
      - [{id: object-11-13-12, arguments: [Item],  candidates: [[int], ["?&in"], [ItemBox]]},        0]
      - [{id: object-12-11-13, arguments: [Item],  candidates: [[ItemBox], [int], ["?&in"]]},        1]
      - [{id: object-12-13-11, arguments: [Item],  candidates: [[ItemBox], ["?&in"], [int]]},        2]
      - [{id: object-13-11-12, arguments: [Item],  candidates: [["?&in"], [int], [ItemBox]]},        1]
      - [{id: object-13-12-11, arguments: [Item],  candidates: [["?&in"], [ItemBox], [int]]},        2]

  # A tie matters only at the top.
  - id: as-tie-among-losers
    rules: [overload/lowest-cost]
    ask: overload
    rows:
      - [{id: winner-first,   arguments: [int8], candidates: [[int8], [int16], [int]]},                     0]
      - [{id: winner-between, arguments: [int8], candidates: [[int16], [int8], [int]]},                     1]
      - [{id: winner-last,    arguments: [int8], candidates: [[int16], [int], [int8]]},                     2]
      - [{id: reals,          arguments: [int],  candidates: [[float], [double], [int64]]},                 2]
      - [{id: fifth-of-five,  arguments: [int],  candidates: [["?&in"], [double], [uint], [int64], [int]]}, 4]
