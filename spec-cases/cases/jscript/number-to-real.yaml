# A number goes to float, double or decimal only when the target holds exactly the same value.
dialect: jscript
cases:
  - id: js-small-integer-to-real
    rules: [primitive/number-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    columns: {to:                 [float,  double, decimal]}
    rows:
      - [{value: {sbyte: -128}},   -128,   -128,   -128]
      - [{value: {sbyte: 127}},    127,    127,    127]
      - [{value: {byte: 255}},     255,    255,    255]
      - [{value: {short: -32768}}, -32768, -32768, -32768]
      - [{value: {short: 32767}},  32767,  32767,  32767]
      - [{value: {ushort: 65535}}, 65535,  65535,  65535]
      - [{value: {int: 0}},        0,      0,      0]

  - id: js-32-bit-integer-to-real
    rules: [primitive/number-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    columns: {to:                    [float,         double,      decimal]}
    rows:
      - [{value: {int: 16777215}},    16777215,      16777215,    16777215]
      - [{value: {int: 16777216}},    16777216,      16777216,    16777216]
      - [{value: {int: 16777217}},    type-mismatch, 16777217,    16777217]    # the first integer that a float lacks
      - [{value: {int: 16777218}},    16777218,      16777218,    16777218]    # exact again: the test is not one of size
      - [{value: {int: -16777217}},   type-mismatch, -16777217,   -16777217]
      - [{value: {int: -2147483648}}, -2147483648,   -2147483648, -2147483648]
      - [{value: {int: 2147483520}},  2147483520,    2147483520,  2147483520]
      - [{value: {int: 2147483647}},  type-mismatch, 2147483647,  2147483647]  # a saturating cast back hides the loss
      - [{value: {uint: 16777217}},   type-mismatch, 16777217,    16777217]
      - [{value: {uint: 2147483648}}, 2147483648,    2147483648,  2147483648]
      - [{value: {uint: 4294967040}}, 4294967040,    4294967040,  4294967040]
      - [{value: {uint: 4294967295}}, type-mismatch, 4294967295,  4294967295]

  - id: js-64-bit-integer-to-real
    rules: [primitive/number-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    columns: {to:                               [float,                double,               decimal]}
    rows:
      - [{value: {long: 16777217}},              type-mismatch,        16777217,             16777217]
      - [{value: {long: 9007199254740991}},      type-mismatch,        9007199254740991,     9007199254740991]
      - [{value: {long: 9007199254740992}},      9007199254740992,     9007199254740992,     9007199254740992]
      # equal to its float if both are compared as doubles
      - [{value: {long: 9007199254740993}},      type-mismatch,        type-mismatch,        9007199254740993]
      - [{value: {long: 9007199254740994}},      type-mismatch,        9007199254740994,     9007199254740994]
      - [{value: {long: -9007199254740993}},     type-mismatch,        type-mismatch,        -9007199254740993]
      - [{value: {long: -9223372036854775808}},  -9223372036854775808, -9223372036854775808, -9223372036854775808]
      - [{value: {long: -9223372036854775807}},  type-mismatch,        type-mismatch,        -9223372036854775807]
      - [{value: {long: 9223371487098961920}},   9223371487098961920,  9223371487098961920,  9223371487098961920]
      - [{value: {long: 9223372036854774784}},   type-mismatch,        9223372036854774784,  9223372036854774784]
      # a saturating cast back hides the loss
      - [{value: {long: 9223372036854775807}},   type-mismatch,        type-mismatch,        9223372036854775807]
      - [{value: {ulong: 16777217}},             type-mismatch,        16777217,             16777217]
      - [{value: {ulong: 9007199254740993}},     type-mismatch,        type-mismatch,        9007199254740993]
      - [{value: {ulong: 9223372036854775808}},  9223372036854775808,  9223372036854775808,  9223372036854775808]
      - [{value: {ulong: 9223372036854775809}},  type-mismatch,        type-mismatch,        9223372036854775809]
      - [{value: {ulong: 18446742974197923840}}, 18446742974197923840, 18446742974197923840, 18446742974197923840]
      - [{value: {ulong: 18446744073709549568}}, type-mismatch,        18446744073709549568, 18446744073709549568]
      - [{value: {ulong: 18446744073709551615}}, type-mismatch,        type-mismatch,        18446744073709551615]

  - id: js-double-to-float
    rules: [primitive/number-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    to: float
    rows:
      - [{value: {double: 0.1}},                    type-mismatch]  # the article's example of a loss
      - [{value: {double: 0.5}},                    0.5]            # and of none
      - [{value: {double: 0}},                      0]
      - [{value: {double: -0.1}},                   type-mismatch]
      - [{value: {double: -1.5}},                   -1.5]
      - [{value: {double: 0.10000000149011612}},    0.1]            # the float nearest 0.1
      - [{value: {double: 1.0000001192092896}},     1.0000001]
      - [{value: {double: 1.0000000596046448}},     type-mismatch]
      - [{value: {double: 1.0000000000000002}},     type-mismatch]
      - [{value: {double: 16777216}},               16777216]
      - [{value: {double: 16777217}},               type-mismatch]
      - [{value: {double: 16777218}},               16777218]
      - [{value: {double: 3.4028234663852886e38}},  3.4028235e38]   # the largest float
      - [{value: {double: -3.4028234663852886e38}}, -3.4028235e38]
      - [{value: {double: 3.402823466385289e38}},   type-mismatch]  # would round to it
      - [{value: {double: 3.402823669209385e38}},   type-mismatch]  # 2^128: few enough bits, too large
      - [{value: {double: 1e39}},                   type-mismatch]
      - [{value: {double: -1e39}},                  type-mismatch]
      - [{value: {double: 1.7976931348623157e308}}, type-mismatch]
      - [{value: {double: 1.1754943508222875e-38}}, 1.1754944e-38]  # the smallest normal float
      - [{value: {double: 1.401298464324817e-45}},  1e-45]          # the smallest subnormal
      - [{value: {double: 2.1019476964872256e-45}}, type-mismatch]  # one and a half times that
      - [{value: {double: 7.006492321624085e-46}},  type-mismatch]  # half of it
      - [{value: {double: 5e-324}},                 type-mismatch]

  - id: js-float-to-double
    rules: [primitive/number-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    to: double
    rows:
      - [{value: {float: 0.1}},           0.10000000149011612]  # widened exactly, not through its text
      - [{value: {float: 0}},             0]
      - [{value: {float: 0.5}},           0.5]
      - [{value: {float: -1.5}},          -1.5]
      - [{value: {float: 16777216}},      16777216]
      - [{value: {float: 3.4028235e38}},  3.4028234663852886e38]
      - [{value: {float: -3.4028235e38}}, -3.4028234663852886e38]
      - [{value: {float: 1e-45}},         1.401298464324817e-45]

  - id: js-zero-keeps-its-sign
    rules: [primitive/number-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    rows:
      - [{value: {double: -0}, to: float},  -0]
      - [{value: {float: -0},  to: double}, -0]

  - id: js-nonfinite-widened
    rules: [primitive/number-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    columns: {to:                    [double,    decimal]}
    rows:
      - [{value: {float: NaN}},       NaN,       type-mismatch]
      - [{value: {float: Infinity}},  Infinity,  type-mismatch]
      - [{value: {float: -Infinity}}, -Infinity, type-mismatch]

  # A float has these values too, though a test of equality or of range would turn them away.
  - id: js-nonfinite-narrowed
    rules: [primitive/number-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    open: nonfinite-narrowing
    columns: {to:                     [float,                   decimal]}
    rows:
      - [{value: {double: NaN}},       NaN|type-mismatch,       type-mismatch]
      - [{value: {double: Infinity}},  Infinity|type-mismatch,  type-mismatch]
      - [{value: {double: -Infinity}}, -Infinity|type-mismatch, type-mismatch]

  - id: js-binary-to-decimal
    rules: [primitive/number-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    to: decimal
    rows:
      - [{value: {float: 0}},                      0]
      - [{value: {float: 0.5}},                    0.5]
      - [{value: {float: -1.25}},                  -1.25]
      - [{value: {float: 1234567}},                1234567]
      - [{value: {float: 16777216}},               16777216]          # more digits than the seven that a float is usually given
      - [{value: {float: 0.0009765625}},           0.0009765625]
      - [{value: {float: 7.9228163e28}},           type-mismatch]     # 2^96
      - [{value: {float: 3.4028235e38}},           type-mismatch]
      - [{value: {float: 1e-45}},                  type-mismatch]
      - [{value: {double: 0}},                     0]
      - [{value: {double: 0.5}},                   0.5]
      - [{value: {double: -1.25}},                 -1.25]
      - [{value: {double: 123456789012345}},       123456789012345]
      - [{value: {double: 9007199254740992}},      9007199254740992]  # more than fifteen digits
      - [{value: {double: 4503599627370495.5}},    4503599627370495.5]
      - [{value: {double: 7.922816251426434e28}},  type-mismatch]     # 2^96
      - [{value: {double: -7.922816251426434e28}}, type-mismatch]
      - [{value: {double: 1e29}},                  type-mismatch]
      - [{value: {double: 1e-30}},                 type-mismatch]
      - [{value: {double: 5e-324}},                type-mismatch]

  - id: js-decimal-to-binary
    rules: [primitive/number-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    columns: {to:                                           [float,                double]}
    rows:
      - [{value: {decimal: 0}},                              0,                    0]
      - [{value: {decimal: 0.5}},                            0.5,                  0.5]
      - [{value: {decimal: -1.250}},                         -1.25,                -1.25]
      - [{value: {decimal: 16777216}},                       16777216,             16777216]
      - [{value: {decimal: 16777217}},                       type-mismatch,        16777217]
      - [{value: {decimal: 9007199254740992}},               9007199254740992,     9007199254740992]
      - [{value: {decimal: 9007199254740993}},               type-mismatch,        type-mismatch]
      - [{value: {decimal: 18446744073709551616}},           18446744073709551616, 18446744073709551616]
      - [{value: {decimal: 0.0000000037252902984619140625}}, 3.7252903e-9,         3.725290298461914e-9]  # 2^-28
      - [{value: {decimal: 1.0000000000000000000000000001}}, type-mismatch,        type-mismatch]
      - [{value: {decimal: 39614081257132168796771975168}},  3.9614081e28,         3.961408125713217e28]
      - [{value: {decimal: 79228162514264337593543950335}},  type-mismatch,        type-mismatch]

  # A decimal holds these exactly, so they are coercible. It may get the exact value, or the shortest digits that identify it.
  - id: js-binary-to-decimal-exact-or-shortest
    rules: [primitive/number-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    open: decimal-binary-precision
    to: decimal
    rows:
      - [{value: {float: 0.1}},                    0.100000001490116119384765625|0.1]
      - [{value: {float: 7.922816e28}},            79228157791897854723898736640|79228160000000000000000000000]
      - [{value: {double: 18446744073709551616}},  18446744073709551616|18446744073709552000]
      - [{value: {double: 3.725290298461914e-9}},  0.0000000037252902984619140625|0.000000003725290298461914]    # 2^-28 takes all 28 places
      - [{value: {double: 7.922816251426433e28}},  79228162514264328797450928128|79228162514264330000000000000]  # the last double in range
      - [{value: {double: -7.922816251426433e28}}, -79228162514264328797450928128|-79228162514264330000000000000]

  # The binary and the decimal number differ, but print alike and survive the trip back.
  - id: js-same-digits-other-base
    rules: [primitive/number-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    open: decimal-binary-precision
    rows:
      - [{value: {double: 0.1},       to: decimal}, 0.1|type-mismatch]
      - [{value: {double: -123.456},  to: decimal}, -123.456|type-mismatch]
      - [{value: {decimal: 0.1},      to: double},  0.1|type-mismatch]
      - [{value: {decimal: -123.456}, to: double},  -123.456|type-mismatch]
      - [{value: {decimal: 0.1},      to: float},   0.1|type-mismatch]

  # Few binary places, but more places or more digits than a decimal has.
  - id: js-binary-just-past-decimal
    rules: [primitive/number-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    open: decimal-binary-precision
    to: decimal
    rows:
      - [{value: {double: 1.862645149230957e-9}}, 0.000000001862645149230957|type-mismatch]  # 2^-29
      - [{value: {double: 8.00000000372529}},     8.00000000372529|type-mismatch]            # 8 + 2^-28
      - [{value: {double: 7.00000000372529}},     7.0000000037252902984619140625|7.00000000372529]
      - [{value: {float: 0.001}},                 0.001|type-mismatch]
