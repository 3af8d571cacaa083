# Handles and objects as arguments, candidates that do not apply, and ties.
dialect: angelscript

types:
  - {name: Color, kind: enum, members: {Red: 0, Green: 1}}
  - {name: IBase, kind: interface}
  - {name: Base,  kind: class, implements: [IBase]}
  - {name: Node,  kind: class, base: Base}
  - {name: Leaf,  kind: class, base: Node}
  - {name: Stone, kind: class}
  - name: Link
    kind: class
    operators:
      - {name: link,   kind: opImplCast, to: Base@, returns: {Base: b}}
      - {name: number, kind: opImplConv, to: int,   returns: {int: 1}, const: true}
  - {name: Latch, kind: class, operators: [{name: latch, kind: opCast, to: Base@, returns: {Base: b}}]}
  - {name: Item, kind: class, operators: [{name: item, kind: opImplConv, to: int, returns: {int: 1}, const: true}]}
  - {name: Count, kind: class, operators: [{name: count, kind: opConv, to: int, returns: {int: 1}, const: true}]}
  - {name: IntBox, kind: class, operators: [{name: box-int, kind: constructor, from: int, returns: {IntBox: a}}]}
  - {name: Strict, kind: class, operators: [{name: strict, kind: explicit-constructor, from: int, returns: {Strict: a}}]}
  - {name: Mason, kind: class, operators: [{name: carve, kind: opConv, to: Stone, returns: {Stone: b}, const: true}]}
  - name: Both
    kind: class
    operators:
      - {name: explicit, kind: opConv,     to: int, returns: {int: 1}, const: true}
      - {name: implicit, kind: opImplConv, to: int, returns: {int: 2}, const: true}

cases:
  - id: as-overload-reference-cast
    rules: [overload/ref-cast]
    ask: overload
    rows:
      - [{id: interface-first,           arguments: [Base@],       candidates: [[IBase@], ["?&in"]]},      0]
      - [{id: interface-last,            arguments: [Base@],       candidates: [["?&in"], [IBase@]]},      1]
      - [{id: two-steps-up-first,        arguments: [Leaf@],       candidates: [[Base@], ["?&in"]]},       0]
      - [{id: two-steps-up-last,         arguments: [Leaf@],       candidates: [["?&in"], [Base@]]},       1]
      - [{id: inherited-interface-first, arguments: [Leaf@],       candidates: [[IBase@], ["?&in"]]},      0]
      - [{id: inherited-interface-last,  arguments: [Leaf@],       candidates: [["?&in"], [IBase@]]},      1]
      - [{id: opimplcast-first,          arguments: [Link@],       candidates: [[Base@], ["?&in"]]},       0]
      - [{id: opimplcast-last,           arguments: [Link@],       candidates: [["?&in"], [Base@]]},       1]
      - [{id: over-operator-first,       arguments: [Link@],       candidates: [[Base@], [int]]},          0]
      - [{id: over-operator-last,        arguments: [Link@],       candidates: [[int], [Base@]]},          1]
      - [{id: up-not-down-first,         arguments: [Node@],       candidates: [[Base@], [Leaf@]]},        0]
      - [{id: up-not-down-last,          arguments: [Node@],       candidates: [[Leaf@], [Base@]]},        1]
      - [{id: related-first,             arguments: [Node@],       candidates: [[Base@], [Stone@]]},       0]
      - [{id: related-last,              arguments: [Node@],       candidates: [[Stone@], [Base@]]},       1]
      - [{id: const-first,               arguments: [const Node@], candidates: [[const Base@], ["?&in"]]}, 0]
      - [{id: const-last,                arguments: [const Node@], candidates: [["?&in"], [const Base@]]}, 1]

  - id: as-overload-exact-handle
    rules: [overload/exact]
    ask: overload
    rows:
      - [{id: over-interface-first,  arguments: [Base@],       candidates: [[Base@], [IBase@]]},        0]
      - [{id: over-interface-last,   arguments: [Base@],       candidates: [[IBase@], [Base@]]},        1]
      - [{id: over-opimplcast-first, arguments: [Link@],       candidates: [[Link@], [Base@]]},         0]
      - [{id: over-opimplcast-last,  arguments: [Link@],       candidates: [[Base@], [Link@]]},         1]
      - [{id: const-first,           arguments: [const Node@], candidates: [[const Node@], [Node@]]},   0]
      - [{id: const-last,            arguments: [const Node@], candidates: [[Node@], [const Node@]]},   1]
      - [{id: interface-first,       arguments: [IBase@],      candidates: [[IBase@], [const IBase@]]}, 0]
      - [{id: interface-last,        arguments: [IBase@],      candidates: [[const IBase@], [IBase@]]}, 1]

  # The last rank wins where the other candidate would need a cast, or cannot be reached at all.
  - id: as-overload-not-viable
    rules: [overload/variable-type]
    ask: overload
    rows:
      - [{id: downcast-first,             arguments: [Base@],  candidates: [["?&in"], [Node@]]},  0]
      - [{id: downcast-last,              arguments: [Base@],  candidates: [[Node@], ["?&in"]]},  1]
      - [{id: unrelated-first,            arguments: [Stone@], candidates: [["?&in"], [Base@]]},  0]
      - [{id: unrelated-last,             arguments: [Stone@], candidates: [[Base@], ["?&in"]]},  1]
      - [{id: opcast-first,               arguments: [Latch@], candidates: [["?&in"], [Base@]]},  0]
      - [{id: opcast-last,                arguments: [Latch@], candidates: [[Base@], ["?&in"]]},  1]
      - [{id: explicit-constructor-first, arguments: [int],    candidates: [["?&in"], [Strict]]}, 0]
      - [{id: explicit-constructor-last,  arguments: [int],    candidates: [[Strict], ["?&in"]]}, 1]
      - [{id: no-operator-first,          arguments: [Stone],  candidates: [["?&in"], [int]]},    0]
      - [{id: no-operator-last,           arguments: [Stone],  candidates: [[int], ["?&in"]]},    1]

  - id: as-overload-no-match
    rules: [overload/lowest-cost]
    ask: overload
    rows:
      - [{id: downcast,             arguments: [Base@],      candidates: [[Node@], [Leaf@]]},  rejected]
      - [{id: unrelated,            arguments: [Stone@],     candidates: [[Base@], [IBase@]]}, rejected]
      - [{id: opcast,               arguments: [Latch@],     candidates: [[Base@]]},           rejected]
      - [{id: explicit-constructor, arguments: [int],        candidates: [[Strict]]},          rejected]
      - [{id: no-operator,          arguments: [Stone],      candidates: [[int], [double]]},   rejected]
      - [{id: too-few,              arguments: [int],        candidates: [[int, int]]},        rejected]
      - [{id: too-many,             arguments: [int, int],   candidates: [[int]]},             rejected]
      - [{id: second-argument,      arguments: [int, Base@], candidates: [[int, Node@]]},      rejected]
      - [{id: first-argument,       arguments: [Base@, int], candidates: [[Node@, int]]},      rejected]

  # `opConv` is for casts only, and yet rank 11 names it.
  - id: as-overload-opconv
    rules: [operator/opConv-not-implicit]
    ask: overload
    open: opconv-explicit-but-ranked
    rows:
      - [{id: alone,                 arguments: [Count], candidates: [[int]]},           0|rejected]
      - [{id: against-variable-type, arguments: [Count], candidates: [["?&in"], [int]]}, 0|1]

  # Nothing is said of ties, but a candidate of a worse rank cannot win.
  - id: as-overload-tie
    rules: [overload/lowest-cost]
    ask: overload
    open: tie-not-stated
    rows:
      - [{id: widenings,          arguments: [int8],  candidates: [[int16], [int64]]},         ambiguous|0|1]
      - [{id: reals,              arguments: [int],   candidates: [[float], [double]]},        ambiguous|0|1]
      - [{id: bases,              arguments: [Leaf@], candidates: [[Node@], [Base@]]},         ambiguous|0|1]
      - [{id: base-and-interface, arguments: [Node@], candidates: [[Base@], [IBase@]]},        ambiguous|0|1]
      - [{id: worse-first,        arguments: [int8],  candidates: [[double], [int16], [int]]}, ambiguous|1|2]
      - [{id: worse-last,         arguments: [int8],  candidates: [[int16], [int], [double]]}, ambiguous|0|1]

  - id: as-overload-unranked
    rules: [overload/lowest-cost]
    ask: overload
    open: rank-not-stated
    rows:
      - [{id: upcast-and-const, arguments: [Node@], candidates: [[const Base@], [Base@]]}, 0|1|ambiguous]
      - [{id: enum-to-real,     arguments: [Color], candidates: [[double], ["?&in"]]},     0|1]

  # Rank 11 names `opConv` for primitives only, and it is no rival to an `opImplConv`.
  - id: as-overload-opconv-out-of-reach
    rules: [operator/opConv-not-implicit]
    ask: overload
    rows:
      - [{id: to-object,         arguments: [Mason], candidates: [[Stone]]}, rejected]
      - [{id: beside-opimplconv, arguments: [Both],  candidates: [[int]]},   0]
