# Expressions that have more than one right answer, each beside its definite neighbours.
dialect: csharp7
also-unchecked: true
types:
  - {name: Animal, kind: class}
  - {name: Cat, kind: class, base: Animal}
  - {name: Source, kind: class, operators: [{name: out, kind: implicit, from: Source, to: Target, returns: {Target: out}}]}
  - {name: Target, kind: class, operators: [{name: in, kind: implicit, from: Source, to: Target, returns: {Target: in}}]}
cases:
  - id: cs7-extra-precision
    ask: evaluate
    mode: checked
    note: "16777217 lies between two floats."
    open: extra-precision
    variables:
      big: {value: {float: 16777216}}
      one: {value: {float: 1}}
      max: {value: {float: 3.4028235e38}}
    rows:
      - [{id: undone, expression: "big + one - big", rules: [12.10.6/real]},                 float 0|float 1]
      - [{id: widened, expression: "(double)(big + one)", rules: [12.10.5/real]},            double 16777216|double 16777217]
      - [{id: compared, expression: "big + one == big", rules: [12.12.3/real]},              bool true|bool false]
      - [{id: past-the-greatest, expression: "max + max - max", rules: [12.10.6/real]},      float Infinity|float 3.4028235e38]
      - [{id: cast, expression: "(float)(big + one) - big", rules: [12.10.6/real]},          float 0]
      - [{id: boxed, expression: "(float)(object)(big + one) - big", rules: [12.10.6/real]}, float 0]
      - [{id: result, expression: "big + one", rules: [12.10.5/real]},                       float 16777216]

  - id: cs7-operand-rounding
    rules: [12.4.7/binary]
    ask: evaluate
    mode: checked
    open: integer-to-float-rounding
    variables:
      l: {value: {long: 9007199254740993}}
      d: {value: {double: 0}}
    rows:
      - [{id: long-to-double, expression: "l + d"},             double 9007199254740992|double 9007199254740994]
      - [{id: compared, expression: "l == 9007199254740992.0"}, bool true|bool false]

  - id: cs7-cast-out-of-range
    rules: [12.9.7/cast]
    ask: evaluate
    mode: unchecked
    open: unchecked-float-out-of-range
    variables:
      d: {value: {double: 1e30}}
      nan: {value: {float: NaN}}
    rows:
      - [{id: too-large, expression: "(int)d"}, int any]
      - [{id: nan, expression: "(long)nan"},    long any]
      - [{id: by-decimal, expression: "(sbyte)(decimal)(long)d"},             sbyte any|overflow]
      - [{id: constant-by-decimal, expression: "(sbyte)(decimal)(long)1e19"}, sbyte any|overflow|rejected]

  - id: cs7-ambiguous-argument
    rules: [12.6.4.2/applicable]
    ask: evaluate
    mode: checked
    note: "Both classes declare the conversion, so it is ambiguous."
    open: ambiguous-conversion-exists
    variables:
      s: {value: {Source: s}}
    expression: "F(s)"
    rows:
      - [{id: would-be-best, functions: {F: [[Target], [object]]}}, ambiguous|int 1]
      - [{id: alone, functions: {F: [[Target]]}},                   ambiguous]
      - [{id: beaten, functions: {F: [[Target], [Source]]}},        int 1]

  - id: cs7-list-and-array-operands
    ask: evaluate
    mode: checked
    variables:
      cats: {from: "IList<Cat>", value: null}
    rows:
      - [{id: cast, expression: "(Animal[])cats", rules: [12.9.7/cast]},                    {value: null, type: "Animal[]", open: implicit-counts-as-explicit, or: [{error: rejected}]}]
      - [{id: as, expression: "cats as Animal[]", rules: [12.12.13/predefined-conversion]}, {value: null, type: "Animal[]", open: implicit-counts-as-explicit, or: [{error: rejected}]}]
