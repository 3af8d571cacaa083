# A constructor with one parameter converts to its class: anywhere or, if it is `explicit`, in a cast alone.
dialect: angelscript

types:
  - {name: Color, kind: enum, members: {Red: 0, Green: 1}}
  - {name: Label, kind: class}
  - {name: Plain, kind: class}
  - name: MyClass
    kind: class
    operators:
      - {name: number, kind: constructor,          from: int,    returns: {MyClass: a}}
      - {name: text,   kind: explicit-constructor, from: string, returns: {MyClass: b}}
  - {name: Wrapper, kind: class, operators: [{name: wrap, kind: constructor, from: const Label&in, returns: {Wrapper: a}}]}
  - {name: Holder, kind: class, operators: [{name: hold, kind: constructor, from: Label@, returns: {Holder: a}}]}
  - {name: Guard, kind: class, operators: [{name: guard, kind: explicit-constructor, from: Label@, returns: {Guard: a}}]}
  - {name: Point, kind: struct, operators: [{name: point, kind: constructor, from: double, returns: {Point: a}}]}
  - {name: Pixel, kind: struct, operators: [{name: pixel, kind: explicit-constructor, from: int, returns: {Pixel: a}}]}
  - name: Implicit
    kind: class
    operators:
      - {name: int8,   kind: constructor, from: int8,   returns: {Implicit: a}}
      - {name: int16,  kind: constructor, from: int16,  returns: {Implicit: a}}
      - {name: int,    kind: constructor, from: int,    returns: {Implicit: a}}
      - {name: int64,  kind: constructor, from: int64,  returns: {Implicit: a}}
      - {name: uint8,  kind: constructor, from: uint8,  returns: {Implicit: a}}
      - {name: uint16, kind: constructor, from: uint16, returns: {Implicit: a}}
      - {name: uint,   kind: constructor, from: uint,   returns: {Implicit: a}}
      - {name: uint64, kind: constructor, from: uint64, returns: {Implicit: a}}
      - {name: float,  kind: constructor, from: float,  returns: {Implicit: a}}
      - {name: double, kind: constructor, from: double, returns: {Implicit: a}}
      - {name: bool,   kind: constructor, from: bool,   returns: {Implicit: a}}
      - {name: string, kind: constructor, from: string, returns: {Implicit: a}}
      - {name: color,  kind: constructor, from: Color,  returns: {Implicit: a}}
  - name: Explicit
    kind: class
    operators:
      - {name: int8,   kind: explicit-constructor, from: int8,   returns: {Explicit: a}}
      - {name: int16,  kind: explicit-constructor, from: int16,  returns: {Explicit: a}}
      - {name: int,    kind: explicit-constructor, from: int,    returns: {Explicit: a}}
      - {name: int64,  kind: explicit-constructor, from: int64,  returns: {Explicit: a}}
      - {name: uint8,  kind: explicit-constructor, from: uint8,  returns: {Explicit: a}}
      - {name: uint16, kind: explicit-constructor, from: uint16, returns: {Explicit: a}}
      - {name: uint,   kind: explicit-constructor, from: uint,   returns: {Explicit: a}}
      - {name: uint64, kind: explicit-constructor, from: uint64, returns: {Explicit: a}}
      - {name: float,  kind: explicit-constructor, from: float,  returns: {Explicit: a}}
      - {name: double, kind: explicit-constructor, from: double, returns: {Explicit: a}}
      - {name: bool,   kind: explicit-constructor, from: bool,   returns: {Explicit: a}}
      - {name: string, kind: explicit-constructor, from: string, returns: {Explicit: a}}
      - {name: color,  kind: explicit-constructor, from: Color,  returns: {Explicit: a}}

cases:
  - id: as-constructor
    rules: [operator/constructor, summary/constructor]
    mode: implicit
    each: {site: [assignment, argument, return], ask: [convert, allows]}
    rows:
      - [{id: variable,   value: {int: 42},    to: MyClass},                 {value: {MyClass: a}, via: {operator: number, argument: {int: 42}}}]
      - [{id: constant,   value: {int: 42},    to: MyClass, constant: true}, {value: {MyClass: a}, via: {operator: number, argument: {int: 42}}}]
      - [{id: object,     value: {Label: x},   to: Wrapper},                 {value: {Wrapper: a}, via: {operator: wrap, argument: {Label: x}}}]
      - [{id: handle,     value: {Label: x},   to: Holder,  from: Label@},   {value: {Holder: a}, via: {operator: hold, argument: {Label: x}}}]
      - [{id: value-type, value: {double: -0}, to: Point},                   {value: {Point: a}, via: {operator: point, argument: {double: -0}}}]

  - id: as-constructor-in-cast
    rules: [value-cast/constructor, summary/constructor]
    mode: value-cast
    each: {ask: [convert, allows]}
    rows:
      - [{id: variable,   value: {int: 42},    to: MyClass},                 {value: {MyClass: a}, via: {operator: number, argument: {int: 42}}}]
      - [{id: constant,   value: {int: 42},    to: MyClass, constant: true}, {value: {MyClass: a}, via: {operator: number, argument: {int: 42}}}]
      - [{id: object,     value: {Label: x},   to: Wrapper},                 {value: {Wrapper: a}, via: {operator: wrap, argument: {Label: x}}}]
      - [{id: handle,     value: {Label: x},   to: Holder,  from: Label@},   {value: {Holder: a}, via: {operator: hold, argument: {Label: x}}}]
      - [{id: value-type, value: {double: -0}, to: Point},                   {value: {Point: a}, via: {operator: point, argument: {double: -0}}}]

  # Of many constructors, the one that takes the source type runs, and receives the value unchanged.
  - id: as-constructor-by-source
    rules: [operator/constructor]
    to: Implicit
    mode: implicit
    each: {ask: [convert, allows]}
    rows:
      - [{value: {int8: -8}},                     {value: {Implicit: a}, via: {operator: int8, argument: {int8: -8}}}]
      - [{value: {int16: -16}},                   {value: {Implicit: a}, via: {operator: int16, argument: {int16: -16}}}]
      - [{value: {int: -32}},                     {value: {Implicit: a}, via: {operator: int, argument: {int: -32}}}]
      - [{value: {int64: -9007199254740993}},     {value: {Implicit: a}, via: {operator: int64, argument: {int64: -9007199254740993}}}]
      - [{value: {uint8: 200}},                   {value: {Implicit: a}, via: {operator: uint8, argument: {uint8: 200}}}]
      - [{value: {uint16: 60000}},                {value: {Implicit: a}, via: {operator: uint16, argument: {uint16: 60000}}}]
      - [{value: {uint: 4294967295}},             {value: {Implicit: a}, via: {operator: uint, argument: {uint: 4294967295}}}]
      - [{value: {uint64: 18446744073709551615}}, {value: {Implicit: a}, via: {operator: uint64, argument: {uint64: 18446744073709551615}}}]
      - [{value: {float: 1.5}},                   {value: {Implicit: a}, via: {operator: float, argument: {float: 1.5}}}]
      - [{value: {double: 0.1}},                  {value: {Implicit: a}, via: {operator: double, argument: {double: 0.1}}}]
      - [{value: {bool: true}},                   {value: {Implicit: a}, via: {operator: bool, argument: {bool: true}}}]
      - [{value: {string: text}},                 {value: {Implicit: a}, via: {operator: string, argument: {string: text}}}]
      - [{value: {Color: 1}},                     {value: {Implicit: a}, via: {operator: color, argument: {Color: 1}}}]

  - id: as-constructor-in-cast-by-source
    rules: [value-cast/constructor]
    to: Implicit
    mode: value-cast
    ask: convert
    rows:
      - [{value: {int8: -8}},                     {value: {Implicit: a}, via: {operator: int8, argument: {int8: -8}}}]
      - [{value: {int16: -16}},                   {value: {Implicit: a}, via: {operator: int16, argument: {int16: -16}}}]
      - [{value: {int: -32}},                     {value: {Implicit: a}, via: {operator: int, argument: {int: -32}}}]
      - [{value: {int64: -9007199254740993}},     {value: {Implicit: a}, via: {operator: int64, argument: {int64: -9007199254740993}}}]
      - [{value: {uint8: 200}},                   {value: {Implicit: a}, via: {operator: uint8, argument: {uint8: 200}}}]
      - [{value: {uint16: 60000}},                {value: {Implicit: a}, via: {operator: uint16, argument: {uint16: 60000}}}]
      - [{value: {uint: 4294967295}},             {value: {Implicit: a}, via: {operator: uint, argument: {uint: 4294967295}}}]
      - [{value: {uint64: 18446744073709551615}}, {value: {Implicit: a}, via: {operator: uint64, argument: {uint64: 18446744073709551615}}}]
      - [{value: {float: 1.5}},                   {value: {Implicit: a}, via: {operator: float, argument: {float: 1.5}}}]
      - [{value: {double: 0.1}},                  {value: {Implicit: a}, via: {operator: double, argument: {double: 0.1}}}]
      - [{value: {bool: true}},                   {value: {Implicit: a}, via: {operator: bool, argument: {bool: true}}}]
      - [{value: {string: text}},                 {value: {Implicit: a}, via: {operator: string, argument: {string: text}}}]
      - [{value: {Color: 1}},                     {value: {Implicit: a}, via: {operator: color, argument: {Color: 1}}}]

  - id: as-explicit-constructor
    rules: [operator/explicit-constructor, summary/explicit-constructor, value-cast/constructor]
    mode: value-cast
    each: {ask: [convert, allows]}
    rows:
      - [{id: variable,   value: {string: hello}, to: MyClass},                 {value: {MyClass: b}, via: {operator: text, argument: {string: hello}}}]
      - [{id: constant,   value: {string: hello}, to: MyClass, constant: true}, {value: {MyClass: b}, via: {operator: text, argument: {string: hello}}}]
      - [{id: handle,     value: {Label: x},      to: Guard,   from: Label@},   {value: {Guard: a}, via: {operator: guard, argument: {Label: x}}}]
      - [{id: value-type, value: {int: -1},       to: Pixel},                   {value: {Pixel: a}, via: {operator: pixel, argument: {int: -1}}}]

  - id: as-explicit-constructor-by-source
    rules: [operator/explicit-constructor]
    to: Explicit
    mode: value-cast
    ask: convert
    rows:
      - [{value: {int8: -8}},                     {value: {Explicit: a}, via: {operator: int8, argument: {int8: -8}}}]
      - [{value: {int16: -16}},                   {value: {Explicit: a}, via: {operator: int16, argument: {int16: -16}}}]
      - [{value: {int: -32}},                     {value: {Explicit: a}, via: {operator: int, argument: {int: -32}}}]
      - [{value: {int64: -9007199254740993}},     {value: {Explicit: a}, via: {operator: int64, argument: {int64: -9007199254740993}}}]
      - [{value: {uint8: 200}},                   {value: {Explicit: a}, via: {operator: uint8, argument: {uint8: 200}}}]
      - [{value: {uint16: 60000}},                {value: {Explicit: a}, via: {operator: uint16, argument: {uint16: 60000}}}]
      - [{value: {uint: 4294967295}},             {value: {Explicit: a}, via: {operator: uint, argument: {uint: 4294967295}}}]
      - [{value: {uint64: 18446744073709551615}}, {value: {Explicit: a}, via: {operator: uint64, argument: {uint64: 18446744073709551615}}}]
      - [{value: {float: 1.5}},                   {value: {Explicit: a}, via: {operator: float, argument: {float: 1.5}}}]
      - [{value: {double: 0.1}},                  {value: {Explicit: a}, via: {operator: double, argument: {double: 0.1}}}]
      - [{value: {bool: true}},                   {value: {Explicit: a}, via: {operator: bool, argument: {bool: true}}}]
      - [{value: {string: text}},                 {value: {Explicit: a}, via: {operator: string, argument: {string: text}}}]
      - [{value: {Color: 1}},                     {value: {Explicit: a}, via: {operator: color, argument: {Color: 1}}}]

  - id: as-explicit-constructor-not-implicit
    rules: [operator/explicit-constructor-not-implicit, summary/explicit-constructor]
    mode: implicit
    each: {site: [assignment, argument, return], ask: [convert, allows]}
    rows:
      - [{id: variable,   value: {string: hello}, to: MyClass},                 rejected]
      - [{id: constant,   value: {string: hello}, to: MyClass, constant: true}, rejected]
      - [{id: handle,     value: {Label: x},      to: Guard,   from: Label@},   rejected]
      - [{id: value-type, value: {int: -1},       to: Pixel},                   rejected]

  - id: as-explicit-constructor-not-implicit-by-source
    rules: [operator/explicit-constructor-not-implicit]
    to: Explicit
    mode: implicit
    each: {ask: [convert, allows]}
    rows:
      - [{value: {int8: -8}},                     rejected]
      - [{value: {int16: -16}},                   rejected]
      - [{value: {int: -32}},                     rejected]
      - [{value: {int64: -9007199254740993}},     rejected]
      - [{value: {uint8: 200}},                   rejected]
      - [{value: {uint16: 60000}},                rejected]
      - [{value: {uint: 4294967295}},             rejected]
      - [{value: {uint64: 18446744073709551615}}, rejected]
      - [{value: {float: 1.5}},                   rejected]
      - [{value: {double: 0.1}},                  rejected]
      - [{value: {bool: true}},                   rejected]
      - [{value: {string: text}},                 rejected]
      - [{value: {Color: 1}},                     rejected]

  - id: as-no-constructor
    each: {ask: [convert, allows]}
    columns:
      - {mode: implicit,   rules: [operator/constructor]}
      - {mode: value-cast, rules: [value-cast/constructor]}
    rows:
      - [{id: number-for-object, value: {int: 1},   to: Wrapper},              rejected, rejected]
      - [{id: other-class,       value: {Plain: a}, to: Wrapper},              rejected, rejected]
      - [{id: other-handle,      value: {Plain: a}, to: Holder, from: Plain@}, rejected, rejected]
      - [{id: object-for-number, value: {Plain: a}, to: Point},                rejected, rejected]

  # A constructor converts to its class, never from it.
  - id: as-no-constructor-at-all
    each: {ask: [convert, allows]}
    columns:
      - {mode: implicit,   rules: [expression/assignment-rejected]}
      - {mode: value-cast, rules: [value-cast/constructor]}
    rows:
      - [{id: none,     value: {int: 1},     to: Plain}, rejected, rejected]
      - [{id: backward, value: {MyClass: a}, to: int},   rejected, rejected]
