# A target type may define a function that makes it from the value. The value is coercible unless that function throws.
dialect: jscript
types:
  - {name: Shape,  kind: class}
  - {name: Circle, kind: class, base: Shape}
  - {name: Other,  kind: class}
  - {name: Color,  kind: enum, underlying: byte, members: {Red: 1}}
  - name: Money
    kind: class
    operators:
      - {name: of-int, kind: implicit, from: int, to: Money, returns: {Money: of-int}}
      - {name: of-double, kind: implicit, from: double, to: Money, returns: {Money: of-double}}
      - {name: of-string, kind: implicit, from: string, to: Money, returns: {Money: of-string}}
      - {name: of-char, kind: implicit, from: char, to: Money, returns: {Money: of-char}}
      - {name: of-shape, kind: implicit, from: Shape, to: Money, returns: {Money: of-shape}}
      - {name: of-color, kind: implicit, from: Color, to: Money, returns: {Money: of-color}}
      - {name: of-ints, kind: implicit, from: "int[]", to: Money, returns: {Money: of-ints}}
  - name: Flag
    kind: class
    operators:
      - {name: flag, kind: implicit, from: boolean, to: Flag, returns: {Flag: flag}}
  - name: Meter
    kind: struct
    operators:
      - {name: meter, kind: implicit, from: double, to: Meter, returns: {Meter: meter}}
  - name: Picky
    kind: class
    operators:
      - {name: refuses-int, kind: implicit, from: int, to: Picky, throws: true}
      - {name: takes-string, kind: implicit, from: string, to: Picky, returns: {Picky: takes-string}}
      - {name: refuses-shape, kind: implicit, from: Shape, to: Picky, throws: true}
  - {name: Fussy, kind: class, base: Picky}
  - name: Wide
    kind: class
    operators:
      - {name: of-long, kind: implicit, from: long, to: Wide, returns: {Wide: of-long}}
  - name: Cast
    kind: class
    operators:
      - {name: by-cast, kind: explicit, from: int, to: Cast, returns: {Cast: by-cast}}
  - name: Wallet
    kind: class
    operators:
      - {name: of-money, kind: implicit, from: Money, to: Wallet, returns: {Wallet: of-money}}
  - name: Giver
    kind: class
    operators:
      - {name: gives, kind: implicit, from: Giver, to: Other, returns: {Other: gives}}
cases:
  # The function whose parameter has the value's type is the one to run, wherever it stands in the class.
  - id: js-coercion-function-runs
    rules: [special/coercion-function]
    mode: coerce
    each: {ask: [convert, allows]}
    rows:
      - [{value: {int: 5},                 to: Money},  {value: {Money: of-int}, via: {operator: of-int, argument: {int: 5}}}]
      - [{value: {int: 0},                 to: Money},  {value: {Money: of-int}, via: {operator: of-int, argument: {int: 0}}}]
      - [{value: {double: 5},              to: Money},  {value: {Money: of-double}, via: {operator: of-double, argument: {double: 5}}}]
      - [{value: {double: NaN},            to: Money},  {value: {Money: of-double}, via: {operator: of-double, argument: {double: NaN}}}]
      - [{value: {string: "5"},            to: Money},  {value: {Money: of-string}, via: {operator: of-string, argument: {string: "5"}}}]
      - [{value: {boolean: false},         to: Flag},   {value: {Flag: flag}, via: {operator: flag, argument: {boolean: false}}}]
      - [{value: {char: U+0041},           to: Money},  {value: {Money: of-char}, via: {operator: of-char, argument: {char: U+0041}}}]
      - [{value: {Shape: a},               to: Money},  {value: {Money: of-shape}, via: {operator: of-shape, argument: {Shape: a}}}]
      - [{value: {Color: 1},               to: Money},  {value: {Money: of-color}, via: {operator: of-color, argument: {Color: 1}}}]
      - [{id: array, value: {"int[]": []}, to: Money},  {value: {Money: of-ints}, via: {operator: of-ints, argument: {"int[]": []}}}]
      - [{value: {double: 1.5},            to: Meter},  {value: {Meter: meter}, via: {operator: meter, argument: {double: 1.5}}}]
      - [{value: {long: 9007199254740993}, to: Wide},   {value: {Wide: of-long}, via: {operator: of-long, argument: {long: 9007199254740993}}}]
      - [{value: {Money: a},               to: Wallet}, {value: {Wallet: of-money}, via: {operator: of-money, argument: {Money: a}}}]
      - [{value: {string: a},              to: Picky},  {value: {Picky: takes-string}, via: {operator: takes-string, argument: {string: a}}}]

  # The predicate has to make the call too. Any error will do, the one thrown included.
  - id: js-coercion-function-throws
    rules: [special/coercion-function]
    mode: coerce
    each: {ask: [convert, allows]}
    to: Picky
    rows:
      - - {value: {int: 5}}
        - {error: thrown, via: {operator: refuses-int, argument: {int: 5}}, open: operator-throws,
           or: [{error: any-exception, via: {operator: refuses-int, argument: {int: 5}}}]}
      - - {value: {Shape: a}}
        - {error: thrown, via: {operator: refuses-shape, argument: {Shape: a}}, open: operator-throws,
           or: [{error: any-exception, via: {operator: refuses-shape, argument: {Shape: a}}}]}

  - id: js-coercion-function-not-needed
    mode: coerce
    each: {ask: [convert, allows]}
    rows:
      - [{id: instance, value: {Money: a}, to: Money,  rules: [special/class]},  same]
      - [{id: subclass, value: {Fussy: a}, to: Picky,  rules: [special/class]},  same]
      - [{id: object,   value: {Giver: a}, to: object, rules: [special/object]}, same]

  - id: js-nothing-needs-no-function
    rules: [special/null]
    mode: coerce
    ask: allows
    columns: {to:           [Picky, Meter]}
    rows:
      - [{value: null},      yes,   yes]
      - [{value: undefined}, yes,   yes]

  - id: js-no-function-fits
    rules: [otherwise]
    mode: coerce
    each: {ask: [convert, allows]}
    rows:
      - [{value: {Other: a},    to: Money}, type-mismatch]
      - [{value: {Shape: a},    to: Wide},  type-mismatch]
      - [{value: {double: 1.5}, to: Wide},  type-mismatch]
      - [{value: {Money: a},    to: int},   type-mismatch]  # a function does not run backwards
      - [{value: {Giver: a},    to: Other}, type-mismatch]  # only the target's functions count

  # The article does not say which functions are appropriate to a value.
  - id: js-function-perhaps-appropriate
    rules: [special/coercion-function]
    mode: coerce
    each: {ask: [convert, allows]}
    open: appropriate-operator
    rows:
      - - {id: widened, value: {int: 5}, to: Wide}
        - {value: {Wide: of-long}, via: {operator: of-long, argument: {long: 5}}, or: [{error: type-mismatch}]}
      - - {id: whole-double, value: {double: 5}, to: Wide}
        - {value: {Wide: of-long}, via: {operator: of-long, argument: {long: 5}}, or: [{error: type-mismatch}]}
      - - {id: subclass, value: {Circle: a}, to: Money}
        - {value: {Money: of-shape}, via: {operator: of-shape, argument: {Circle: a}}, or: [{error: type-mismatch}]}
      - - {id: explicit, value: {int: 5}, to: Cast}
        - {value: {Cast: by-cast}, via: {operator: by-cast, argument: {int: 5}}, or: [{error: type-mismatch}]}

  - id: js-coercion-function-for-elements
    rules: [special/coercion-function, special/from-jscript-array]
    mode: coerce
    each: {ask: [convert, allows]}
    rows:
      - [{id: one, value: {Array: [{int: 5}]}, to: "Money[]"}, {value: {"Money[]": [{Money: of-int}]}, via: {operator: of-int, argument: {int: 5}}}]
      - - {id: each-its-own, value: {Array: [{int: 5}, {Money: a}, {string: b}]}, to: "Money[]"}
        - {value: {"Money[]": [{Money: of-int}, {Money: a}, {Money: of-string}]}, via: {operator: of-string, argument: {string: b}}}
      - - {id: last-throws, value: {Array: [{string: a}, {int: 5}]}, to: "Picky[]"}
        - {error: thrown, via: {operator: refuses-int, argument: {int: 5}}, open: operator-throws,
           or: [{error: any-exception, via: {operator: refuses-int, argument: {int: 5}}}]}

  # No function takes exactly a byte. Each that could take it may be the one, and the others may not.
  - id: js-several-functions-perhaps-appropriate
    rules: [special/coercion-function]
    types:
      - {name: Shape, kind: class}
      - name: Gauge
        kind: class
        operators:
          - {name: of-sbyte, kind: implicit, from: sbyte, to: Gauge, returns: {Gauge: of-sbyte}}
          - {name: of-long, kind: implicit, from: long, to: Gauge, returns: {Gauge: of-long}}
          - {name: of-shape, kind: implicit, from: Shape, to: Gauge, returns: {Gauge: of-shape}}
          - {name: of-double, kind: implicit, from: double, to: Gauge, returns: {Gauge: of-double}}
    mode: coerce
    value: {byte: 200}
    to: Gauge
    each: {ask: [convert, allows]}
    expect:
      error: type-mismatch
      open: appropriate-operator
      or:
        - {value: {Gauge: of-long}, via: {operator: of-long, argument: {long: 200}}}
        - {value: {Gauge: of-double}, via: {operator: of-double, argument: {double: 200}}}

  # A function of the base class makes a base, which is no instance of the derived class.
  - id: js-coercion-function-is-not-inherited
    rules: [otherwise]
    mode: coerce
    each: {ask: [convert, allows]}
    rows:
      - [{value: {string: a}, to: Fussy}, type-mismatch]

  # The rule on delegates does not keep a function object from the functions of a class.
  - id: js-function-object-to-class-with-functions
    rules: [special/coercion-function, otherwise]
    mode: coerce
    each: {ask: [convert, allows]}
    value: {Function: {params: [int], returns: int}}
    to: Wide
    expect: type-mismatch
