# 12.8.19, 12.9.3, 12.10.5 and 12.10.6: sums, differences and negations at the edges of each promoted type.
dialect: csharp7
also-unchecked: true
cases:
  - id: cs7-add-integers
    rules: [12.10.5/integer]
    ask: evaluate
    expression: "a + b"
    columns: {mode: [checked, unchecked]}
    rows:
      - [{id: int-greatest, variables: {a: {value: {int: 2147483646}}, b: {value: {int: 1}}}},                         int 2147483647,            int 2147483647]
      - [{id: int-over, variables: {a: {value: {int: 2147483647}}, b: {value: {int: 1}}}},                             overflow,                  int -2147483648]
      - [{id: int-least, variables: {a: {value: {int: -2147483647}}, b: {value: {int: -1}}}},                          int -2147483648,           int -2147483648]
      - [{id: int-under, variables: {a: {value: {int: -2147483648}}, b: {value: {sbyte: -1}}}},                        overflow,                  int 2147483647]
      - [{id: bytes, variables: {a: {value: {byte: 255}}, b: {value: {byte: 255}}}},                                   int 510,                   int 510]
      - [{id: uint-past-int, variables: {a: {value: {uint: 2147483647}}, b: {value: {uint: 1}}}},                      uint 2147483648,           uint 2147483648]
      - [{id: uint-over, variables: {a: {value: {uint: 4294967295}}, b: {value: {byte: 1}}}},                          overflow,                  uint 0]
      - [{id: uint-and-int, variables: {a: {value: {uint: 4294967295}}, b: {value: {int: 1}}}},                        long 4294967296,           long 4294967296]
      - [{id: long-over, variables: {a: {value: {long: 9223372036854775807}}, b: {value: {uint: 1}}}},                 overflow,                  long -9223372036854775808]
      - [{id: long-under, variables: {a: {value: {long: -9223372036854775808}}, b: {value: {int: -1}}}},               overflow,                  long 9223372036854775807]
      - [{id: ulong-past-long, variables: {a: {value: {ulong: 9223372036854775807}}, b: {value: {uint: 4294967295}}}}, ulong 9223372041149743102, ulong 9223372041149743102]
      - [{id: ulong-over, variables: {a: {value: {ulong: 18446744073709551615}}, b: {value: {char: U+0002}}}},         overflow,                  ulong 1]
      - [{id: lifted-over, variables: {a: {from: "int?", value: {int: 2147483647}}, b: {value: {int: 1}}}},            overflow,                  "int? -2147483648"]

  - id: cs7-subtract-integers
    rules: [12.10.6/integer]
    ask: evaluate
    expression: "a - b"
    columns: {mode: [checked, unchecked]}
    rows:
      - [{id: int-least, variables: {a: {value: {int: -1}}, b: {value: {int: 2147483647}}}},            int -2147483648, int -2147483648]
      - [{id: int-under, variables: {a: {value: {int: -2147483648}}, b: {value: {int: 1}}}},            overflow,        int 2147483647]
      - [{id: int-over, variables: {a: {value: {int: 0}}, b: {value: {int: -2147483648}}}},             overflow,        int -2147483648]
      - [{id: less-the-least, variables: {a: {value: {int: -1}}, b: {value: {int: -2147483648}}}},      int 2147483647,  int 2147483647]
      - [{id: ushorts, variables: {a: {value: {ushort: 0}}, b: {value: {ushort: 1}}}},                  int -1,          int -1]
      - [{id: uint-zero, variables: {a: {value: {uint: 4294967295}}, b: {value: {uint: 4294967295}}}},  uint 0,          uint 0]
      - [{id: uint-under, variables: {a: {value: {uint: 0}}, b: {value: {byte: 1}}}},                   overflow,        uint 4294967295]
      - [{id: long-under, variables: {a: {value: {long: -9223372036854775808}}, b: {value: {int: 1}}}}, overflow,        long 9223372036854775807]
      - [{id: ulong-under, variables: {a: {value: {ulong: 0}}, b: {value: {uint: 1}}}},                 overflow,        ulong 18446744073709551615]
      - [{id: lifted-under, variables: {a: {value: {uint: 0}}, b: {from: "uint?", value: {uint: 1}}}},  overflow,        "uint? 4294967295"]

  - id: cs7-negate-integers
    rules: [12.9.3/integer]
    ask: evaluate
    expression: "-a"
    columns: {mode: [checked, unchecked]}
    rows:
      - [{id: int, variables: {a: {value: {int: -2147483647}}}},                        int 2147483647,  int 2147483647]
      - [{id: zero, variables: {a: {value: {int: 0}}}},                                 int 0,           int 0]
      - [{id: least-int, variables: {a: {value: {int: -2147483648}}}},                  overflow,        int -2147483648]
      - [{id: long, variables: {a: {value: {long: -2147483648}}}},                      long 2147483648, long 2147483648]
      - [{id: least-long, variables: {a: {value: {long: -9223372036854775808}}}},       overflow,        long -9223372036854775808]
      - [{id: lifted-least, variables: {a: {from: "int?", value: {int: -2147483648}}}}, overflow,        "int? -2147483648"]

  - id: cs7-overflow-in-the-middle
    ask: evaluate
    mode: checked
    variables:
      a: {value: {int: 2147483647}}
      b: {value: {int: 1}}
    columns:
      - {id: checked, mode: checked, rules: [12.8.19/checked-overflow]}
      - {id: unchecked, mode: unchecked, rules: [12.8.19/unchecked-overflow]}
    rows:
      #                                                checked   unchecked
      - [{id: undone, expression: "a + b - b"},        overflow, int 2147483647]
      - [{id: then-widened, expression: "a + b + 0L"}, overflow, long -2147483648]
      - [{id: compared, expression: "a + b < a"},      overflow, bool true]
      - [{id: negated, expression: "-(-a - b)"},       overflow, int -2147483648]

  - id: cs7-add-reals
    rules: [12.10.5/real]
    ask: evaluate
    each: {mode: [checked, unchecked]}
    expression: "a + b"
    rows:
      - [{id: tenths, variables: {a: {value: {double: 0.1}}, b: {value: {double: 0.2}}}},                 double 0.30000000000000004]
      - [{id: float-widened, variables: {a: {value: {float: 0.1}}, b: {value: {double: 0}}}},             double 0.10000000149011612]
      - [{id: int-kept-whole, variables: {a: {value: {int: 16777217}}, b: {value: {double: 0}}}},         double 16777217]
      - [{id: high-ulong, variables: {a: {value: {ulong: 9223372036854775808}}, b: {value: {float: 0}}}}, float 9223372036854775808]
      - [{id: opposites, variables: {a: {value: {float: -1.5}}, b: {value: {float: 1.5}}}},               float 0]
      - [{id: negative-zeros, variables: {a: {value: {double: -0}}, b: {value: {float: -0}}}},            double -0]
      - [{id: mixed-zeros, variables: {a: {value: {double: -0}}, b: {value: {int: 0}}}},                  double 0]
      - [{id: too-large, variables: {a: {value: {double: 1.5e308}}, b: {value: {double: 1.5e308}}}},      double Infinity]
      - [{id: infinities, variables: {a: {value: {float: Infinity}}, b: {value: {float: -Infinity}}}},    float NaN]
      - [{id: nan, variables: {a: {value: {double: NaN}}, b: {value: {int: 1}}}},                         double NaN]

  - id: cs7-subtract-reals
    rules: [12.10.6/real]
    ask: evaluate
    each: {mode: [checked, unchecked]}
    expression: "a - b"
    rows:
      - [{id: tenths, variables: {a: {value: {double: 0.3}}, b: {value: {double: 0.1}}}},              double 0.19999999999999998]
      - [{id: equal, variables: {a: {value: {float: -1.5}}, b: {value: {float: -1.5}}}},               float 0]
      - [{id: negative-zero, variables: {a: {value: {float: -0}}, b: {value: {int: 0}}}},              float -0]
      - [{id: negative-zeros, variables: {a: {value: {double: -0}}, b: {value: {double: -0}}}},        double 0]
      - [{id: too-large, variables: {a: {value: {double: -1.5e308}}, b: {value: {double: 1.5e308}}}},  double -Infinity]
      - [{id: infinities, variables: {a: {value: {double: Infinity}}, b: {value: {float: Infinity}}}}, double NaN]
      - [{id: less-infinity, variables: {a: {value: {int: 1}}, b: {value: {float: Infinity}}}},        float -Infinity]

  - id: cs7-negate-reals
    rules: [12.9.3/real]
    ask: evaluate
    mode: checked
    expression: "-a"
    rows:
      - [{id: float, variables: {a: {value: {float: 1.5}}}},                  float -1.5]
      - [{id: double, variables: {a: {value: {double: -0.1}}}},               double 0.1]
      - [{id: zero, variables: {a: {value: {double: 0}}}},                    double -0]
      - [{id: float-zero, variables: {a: {value: {float: 0}}}},               float -0]
      - [{id: negative-zero, variables: {a: {value: {float: -0}}}},           float 0]
      - [{id: infinity, variables: {a: {value: {double: Infinity}}}},         double -Infinity]
      - [{id: nan, variables: {a: {value: {float: NaN}}}},                    float NaN]
      - [{id: lifted, variables: {a: {from: "double?", value: {double: 0}}}}, "double? -0"]

  - id: cs7-add-decimals
    rules: [12.10.5/decimal]
    ask: evaluate
    each: {mode: [checked, unchecked]}
    expression: "a + b"
    rows:
      - [{id: tenths, variables: {a: {value: {decimal: 0.1}}, b: {value: {decimal: 0.2}}}},                                        decimal 0.3]
      - [{id: scales, variables: {a: {value: {decimal: 1.005}}, b: {value: {decimal: -20.5}}}},                                    decimal -19.495]
      - [{id: ulong, variables: {a: {value: {ulong: 18446744073709551615}}, b: {value: {decimal: 0.5}}}},                          decimal 18446744073709551615.5]
      - [{id: rounds-down, variables: {a: {value: {decimal: 70000000000000000000000000000}}, b: {value: {decimal: 0.4}}}},         decimal 70000000000000000000000000000]
      - [{id: rounds-up, variables: {a: {value: {decimal: 70000000000000000000000000000}}, b: {value: {decimal: 0.6}}}},           decimal 70000000000000000000000000001]
      - [{id: greatest, variables: {a: {value: {decimal: 79228162514264337593543950334}}, b: {value: {int: 1}}}},                  decimal 79228162514264337593543950335]
      - [{id: down-to-greatest, variables: {a: {value: {decimal: 79228162514264337593543950335}}, b: {value: {decimal: 0.4}}}},    decimal 79228162514264337593543950335]
      - [{id: down-to-last-place, variables: {a: {value: {decimal: 7922816251426433759354395033.5}}, b: {value: {decimal: 0.01}}}}, decimal 7922816251426433759354395033.5]
      - [{id: up-past-greatest, variables: {a: {value: {decimal: 79228162514264337593543950335}}, b: {value: {decimal: 0.5}}}},    overflow]
      - [{id: over, variables: {a: {value: {decimal: 79228162514264337593543950335}}, b: {value: {int: 1}}}},                      overflow]
      - [{id: under, variables: {a: {from: "decimal?", value: {decimal: -79228162514264337593543950335}}, b: {value: {int: -1}}}}, overflow]

  - id: cs7-subtract-decimals
    rules: [12.10.6/decimal]
    ask: evaluate
    each: {mode: [checked, unchecked]}
    expression: "a - b"
    rows:
      - [{id: tenths, variables: {a: {value: {decimal: 0.1}}, b: {value: {decimal: 0.3}}}},                           decimal -0.2]
      - [{id: last-digit, variables: {a: {value: {int: 1}}, b: {value: {decimal: 0.0000000000000000000000000001}}}},  decimal 0.9999999999999999999999999999]
      - [{id: rounds, variables: {a: {value: {decimal: 70000000000000000000000000000}}, b: {value: {decimal: 0.6}}}}, decimal 69999999999999999999999999999]
      - [{id: under, variables: {a: {value: {decimal: -79228162514264337593543950335}}, b: {value: {int: 1}}}},       overflow]
      - [{id: over, variables: {a: {value: {decimal: 79228162514264337593543950335}}, b: {value: {int: -1}}}},        overflow]

  - id: cs7-decimal-tie
    ask: evaluate
    mode: checked
    variables:
      m: {value: {decimal: 70000000000000000000000000000}}
    rows:
      - [{id: sum, expression: "m + 0.5m", rules: [12.10.5/decimal], note: "8.3.8 rounds a tie to the even digit."},
                                                                          decimal 70000000000000000000000000000]
      - [{id: odd-sum, expression: "m + 1.5m", rules: [12.10.5/decimal]}, decimal 70000000000000000000000000002]

  - id: cs7-negate-decimals
    rules: [12.9.3/decimal]
    ask: evaluate
    mode: checked
    expression: "-a"
    rows:
      - [{id: fraction, variables: {a: {value: {decimal: 1.50}}}},                        decimal -1.5]
      - [{id: least, variables: {a: {value: {decimal: -79228162514264337593543950335}}}}, decimal 79228162514264337593543950335]
      - [{id: lifted, variables: {a: {from: "decimal?", value: {decimal: 2}}}},           "decimal? -2"]

  - id: cs7-precedence
    ask: evaluate
    mode: checked
    variables:
      a: {value: {int: 1}}
      b: {value: {int: 2}}
      c: {value: {int: 3}}
      t: {value: {bool: true}}
      f: {value: {bool: false}}
      n: {from: "int?", value: {int: 5}}
    rows:
      - [{id: minus-groups-left, expression: "a - b - c", rules: [12.10.6/integer]},                int -4]
      - [{id: sum-before-shift, expression: "a << b + c", rules: [12.11/shift]},                    int 32]
      - [{id: shift-groups-left, expression: "a << b << c", rules: [12.11/shift]},                  int 32]
      - [{id: shift-before-and, expression: "c & a << a", rules: [12.13.2/integer]},                int 2]
      - [{id: shift-before-less, expression: "c < a << b", rules: [12.12.2/integer]},               bool true]
      - [{id: less-before-equal, expression: "f == b < a", rules: [12.12.5/boolean]},               bool true]
      - [{id: equal-before-and, expression: "f & f == f", rules: [12.13.4/boolean]},                bool false]
      - [{id: and-of-a-comparison, expression: "a & b == b", rules: [12.4.5/predefined-operators]}, rejected]
      - [{id: unary-before-sum, expression: "~a + b", rules: [12.9.5/integer]},                     int 0]
      - [{id: sum-before-is, expression: "a + 1L is long", rules: [12.12.12.1/value-type]},         bool true]
      - [{id: and-before-coalescing, expression: "n ?? a & b", rules: [12.15/underlying-type]},     int 5]
      - [{id: conditional-groups-right, expression: "t ? a : f ? b : c", rules: [12.18/same-type]}, int 1]
