# What the document leaves open about conversion operators. Each case allows every reading, and nothing else.
dialect: angelscript

types:
  - {name: Other, kind: class}
  - {name: Spare, kind: class, base: Other}
  - {name: Small, kind: class, operators: [{name: small, kind: opImplConv, to: int16, returns: {int16: -3}, const: true}]}
  - {name: Count, kind: class, operators: [{name: count, kind: opConv, to: int, returns: {int: 7}, const: true}]}
  - {name: Gauge, kind: class, operators: [{name: reading, kind: opImplConv, to: int, returns: {int: 3}}]}
  - {name: Smaller, kind: class, base: Small}
  - {name: Least,   kind: class, base: Smaller}
  - {name: Wide, kind: class, operators: [{name: wide, kind: constructor, from: int64, returns: {Wide: b}}]}
  - {name: Link, kind: class, operators: [{name: link, kind: opCast, to: Other@, returns: {Other: b}}]}
  - {name: Lead, kind: class, operators: [{name: lead, kind: opImplCast, to: Spare@, returns: {Spare: b}}]}
  - {name: Chain, kind: class, base: Link}
  - name: Twice
    kind: class
    operators:
      - {name: explicit, kind: opConv,     to: int, returns: {int: 1}, const: true}
      - {name: implicit, kind: opImplConv, to: int, returns: {int: 2}, const: true}
  - name: Faulty
    kind: class
    operators:
      - {name: conv, kind: opImplConv,  to: int,    throws: true, const: true}
      - {name: cast, kind: opCast,      to: Other@, throws: true, const: true}
      - {name: make, kind: constructor, from: int,  throws: true}
  - {name: Fixed, kind: class, base: Small, operators: [{name: fixed, kind: opImplConv, to: int16, returns: {int16: 4}, const: true}]}
  - {name: Named, kind: class, operators: [{name: named, kind: constructor, from: string, returns: {Named: b}}]}
  - {name: Holder, kind: class, operators: [{name: hold, kind: constructor, from: Other@, returns: {Holder: b}}]}
  - {name: Keeper, kind: class, operators: [{name: keep, kind: explicit-constructor, from: Other@, returns: {Keeper: b}}]}
  - {name: Giver, kind: class, operators: [{name: give, kind: opImplConv, to: Other@, returns: {Other: b}, const: true}]}
  - {name: Lender, kind: class, operators: [{name: lend, kind: opConv, to: Other@, returns: {Other: b}, const: true}]}
  - name: Pair
    kind: class
    operators:
      - {name: mutable,  kind: opCast, to: Other@,       returns: {Other: b}}
      - {name: readonly, kind: opCast, to: const Other@, returns: {Other: c}, const: true}

cases:
  - id: as-opimplconv-then-widening
    rules: [operator/opImplConv]
    ask: convert
    mode: implicit
    value: {Small: a}
    to: int64
    expect: {value: {int64: -3}, via: {operator: small}, open: chaining-not-stated, or: [{error: rejected}]}

  - id: as-opconv-then-widening
    rules: [operator/opConv]
    ask: convert
    mode: value-cast
    value: {Count: a}
    to: double
    expect: {value: {double: 7}, via: {operator: count}, open: chaining-not-stated, or: [{error: rejected}]}

  - id: as-widening-then-constructor
    rules: [operator/constructor]
    ask: convert
    mode: implicit
    value: {int8: -1}
    to: Wide
    expect: {value: {Wide: b}, via: {operator: wide, argument: {int64: -1}}, open: chaining-not-stated, or: [{error: rejected}]}

  - id: as-opimplcast-then-upcast
    rules: [operator/opImplCast]
    ask: convert
    mode: implicit
    from: Lead@
    value: {Lead: a}
    to: Other@
    expect: {value: {Spare: b}, via: {operator: lead}, open: chaining-not-stated, or: [{error: rejected}]}

  - id: as-opimplconv-inherited
    rules: [operator/opImplConv]
    ask: convert
    mode: implicit
    value: {Smaller: a}
    to: int16
    expect: {value: {int16: -3}, via: {operator: small}, open: inherited-operator-not-stated, or: [{error: rejected}]}

  - id: as-opimplconv-inherited-twice
    rules: [operator/opImplConv]
    ask: convert
    mode: implicit
    value: {Least: a}
    to: int16
    expect: {value: {int16: -3}, via: {operator: small}, open: inherited-operator-not-stated, or: [{error: rejected}]}

  - id: as-opcast-inherited
    rules: [operator/opCast]
    ask: convert
    mode: ref-cast
    from: Chain@
    value: {Chain: a}
    to: Other@
    expect: {value: {Other: b}, via: {operator: link}, open: inherited-operator-not-stated, or: [{error: rejected}, {value: null}]}

  - id: as-opimplconv-through-handle
    rules: [operator/opImplConv]
    ask: convert
    mode: implicit
    from: Small@
    value: {Small: a}
    to: int16
    expect: {value: {int16: -3}, via: {operator: small}, open: object-versus-handle-not-stated, or: [{error: rejected}]}

  - id: as-opconv-on-null
    rules: [operator/opConv]
    ask: convert
    mode: value-cast
    from: Count@
    value: null
    to: int
    expect: {error: any-exception, open: operator-on-null-not-stated, or: [{error: rejected}]}

  - id: as-opcast-on-null
    rules: [operator/opCast]
    ask: convert
    mode: ref-cast
    from: Link@
    value: null
    to: Other@
    expect: {value: null, open: operator-on-null-not-stated, or: [{error: any-exception}]}

  - id: as-mutable-opimplconv-through-const
    rules: [operator/opImplConv]
    ask: convert
    mode: implicit
    from: const Gauge@
    value: {Gauge: a}
    to: int
    expect: {error: rejected, open: const-rules-not-stated, or: [{value: {int: 3}, via: {operator: reading}}]}

  - id: as-mutable-opcast-through-const
    rules: [operator/opCast]
    ask: convert
    mode: ref-cast
    from: const Link@
    value: {Link: a}
    to: const Other@
    expect: {error: rejected, open: sideways-cast-not-stated, or: [{value: null}, {value: {Other: b}, via: {operator: link}}]}

  - id: as-opconv-beside-opimplconv
    rules: [operator/opConv]
    ask: convert
    mode: value-cast
    value: {Twice: a}
    to: int
    expect:
      value: {int: 1}
      via: {operator: explicit}
      open: competing-mechanisms
      or: [{value: {int: 2}, via: {operator: implicit}}, {error: ambiguous}, {error: rejected}]

  - id: as-opconv-does-not-compete-implicitly
    rules: [operator/opImplConv]
    note: This case is definite. `opConv` is declared first, but only a cast may use it.
    mode: implicit
    each: {site: [assignment, argument, return], ask: [convert, allows]}
    value: {Twice: a}
    to: int
    expect: {value: {int: 2}, via: {operator: implicit}}

  - id: as-opimplconv-throws
    rules: [operator/opImplConv]
    ask: convert
    mode: implicit
    value: {Faulty: a}
    to: int
    expect: {error: thrown, via: {operator: conv}, open: exceptions-not-stated, or: [{error: any-exception, via: {operator: conv}}]}

  - id: as-opcast-throws
    rules: [operator/opCast]
    ask: convert
    mode: ref-cast
    from: Faulty@
    value: {Faulty: a}
    to: Other@
    expect: {error: thrown, via: {operator: cast}, open: exceptions-not-stated, or: [{error: any-exception, via: {operator: cast}}]}

  - id: as-opimplconv-overridden
    rules: [operator/opImplConv]
    ask: convert
    mode: implicit
    from: Small@
    value: {Fixed: a}
    to: int16
    expect:
      value: {int16: 4}
      via: {operator: fixed}
      open: inherited-operator-not-stated
      or: [{value: {int16: -3}, via: {operator: small}}, {error: rejected}]

  # Without the further step, the two classes are unrelated.
  - id: as-opimplcast-then-upcast-in-cast
    rules: [operator/opImplCast, ref-cast/null-when-invalid]
    ask: convert
    mode: ref-cast
    from: Lead@
    value: {Lead: a}
    to: Other@
    expect: {value: null, open: sideways-cast-not-stated, or: [{value: {Spare: b}, via: {operator: lead}}, {error: rejected}]}

  # One method suits the source and the other the target.
  - id: as-opcast-pair-adds-const
    rules: [operator/opCast-const]
    mode: ref-cast
    each: {ask: [convert, allows]}
    from: Pair@
    value: {Pair: a}
    to: const Other@
    expect:
      value: {Other: b}
      via: {operator: mutable}
      open: competing-mechanisms
      or: [{value: {Other: c}, via: {operator: readonly}}, {error: ambiguous}, {error: rejected}]

  # `cast<T>` may compile between unrelated classes, but it calls only `opCast` and `opImplCast`.
  - id: as-cast-ignores-value-operators
    ask: convert
    mode: ref-cast
    open: sideways-cast-not-stated
    rows:
      - [{id: constructor,          from: Other@,  value: {Other: a},  to: Holder@, rules: [operator/constructor]},          null|rejected]
      - [{id: explicit-constructor, from: Other@,  value: {Other: a},  to: Keeper@, rules: [operator/explicit-constructor]}, null|rejected]
      - [{id: opimplconv,           from: Giver@,  value: {Giver: a},  to: Other@,  rules: [operator/opImplConv]},           null|rejected]
      - [{id: opconv,               from: Lender@, value: {Lender: a}, to: Other@,  rules: [operator/opConv]},               null|rejected]

  # `Wide@ h = Wide(x);` is in the document, and `Wide@ h = x;` is not.
  - id: as-constructor-to-handle
    rules: [operator/constructor]
    each: {ask: [convert, allows]}
    value: {int64: 5}
    to: Wide@
    open: object-versus-handle-not-stated
    rows:
      - [{mode: value-cast}, {value: {Wide: b}, via: {operator: wide, argument: {int64: 5}}}]
      - [{mode: implicit},   {error: rejected, or: [{value: {Wide: b}, via: {operator: wide, argument: {int64: 5}}}]}]

  # No reading has a step from these sources to the constructor's parameter.
  - id: as-no-step-to-constructor
    rules: [operator/constructor]
    mode: implicit
    each: {ask: [convert, allows]}
    rows:
      - [{id: object-to-string, value: {Other: a},  to: Named},  rejected]
      - [{id: object-to-number, value: {Other: a},  to: Wide},   rejected]
      - [{id: number-to-handle, value: {int: 0},    to: Holder}, rejected]
      - [{id: string-to-number, value: {string: 1}, to: Wide},   rejected]

  - id: as-open-operator-may-compile
    ask: allows
    mode: implicit
    rows:
      - [{id: then-widening,    from: Small,        to: int64, rules: [operator/opImplConv],  open: chaining-not-stated},             no|yes]
      - [{id: after-widening,   from: int8,         to: Wide,  rules: [operator/constructor], open: chaining-not-stated},             no|yes]
      - [{id: inherited,        from: Smaller,      to: int16, rules: [operator/opImplConv],  open: inherited-operator-not-stated},   yes|no]
      - [{id: through-handle,   from: Small@,       to: int16, rules: [operator/opImplConv],  open: object-versus-handle-not-stated}, yes|no]
      - [{id: through-const,    from: const Gauge@, to: int,   rules: [operator/opImplConv],  open: const-rules-not-stated},          no|yes]

  # `cast<T>` starts from a handle, so a constructor does not help it with a number or with the literal `null`.
  - id: as-cast-without-a-handle
    rules: [operator/constructor]
    mode: ref-cast
    each: {ask: [convert, allows]}
    open: null-literal-not-stated
    rows:
      - [{id: number,       value: {int64: 5}, to: Wide@},   rejected]
      - [{id: null-literal, value: null,       to: Holder@}, null|rejected]
