# A string that parses as the target type is read directly, and may be rounded. Any other is read as a double,
# which must then be coercible without loss.
dialect: jscript
cases:
  - id: js-numeral-to-every-type
    rules: [primitive/string-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    columns: {to:                 [sbyte, byte, short, ushort, int, uint, long, ulong, float, double, decimal]}
    rows:
      - [{value: {string: "0"}},   0,     0,    0,     0,      0,   0,    0,    0,     0,     0,      0]
      - [{value: {string: "7"}},   7,     7,    7,     7,      7,   7,    7,    7,     7,     7,      7]
      - [{value: {string: "100"}}, 100,   100,  100,   100,    100, 100,  100,  100,   100,   100,    100]

  # The 64-bit rows come out wrong if the string is read as a double first.
  - id: js-numeral-at-the-limit
    rules: [primitive/string-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    rows:
      - [{value: {string: "-128"},                 to: sbyte},  -128]
      - [{value: {string: "127"},                  to: sbyte},  127]
      - [{value: {string: "255"},                  to: byte},   255]
      - [{value: {string: "-32768"},               to: short},  -32768]
      - [{value: {string: "32767"},                to: short},  32767]
      - [{value: {string: "65535"},                to: ushort}, 65535]
      - [{value: {string: "-2147483648"},          to: int},    -2147483648]
      - [{value: {string: "2147483647"},           to: int},    2147483647]
      - [{value: {string: "4294967295"},           to: uint},   4294967295]
      - [{value: {string: "-9223372036854775808"}, to: long},   -9223372036854775808]
      - [{value: {string: "9223372036854775807"},  to: long},   9223372036854775807]
      - [{value: {string: "18446744073709551615"}, to: ulong},  18446744073709551615]
      - [{value: {string: "9007199254740993"},     to: long},   9007199254740993]
      - [{value: {string: "-9007199254740993"},    to: long},   -9007199254740993]
      - [{value: {string: "9007199254740993"},     to: ulong},  9007199254740993]
      - [{value: {string: "9223372036854775809"},  to: ulong},  9223372036854775809]

  - id: js-numeral-past-the-limit
    rules: [primitive/string-via-double]
    mode: coerce
    each: {ask: [convert, allows]}
    rows:
      - [{value: {string: "-129"},                 to: sbyte},  type-mismatch]
      - [{value: {string: "128"},                  to: sbyte},  type-mismatch]
      - [{value: {string: "-1"},                   to: byte},   type-mismatch]
      - [{value: {string: "256"},                  to: byte},   type-mismatch]
      - [{value: {string: "-32769"},               to: short},  type-mismatch]
      - [{value: {string: "32768"},                to: short},  type-mismatch]
      - [{value: {string: "-1"},                   to: ushort}, type-mismatch]
      - [{value: {string: "65536"},                to: ushort}, type-mismatch]
      - [{value: {string: "-2147483649"},          to: int},    type-mismatch]
      - [{value: {string: "2147483648"},           to: int},    type-mismatch]
      - [{value: {string: "-1"},                   to: uint},   type-mismatch]
      - [{value: {string: "4294967296"},           to: uint},   type-mismatch]
      - [{value: {string: "9223372036854775808"},  to: long},   type-mismatch]
      - [{value: {string: "-1"},                   to: ulong},  type-mismatch]
      - [{value: {string: "18446744073709551616"}, to: ulong},  type-mismatch]

  # Reading the double may lose digits. Only the step from the double must be exact.
  - id: js-numeral-rounds-into-range
    rules: [primitive/string-via-double]
    mode: coerce
    each: {ask: [convert, allows]}
    rows:
      - [{value: {string: "-9223372036854775809"},     to: long}, -9223372036854775808]  # no long, but its double is one
      - [{value: {string: "-9223372036854776832"},     to: long}, -9223372036854775808]  # a tie, to even
      - [{value: {string: "-9223372036854777856"},     to: long}, type-mismatch]
      - [{value: {string: "1.00000000000000000001"},   to: int},  1]
      - [{value: {string: "0.99999999999999999999"},   to: byte}, 1]
      - [{value: {string: "255.00000000000000000001"}, to: byte}, 255]
      - [{value: {string: "9007199254740992.5"},       to: long}, 9007199254740992]
      - [{value: {string: "1.000000000000001"},        to: int},  type-mismatch]         # a double keeps this fraction; a float would not

  - id: js-numeral-with-point-to-narrow
    rules: [primitive/string-via-double]
    mode: coerce
    each: {ask: [convert, allows]}
    columns: {to:                      [sbyte,         byte,          short,         ushort]}
    rows:
      - [{value: {string: "1.0"}},      1,             1,             1,             1]
      - [{value: {string: "-1.0"}},     -1,            type-mismatch, -1,            type-mismatch]
      - [{value: {string: "1.5"}},      type-mismatch, type-mismatch, type-mismatch, type-mismatch]
      - [{value: {string: "-0.5"}},     type-mismatch, type-mismatch, type-mismatch, type-mismatch]
      - [{value: {string: "127.00"}},   127,           127,           127,           127]
      - [{value: {string: "128.0"}},    type-mismatch, 128,           128,           128]
      - [{value: {string: "255.0"}},    type-mismatch, 255,           255,           255]
      - [{value: {string: "256.0"}},    type-mismatch, type-mismatch, 256,           256]
      - [{value: {string: "-32768.0"}}, type-mismatch, type-mismatch, -32768,        type-mismatch]
      - [{value: {string: "65535.0"}},  type-mismatch, type-mismatch, type-mismatch, 65535]
      - [{value: {string: "65536.0"}},  type-mismatch, type-mismatch, type-mismatch, type-mismatch]

  - id: js-numeral-with-point-to-wide
    rules: [primitive/string-via-double]
    mode: coerce
    each: {ask: [convert, allows]}
    columns: {to:                          [int,           uint,          long,          ulong]}
    rows:
      - [{value: {string: "0.0"}},          0,             0,             0,             0]
      - [{value: {string: "-1.0"}},         -1,            type-mismatch, -1,            type-mismatch]
      - [{value: {string: "1.5"}},          type-mismatch, type-mismatch, type-mismatch, type-mismatch]
      - [{value: {string: "-0.5"}},         type-mismatch, type-mismatch, type-mismatch, type-mismatch]
      - [{value: {string: "16777217.0"}},   16777217,      16777217,      16777217,      16777217]
      - [{value: {string: "2147483647.0"}}, 2147483647,    2147483647,    2147483647,    2147483647]
      - [{value: {string: "2147483648.0"}}, type-mismatch, 2147483648,    2147483648,    2147483648]
      - [{value: {string: "4294967295.0"}}, type-mismatch, 4294967295,    4294967295,    4294967295]
      - [{value: {string: "4294967296.0"}}, type-mismatch, type-mismatch, 4294967296,    4294967296]

  - id: js-numeral-with-exponent
    rules: [primitive/string-via-double]
    mode: coerce
    each: {ask: [convert, allows]}
    columns: {to:                     [byte,          short,         int,           ulong]}
    rows:
      - [{value: {string: "1e2"}},     100,           100,           100,           100]
      - [{value: {string: "1E3"}},     type-mismatch, 1000,          1000,          1000]
      - [{value: {string: "-1e2"}},    type-mismatch, -100,          -100,          type-mismatch]
      - [{value: {string: "2.5e1"}},   25,            25,            25,            25]
      - [{value: {string: "1500e-2"}}, 15,            15,            15,            15]
      - [{value: {string: "15e-1"}},   type-mismatch, type-mismatch, type-mismatch, type-mismatch]
      - [{value: {string: "1e+10"}},   type-mismatch, type-mismatch, type-mismatch, 10000000000]
      - [{value: {string: "1e20"}},    type-mismatch, type-mismatch, type-mismatch, type-mismatch]

  - id: js-numeral-to-binary
    rules: [primitive/string-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    columns: {to:                                        [float,                double]}
    rows:
      - [{value: {string: "0.5"}},                        0.5,                  0.5]
      - [{value: {string: "-1.25"}},                      -1.25,                -1.25]
      # parses as a float, though the double 0.1 is not coercible to one
      - [{value: {string: "0.1"}},                        0.1,                  0.1]
      - [{value: {string: "3.141592653589793238462643"}}, 3.1415927,            3.141592653589793]
      - [{value: {string: "16777217"}},                   16777216,             16777217]
      - [{value: {string: "16777219"}},                   16777220,             16777219]
      - [{value: {string: "9007199254740993"}},           9007199254740992,     9007199254740992]
      - [{value: {string: "9007199254740995"}},           9007199254740992,     9007199254740996]
      - [{value: {string: "18446744073709551615"}},       18446744073709551616, 18446744073709551616]
      - [{value: {string: "1e10"}},                       10000000000,          10000000000]
      - [{value: {string: "1.5e-10"}},                    1.5e-10,              1.5e-10]
      - [{value: {string: "3.4028235e38"}},               3.4028235e38,         3.4028235e38]
      - [{value: {string: "1e-45"}},                      1e-45,                1e-45]

  - id: js-numeral-to-double
    rules: [primitive/string-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    to: double
    rows:
      - [{value: {string: "1e39"}},                        1e39]
      - [{value: {string: "1e23"}},                        1e23]
      - [{value: {string: "1.7976931348623157e308"}},      1.7976931348623157e308]
      - [{value: {string: "-1.7976931348623157e308"}},     -1.7976931348623157e308]
      - [{value: {string: "2.2250738585072014e-308"}},     2.2250738585072014e-308]
      - [{value: {string: "5e-324"}},                      5e-324]
      - [{value: {string: "0.30000000000000004"}},         0.30000000000000004]
      - [{value: {string: "9007199254740993.0000000001"}}, 9007199254740994]

  - id: js-numeral-to-decimal
    rules: [primitive/string-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    to: decimal
    rows:
      - [{value: {string: "0.1"}},                            0.1]
      - [{value: {string: "-1.50"}},                          -1.50]
      - [{value: {string: "9007199254740993"}},               9007199254740993]
      - [{value: {string: "0.0000000000000000000000000001"}}, 0.0000000000000000000000000001]
      - [{value: {string: "1.0000000000000000000000000001"}}, 1.0000000000000000000000000001]
      - [{value: {string: "79228162514264337593543950335"}},  79228162514264337593543950335]
      - [{value: {string: "-79228162514264337593543950335"}}, -79228162514264337593543950335]

  - id: js-numeral-too-large-for-decimal
    rules: [primitive/string-via-double]
    mode: coerce
    each: {ask: [convert, allows]}
    to: decimal
    rows:
      - [{value: {string: "79228162514264337593543950336"}},  type-mismatch]
      - [{value: {string: "-79228162514264337593543950336"}}, type-mismatch]
      - [{value: {string: "1e29"}},                           type-mismatch]

  # Each of these would be refused if the exact number had to be kept.
  - id: js-loss-in-reading
    rules: [primitive/permitted-loss]
    mode: coerce
    ask: convert
    rows:
      - [{value: {string: "0.1"},                    to: float},  0.1]
      - [{value: {string: "16777217"},               to: float},  16777216]
      - [{value: {string: "9007199254740993"},       to: double}, 9007199254740992]
      - [{value: {string: "7.00000000000000000001"}, to: int},    7]

  - id: js-not-a-numeral
    rules: [primitive/string-via-double]
    mode: coerce
    each: {ask: [convert, allows]}
    columns: {to:                                      [byte,          int,           long,          float,         double,        decimal]}
    rows:
      - [{id: letter,    value: {string: "x"}},         type-mismatch, type-mismatch, type-mismatch, type-mismatch, type-mismatch, type-mismatch]
      - [{id: word-true, value: {string: "true"}},      type-mismatch, type-mismatch, type-mismatch, type-mismatch, type-mismatch, type-mismatch]
      - [{id: word-null, value: {string: "null"}},      type-mismatch, type-mismatch, type-mismatch, type-mismatch, type-mismatch, type-mismatch]
      - [{id: two-words, value: {string: "no number"}}, type-mismatch, type-mismatch, type-mismatch, type-mismatch, type-mismatch, type-mismatch]
