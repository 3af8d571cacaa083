# `cast<T>(handle)` gives the same object if it is a T, and null if it is not.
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
  # The object may be of a class derived from the target.
  - id: as-downcast
    rules: [ref-cast/downcast, ref-cast/same-object, summary/downcast]
    mode: ref-cast
    ask: convert
    columns: {to:                                                  [Circle@, Disc@, Square@, const Circle@]}
    rows:
      - [{id: circle-as-shape,  from: Shape@,  value: {Circle: a}}, same,    ~,     ~,       same]
      - [{id: disc-as-shape,    from: Shape@,  value: {Disc: a}},   same,    same,  ~,       same]
      - [{id: square-as-shape,  from: Shape@,  value: {Square: a}}, ~,       ~,     same,    ~]
      - [{id: circle-as-ishape, from: IShape@, value: {Circle: a}}, same,    ~,     ~,       same]
      - [{id: disc-as-ishape,   from: IShape@, value: {Disc: a}},   same,    same,  ~,       same]
      - [{id: square-as-ishape, from: IShape@, value: {Square: a}}, ~,       ~,     same,    ~]
      - [{id: circle-as-ithing, from: IThing@, value: {Circle: a}}, same,    ~,     ~,       same]
      - [{id: disc-as-ithing,   from: IThing@, value: {Disc: a}},   same,    same,  ~,       same]
      - [{id: square-as-ithing, from: IThing@, value: {Square: a}}, ~,       ~,     same,    ~]

  # Null: neither an exception nor a refusal.
  - id: as-downcast-invalid
    rules: [ref-cast/null-when-invalid]
    mode: ref-cast
    ask: convert
    columns: {to:                                                  [Circle@, Disc@, Square@, const Circle@]}
    rows:
      - [{id: shape-as-shape,   from: Shape@,  value: {Shape: a}},  null,    null,  null,    null]
      - [{id: circle-as-shape,  from: Shape@,  value: {Circle: a}}, ~,       null,  null,    ~]
      - [{id: disc-as-shape,    from: Shape@,  value: {Disc: a}},   ~,       ~,     null,    ~]
      - [{id: square-as-shape,  from: Shape@,  value: {Square: a}}, null,    null,  ~,       null]
      - [{id: shape-as-ishape,  from: IShape@, value: {Shape: a}},  null,    null,  null,    null]
      - [{id: circle-as-ishape, from: IShape@, value: {Circle: a}}, ~,       null,  null,    ~]
      - [{id: disc-as-ishape,   from: IShape@, value: {Disc: a}},   ~,       ~,     null,    ~]
      - [{id: square-as-ishape, from: IShape@, value: {Square: a}}, null,    null,  ~,       null]

  # A downcast compiles whatever the object turns out to be.
  - id: as-downcast-allowed
    rules: [ref-cast/downcast, summary/downcast]
    mode: ref-cast
    ask: allows
    columns: {to:                                       [Circle@, Disc@, Square@, const Circle@]}
    rows:
      - [{from: Shape@},                                 yes,     yes,   yes,     yes]
      - [{from: IShape@},                                yes,     yes,   yes,     yes]
      - [{from: IThing@},                                yes,     yes,   yes,     yes]
      - [{id: invalid, from: Shape@, value: {Shape: a}}, yes,     yes,   yes,     yes]

  - id: as-downcast-other
    rules: [ref-cast/downcast]
    mode: ref-cast
    each: {ask: [convert, allows]}
    rows:
      - [{id: middle-class,           from: Circle@,      value: {Disc: a},   to: Disc@},         same]
      - [{id: middle-class-invalid,   from: Circle@,      value: {Circle: a}, to: Disc@},         null]
      - [{id: second-interface,       from: IRound@,      value: {Disc: a},   to: Circle@},       same]
      - [{id: interface-to-interface, from: IThing@,      value: {Disc: a},   to: IShape@},       same]
      - [{id: const,                  from: const Shape@, value: {Disc: a},   to: const Circle@}, same]
      - [{id: const-invalid,          from: const Shape@, value: {Square: a}, to: const Circle@}, null]

  - id: as-downcast-of-null
    rules: [ref-cast/downcast]
    mode: ref-cast
    each: {ask: [convert, allows]}
    columns: {to:                                 [Circle@, Disc@, const Circle@]}
    rows:
      - [{id: shape,  from: Shape@,  value: null}, null,    null,  null]
      - [{id: ishape, from: IShape@, value: null}, null,    null,  null]

  # What converts implicitly can be cast too.
  - id: as-cast-upward
    rules: [ref-cast/same-object]
    mode: ref-cast
    ask: convert
    columns: {to:                                                [Circle@, Shape@, const Shape@, IThing@, IRound@]}
    rows:
      - [{id: circle,         from: Circle@, value: {Circle: a}}, same,    same,   same,         same,    same]
      - [{id: disc,           from: Disc@,   value: {Disc: a}},   same,    same,   same,         same,    same]
      - [{id: disc-as-circle, from: Circle@, value: {Disc: a}},   same,    same,   same,         same,    same]

  - id: as-cast-upward-by-type
    mode: ref-cast
    each: {ask: [convert, allows]}
    columns:
      - {to: Shape@,  rules: [handle/to-base]}
      - {to: IRound@, rules: [handle/to-interface]}
    rows:
      - [{id: circle,    from: Circle@, value: {Circle: a}}, same, same]
      - [{id: null-disc, from: Disc@,   value: null},        null, null]

  # The document does not say that these compile. If they do, the object decides.
  - id: as-cast-sideways
    mode: ref-cast
    ask: convert
    open: sideways-cast-not-stated
    rows:
      - [{id: class-to-interface, from: Shape@,  value: {Circle: a}, to: IRound@, rules: [ref-cast/same-object]},       same|rejected]
      - [{id: between-interfaces, from: IShape@, value: {Disc: a},   to: IRound@, rules: [ref-cast/same-object]},       same|rejected]
      - [{id: missing-interface,  from: Shape@,  value: {Square: a}, to: IRound@, rules: [ref-cast/null-when-invalid]}, null|rejected]
      - [{id: sibling,            from: Circle@, value: {Circle: a}, to: Square@, rules: [ref-cast/null-when-invalid]}, null|rejected]
      - [{id: unrelated,          from: Stone@,  value: {Stone: a},  to: Shape@,  rules: [ref-cast/null-when-invalid]}, null|rejected]

  - id: as-cast-drops-const
    rules: [handle/add-const]
    mode: ref-cast
    ask: convert
    open: const-rules-not-stated
    rows:
      - [{id: downcast, from: const Shape@, value: {Circle: a}, to: Circle@}, rejected|same]

  - id: as-cast-sideways-may-compile
    rules: [handle/to-base]
    mode: ref-cast
    ask: allows
    open: sideways-cast-not-stated
    rows:
      - [{id: interface-to-class, from: IRound@,      to: Shape@},  yes|no]
      - [{id: sibling,            from: Circle@,      to: Square@}, yes|no]
      - [{id: drops-const,        from: const Stone@, to: Shape@, open: const-rules-not-stated}, no|yes]

  # `cast<T>` gives another handle to the same object, and a number is no object.
  - id: as-cast-between-numbers
    rules: [ref-cast/same-object]
    mode: ref-cast
    each: {ask: [convert, allows]}
    columns: {to:           [int,      int64,    double]}
    rows:
      - [{value: {int: 1}}, rejected, rejected, rejected]
