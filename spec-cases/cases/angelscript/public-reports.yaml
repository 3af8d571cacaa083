# Faults reported in public against the AngelScript engine, each restated as one question.
dialect: angelscript
cases:
  - id: as-report-const-handle-ties-with-exact
    rules: [overload/exact, overload/lowest-cost]
    note: >-
      Adding const to a handle was free, so the call was ambiguous.
      https://github.com/anjo76/angelscript/commit/2a0ff47829eb04652f155e204a2493ff3a188518
    types: [{name: A, kind: class}]
    ask: overload
    arguments: [A@]
    candidates: [[const A@], [A@]]
    expect: 1

  - id: as-report-opconv-before-constructor
    rules: [value-cast/constructor]
    note: >-
      A cast looked for `opConv` first, and so missed a constructor that matched exactly. The document puts neither first.
      https://github.com/anjo76/angelscript/commit/b7d92df6fa443796216af849a31b832fd69cc787
    types:
      - {name: D, kind: class, operators: [{name: k, kind: constructor, from: const C&in, returns: {D: made}}]}
      - {name: C, kind: class, operators: [{name: p, kind: opConv, to: D, const: true, returns: {D: b}}]}
    ask: convert
    mode: value-cast
    value: {C: a}
    to: D
    expect:
      value: {D: made}
      via: {operator: k, argument: {C: a}}
      open: competing-mechanisms
      or: [{value: {D: b}, via: {operator: p}}, {error: ambiguous}, {error: rejected}]
