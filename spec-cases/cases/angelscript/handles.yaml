# Implicit conversions between handles. `same` means the very object, not a copy.
dialect: angelscript

types:
  - {name: IThing, kind: interface}
  - {name: IShape, kind: interface, implements: [IThing]}
  - {name: IRound, kind: interface}
  - {name: IFlat,  kind: interface}
  - {name: Shape,  kind: class, implements: [IShape]}
  - {name: Circle, kind: class, base: Shape, implements: [IFlat, IRound]}
  - {name: Disc,   kind: class, base: Circle}
  - {name: Square, kind: class, base: Shape}
  - {name: Stone,  kind: class}

cases:
  - id: as-handle-to-base
    rules: [handle/to-base, summary/upcast]
    mode: implicit
    each: {site: [assignment, argument, return], ask: [convert, allows]}
    columns: {to:                                                [Shape@, Circle@]}
    rows:
      - [{id: circle,         from: Circle@, value: {Circle: a}}, same,   ~]
      - [{id: disc,           from: Disc@,   value: {Disc: a}},   same,   same]
      - [{id: disc-as-circle, from: Circle@, value: {Disc: a}},   same,   ~]
      - [{id: square,         from: Square@, value: {Square: a}}, same,   rejected]
      - [{id: null-disc,      from: Disc@,   value: null},        null,   null]

  # An interface may come from a base class, from another interface, or second in a list.
  - id: as-handle-to-interface
    rules: [handle/to-interface]
    mode: implicit
    each: {site: [assignment, argument, return], ask: [convert, allows]}
    columns: {to:                                            [IShape@, IThing@, IFlat@,   IRound@]}
    rows:
      - [{id: shape,       from: Shape@,  value: {Shape: a}}, same,    same,    rejected, rejected]
      - [{id: disc,        from: Disc@,   value: {Disc: a}},  same,    same,    same,     same]
      - [{id: null-circle, from: Circle@, value: null},       null,    ~,       ~,        null]

  - id: as-handle-to-interface-by-static-type
    rules: [handle/to-interface]
    mode: implicit
    each: {ask: [convert, allows]}
    columns: {to:                                                 [IShape@,  IRound@]}
    rows:
      - [{id: circle,          from: Circle@, value: {Circle: a}}, same,     same]
      - [{id: circle-as-shape, from: Shape@,  value: {Circle: a}}, same,     rejected]
      - [{id: stone,           from: Stone@,  value: {Stone: a}},  rejected, rejected]
      - [{id: null-stone,      from: Stone@,  value: null},        rejected, rejected]

  - id: as-interface-to-base-interface
    rules: [handle/to-interface]
    mode: implicit
    each: {site: [assignment, argument, return], ask: [convert, allows]}
    columns: {to:                                        [IThing@]}
    rows:
      - [{id: circle, from: IShape@, value: {Circle: a}}, same]

  - id: as-handle-adds-const
    rules: [handle/add-const]
    mode: implicit
    each: {site: [assignment, argument, return], ask: [convert, allows]}
    rows:
      - [{id: class,          from: Shape@,  value: {Shape: a},  to: const Shape@},  same]
      - [{id: derived-object, from: Shape@,  value: {Disc: a},   to: const Shape@},  same]
      - [{id: interface,      from: IShape@, value: {Circle: a}, to: const IShape@}, same]
      - [{id: null-handle,    from: Shape@,  value: null,        to: const Shape@},  null]

  - id: as-handle-upcast-with-const
    mode: implicit
    each: {site: [assignment, argument, return], ask: [convert, allows]}
    columns:
      - {id: base,      to: const Shape@,  rules: [handle/to-base]}
      - {id: interface, to: const IRound@, rules: [handle/to-interface]}
    rows:
      - [{id: adding,  from: Disc@,       value: {Disc: a}, rules: [handle/add-const]}, same, same]
      - [{id: keeping, from: const Disc@, value: {Disc: a}},                            same, same]

  - id: as-handle-same-type
    rules: [expression/assignment]
    mode: implicit
    each: {ask: [convert, allows]}
    rows:
      - [{id: class,       from: Shape@,       value: {Disc: a}, to: Shape@},       same]
      - [{id: const,       from: const Shape@, value: {Disc: a}, to: const Shape@}, same]
      - [{id: interface,   from: IRound@,      value: {Disc: a}, to: IRound@},      same]
      - [{id: null-handle, from: Shape@,       value: null,      to: Shape@},       null]

  # Refused even though the object is of the target type.
  - id: as-handle-no-downcast
    rules: [not-implicit/downcast, summary/downcast]
    mode: implicit
    each: {site: [assignment, argument, return], ask: [convert, allows]}
    columns: {to:                                          [Circle@,  Disc@,    const Disc@]}
    rows:
      - [{id: shape,      from: Shape@,  value: {Disc: a}}, rejected, rejected, rejected]
      - [{id: interface,  from: IShape@, value: {Disc: a}}, rejected, rejected, ~]
      - [{id: null-shape, from: Shape@,  value: null},      rejected, ~,        ~]

  - id: as-handle-no-downcast-one-step
    rules: [not-implicit/downcast]
    mode: implicit
    each: {ask: [convert, allows]}
    rows:
      - [{id: class,     from: Circle@,      value: {Disc: a},   to: Disc@},         rejected]
      - [{id: const,     from: const Shape@, value: {Circle: a}, to: const Circle@}, rejected]
      - [{id: interface, from: IThing@,      value: {Circle: a}, to: IShape@},       rejected]

  - id: as-handle-unrelated
    rules: [handle/to-base]
    mode: implicit
    each: {ask: [convert, allows]}
    columns: {to:                                            [Shape@,   Square@,  const Square@]}
    rows:
      - [{id: stone,      from: Stone@,  value: {Stone: a}},  rejected, rejected, rejected]
      - [{id: circle,     from: Circle@, value: {Circle: a}}, ~,        rejected, rejected]
      - [{id: null-stone, from: Stone@,  value: null},        rejected, rejected, ~]

  # Removing const is in neither list.
  - id: as-handle-drops-const
    rules: [handle/add-const]
    mode: implicit
    ask: convert
    open: const-rules-not-stated
    columns: {to:                                              [Circle@,       Shape@,        IRound@]}
    rows:
      - [{id: circle, from: const Circle@, value: {Circle: a}}, rejected|same, rejected|same, rejected|same]

  # As in the example of `opCast`, which assigns a new object to a handle.
  - id: as-object-to-handle
    rules: [expression/assignment]
    mode: implicit
    each: {ask: [convert, allows]}
    rows:
      - [{id: same-class, from: Circle, value: {Circle: a}, to: Circle@}, same]
      - [{id: base-class, from: Circle, value: {Circle: a}, to: Shape@},  same]

  - id: as-null-literal-to-handle
    rules: [expression/assignment]
    mode: implicit
    each: {ask: [convert, allows]}
    columns: {to:                   [Circle@, const Circle@, IShape@]}
    rows:
      - [{id: literal, value: null}, null,    null,          null]

  - id: as-object-to-its-own-class
    rules: [expression/assignment]
    mode: implicit
    each: {ask: [convert, allows]}
    value: {Stone: a}
    to: Stone
    expect: same

  # Nothing makes a handle of a number, or an object of one of another class.
  - id: as-no-handle-or-copy
    mode: implicit
    rules: [expression/assignment-rejected]
    each: {ask: [convert, allows]}
    rows:
      - [{id: number-to-handle, value: {int: 0},                 to: Stone@}, rejected]
      - [{id: handle-to-number, value: {Stone: a}, from: Stone@, to: int},    rejected]
      - [{id: null-to-number,   value: null,                     to: int},    rejected]
      - [{id: unrelated-object, value: {Stone: a},               to: Shape},  rejected]
      - [{id: base-object,      value: {Shape: a},               to: Circle}, rejected]

  - id: as-handle-may-drop-const
    rules: [handle/add-const]
    mode: implicit
    ask: allows
    open: const-rules-not-stated
    columns: {to:                          [Circle@, Shape@, Stone@]}
    rows:
      - [{id: circle, from: const Circle@}, no|yes,  no|yes, no]
