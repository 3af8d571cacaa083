# A function goes to a delegate type with the same signature. Convertible parameters or results are not enough.
dialect: jscript
types:
  - {name: Shape,  kind: class}
  - {name: Circle, kind: class, base: Shape}
  - {name: Make,   kind: delegate, params: [], returns: int}
  - {name: Fn,     kind: delegate, params: [int], returns: int}
  - {name: Twin,   kind: delegate, params: [int], returns: int}
  - {name: Pair,   kind: delegate, params: [int, string], returns: int}
  - {name: Triple, kind: delegate, params: [int, string, double], returns: boolean}
  - {name: Morph,  kind: delegate, params: [Shape], returns: Shape}
  - {name: Sum,    kind: delegate, params: ["int[]"], returns: object}
cases:
  - id: js-function-to-delegate
    rules: [special/delegate]
    mode: coerce
    each: {ask: [convert, allows]}
    columns: {to:                                                                     [Make,          Fn,            Pair]}
    rows:
      - [{id: none,         value: {Function: {params: [], returns: int}}},            function,      type-mismatch, type-mismatch]
      - [{id: one,          value: {Function: {params: [int], returns: int}}},         type-mismatch, function,      type-mismatch]
      - [{id: two,          value: {Function: {params: [int, string], returns: int}}}, type-mismatch, type-mismatch, function]
      - [{id: swapped,      value: {Function: {params: [string, int], returns: int}}}, type-mismatch, type-mismatch, type-mismatch]
      - [{id: other-param,  value: {Function: {params: [long], returns: int}}},        type-mismatch, type-mismatch, type-mismatch]
      - [{id: other-result, value: {Function: {params: [int], returns: long}}},        type-mismatch, type-mismatch, type-mismatch]

  - id: js-closure-to-delegate
    rules: [special/delegate]
    mode: coerce
    each: {ask: [convert, allows]}
    columns: {to:                                                                                    [Make,          Fn,            Pair]}
    rows:
      - [{id: none,         value: {Function: {params: [], returns: int, closure: true}}},            function,      type-mismatch, type-mismatch]
      - [{id: one,          value: {Function: {params: [int], returns: int, closure: true}}},         type-mismatch, function,      type-mismatch]
      - [{id: two,          value: {Function: {params: [int, string], returns: int, closure: true}}}, type-mismatch, type-mismatch, function]
      - [{id: swapped,      value: {Function: {params: [string, int], returns: int, closure: true}}}, type-mismatch, type-mismatch, type-mismatch]
      - [{id: other-param,  value: {Function: {params: [long], returns: int, closure: true}}},        type-mismatch, type-mismatch, type-mismatch]
      - [{id: other-result, value: {Function: {params: [int], returns: long, closure: true}}},        type-mismatch, type-mismatch, type-mismatch]

  - id: js-method-to-delegate
    rules: [special/delegate]
    mode: coerce
    each: {ask: [convert, allows]}
    columns: {to:                                                                                   [Make,          Fn,            Pair]}
    rows:
      - [{id: none,         value: {Function: {params: [], returns: int, method: true}}},            function,      type-mismatch, type-mismatch]
      - [{id: one,          value: {Function: {params: [int], returns: int, method: true}}},         type-mismatch, function,      type-mismatch]
      - [{id: two,          value: {Function: {params: [int, string], returns: int, method: true}}}, type-mismatch, type-mismatch, function]
      - [{id: swapped,      value: {Function: {params: [string, int], returns: int, method: true}}}, type-mismatch, type-mismatch, type-mismatch]
      - [{id: other-param,  value: {Function: {params: [long], returns: int, method: true}}},        type-mismatch, type-mismatch, type-mismatch]
      - [{id: other-result, value: {Function: {params: [int], returns: long, method: true}}},        type-mismatch, type-mismatch, type-mismatch]

  - id: js-signature-nearly-the-same
    rules: [special/delegate]
    mode: coerce
    each: {ask: [convert, allows]}
    to: Twin
    rows:
      - [{id: same,            value: {Function: {params: [int], returns: int, method: true}}},    function]
      - [{id: narrower-param,  value: {Function: {params: [short], returns: int, method: true}}},  type-mismatch]
      - [{id: unsigned-param,  value: {Function: {params: [uint], returns: int, method: true}}},   type-mismatch]
      - [{id: object-param,    value: {Function: {params: [object], returns: int, method: true}}}, type-mismatch]
      - [{id: narrower-result, value: {Function: {params: [int], returns: short, method: true}}},  type-mismatch]
      - [{id: object-result,   value: {Function: {params: [int], returns: object, method: true}}}, type-mismatch]

  - id: js-signature-of-three
    rules: [special/delegate]
    mode: coerce
    each: {ask: [convert, allows]}
    to: Triple
    rows:
      - [{id: same,           value: {Function: {params: [int, string, double], returns: boolean, method: true}}},      function]
      - [{id: first-differs,  value: {Function: {params: [long, string, double], returns: boolean, method: true}}},     type-mismatch]
      - [{id: second-differs, value: {Function: {params: [int, char, double], returns: boolean, method: true}}},        type-mismatch]
      - [{id: third-differs,  value: {Function: {params: [int, string, float], returns: boolean, method: true}}},       type-mismatch]
      - [{id: result-differs, value: {Function: {params: [int, string, double], returns: int, method: true}}},          type-mismatch]
      - [{id: one-short,      value: {Function: {params: [int, string], returns: boolean, method: true}}},              type-mismatch]
      - [{id: one-over,       value: {Function: {params: [int, string, double, int], returns: boolean, method: true}}}, type-mismatch]

  - id: js-signature-has-no-variance
    rules: [special/delegate]
    mode: coerce
    each: {ask: [convert, allows]}
    to: Morph
    rows:
      - [{id: same,           value: {Function: {params: [Shape], returns: Shape, method: true}}},  function]
      - [{id: base-param,     value: {Function: {params: [object], returns: Shape, method: true}}}, type-mismatch]
      - [{id: derived-param,  value: {Function: {params: [Circle], returns: Shape, method: true}}}, type-mismatch]
      - [{id: base-result,    value: {Function: {params: [Shape], returns: object, method: true}}}, type-mismatch]
      - [{id: derived-result, value: {Function: {params: [Shape], returns: Circle, method: true}}}, type-mismatch]

  - id: js-signature-with-array
    rules: [special/delegate]
    mode: coerce
    each: {ask: [convert, allows]}
    to: Sum
    rows:
      - [{id: same,          value: {Function: {params: ["int[]"], returns: object, method: true}}},  function]
      - [{id: other-element, value: {Function: {params: ["long[]"], returns: object, method: true}}}, type-mismatch]
      - [{id: other-rank,    value: {Function: {params: ["int[,]"], returns: object, method: true}}}, type-mismatch]
      - [{id: jscript-array, value: {Function: {params: [Array], returns: object, method: true}}},    type-mismatch]

  # A delegate is an instance of its own type, and is not a function object.
  - id: js-delegate-to-delegate
    mode: coerce
    each: {ask: [convert, allows]}
    columns:
      - {to: Fn,   rules: [primitive/identity]}
      - {to: Twin, rules: [otherwise]}
    rows:
      - [{value: {Fn: f}}, same, type-mismatch]

  - id: js-array-of-functions
    rules: [special/delegate, special/from-jscript-array]
    mode: coerce
    each: {ask: [convert, allows]}
    to: "Fn[]"
    rows:
      - [{id: matching,       value: {Array: [{Function: {params: [int], returns: int, method: true}}]}},       {value: {"Fn[]": [{Fn: function}]}}]
      - [{id: second-differs, value: {Array: [{Fn: f}, {Function: {params: [], returns: int, method: true}}]}}, type-mismatch]
