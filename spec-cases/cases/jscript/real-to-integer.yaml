# A float, double or decimal goes to an integer type only when it is whole and in range. Nothing is rounded or truncated.
dialect: jscript
cases:
  - id: js-float-to-narrow
    rules: [primitive/number-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    columns: {to:                 [sbyte,         byte,          short,         ushort]}
    rows:
      - [{value: {float: -32769}}, type-mismatch, type-mismatch, type-mismatch, type-mismatch]
      - [{value: {float: -32768}}, type-mismatch, type-mismatch, -32768,        type-mismatch]
      - [{value: {float: -129}},   type-mismatch, type-mismatch, -129,          type-mismatch]
      - [{value: {float: -128}},   -128,          type-mismatch, -128,          type-mismatch]
      - [{value: {float: -1}},     -1,            type-mismatch, -1,            type-mismatch]
      - [{value: {float: 0}},      0,             0,             0,             0]
      - [{value: {float: 127}},    127,           127,           127,           127]
      - [{value: {float: 128}},    type-mismatch, 128,           128,           128]
      - [{value: {float: 255}},    type-mismatch, 255,           255,           255]
      - [{value: {float: 256}},    type-mismatch, type-mismatch, 256,           256]
      - [{value: {float: 32767}},  type-mismatch, type-mismatch, 32767,         32767]
      - [{value: {float: 32768}},  type-mismatch, type-mismatch, type-mismatch, 32768]
      - [{value: {float: 65535}},  type-mismatch, type-mismatch, type-mismatch, 65535]
      - [{value: {float: 65536}},  type-mismatch, type-mismatch, type-mismatch, type-mismatch]

  - id: js-float-not-plainly-whole-to-narrow
    rules: [primitive/number-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    columns: {to:                    [sbyte,         byte,          short,         ushort]}
    rows:
      - [{value: {float: 0.5}},       type-mismatch, type-mismatch, type-mismatch, type-mismatch]
      - [{value: {float: -0.5}},      type-mismatch, type-mismatch, type-mismatch, type-mismatch]
      - [{value: {float: 1.0000001}}, type-mismatch, type-mismatch, type-mismatch, type-mismatch]
      - [{value: {float: 1e-45}},     type-mismatch, type-mismatch, type-mismatch, type-mismatch]
      - [{value: {float: NaN}},       type-mismatch, type-mismatch, type-mismatch, type-mismatch]
      - [{value: {float: Infinity}},  type-mismatch, type-mismatch, type-mismatch, type-mismatch]
      - [{value: {float: -Infinity}}, type-mismatch, type-mismatch, type-mismatch, type-mismatch]

  - id: js-float-to-wide
    rules: [primitive/number-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    columns: {to:                               [int,           uint,          long,                 ulong]}
    rows:
      - [{value: {float: -9223373136366403584}}, type-mismatch, type-mismatch, type-mismatch,        type-mismatch]
      - [{value: {float: -9223372036854775808}}, type-mismatch, type-mismatch, -9223372036854775808, type-mismatch]
      - [{value: {float: -2147483904}},          type-mismatch, type-mismatch, -2147483904,          type-mismatch]
      - [{value: {float: -2147483648}},          -2147483648,   type-mismatch, -2147483648,          type-mismatch]
      - [{value: {float: -1}},                   -1,            type-mismatch, -1,                   type-mismatch]
      - [{value: {float: -0.5}},                 type-mismatch, type-mismatch, type-mismatch,        type-mismatch]
      - [{value: {float: 0}},                    0,             0,             0,                    0]
      - [{value: {float: 8388607.5}},            type-mismatch, type-mismatch, type-mismatch,        type-mismatch]
      - [{value: {float: 2147483520}},           2147483520,    2147483520,    2147483520,           2147483520]
      - [{value: {float: 2147483648}},           type-mismatch, 2147483648,    2147483648,           2147483648]  # what the largest int rounds to
      - [{value: {float: 4294967040}},           type-mismatch, 4294967040,    4294967040,           4294967040]
      - [{value: {float: 4294967296}},           type-mismatch, type-mismatch, 4294967296,           4294967296]
      - [{value: {float: 9223371487098961920}},  type-mismatch, type-mismatch, 9223371487098961920,  9223371487098961920]
      - [{value: {float: 9223372036854775808}},  type-mismatch, type-mismatch, type-mismatch,        9223372036854775808]
      - [{value: {float: 18446742974197923840}}, type-mismatch, type-mismatch, type-mismatch,        18446742974197923840]
      - [{value: {float: 18446744073709551616}}, type-mismatch, type-mismatch, type-mismatch,        type-mismatch]
      - [{value: {float: NaN}},                  type-mismatch, type-mismatch, type-mismatch,        type-mismatch]
      - [{value: {float: Infinity}},             type-mismatch, type-mismatch, type-mismatch,        type-mismatch]

  - id: js-double-to-narrow
    rules: [primitive/number-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    columns: {to:                  [sbyte,         byte,          short,         ushort]}
    rows:
      - [{value: {double: -32769}}, type-mismatch, type-mismatch, type-mismatch, type-mismatch]
      - [{value: {double: -32768}}, type-mismatch, type-mismatch, -32768,        type-mismatch]
      - [{value: {double: -129}},   type-mismatch, type-mismatch, -129,          type-mismatch]
      - [{value: {double: -128}},   -128,          type-mismatch, -128,          type-mismatch]
      - [{value: {double: -1}},     -1,            type-mismatch, -1,            type-mismatch]
      - [{value: {double: 0}},      0,             0,             0,             0]
      - [{value: {double: 127}},    127,           127,           127,           127]
      - [{value: {double: 128}},    type-mismatch, 128,           128,           128]
      - [{value: {double: 255}},    type-mismatch, 255,           255,           255]
      - [{value: {double: 256}},    type-mismatch, type-mismatch, 256,           256]
      - [{value: {double: 32767}},  type-mismatch, type-mismatch, 32767,         32767]
      - [{value: {double: 32768}},  type-mismatch, type-mismatch, type-mismatch, 32768]
      - [{value: {double: 65535}},  type-mismatch, type-mismatch, type-mismatch, 65535]
      - [{value: {double: 65536}},  type-mismatch, type-mismatch, type-mismatch, type-mismatch]

  - id: js-double-not-plainly-whole-to-narrow
    rules: [primitive/number-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    columns: {to:                              [sbyte,         byte,          short,         ushort]}
    rows:
      - [{value: {double: 1.5}},                type-mismatch, type-mismatch, type-mismatch, type-mismatch]
      - [{value: {double: -0.5}},               type-mismatch, type-mismatch, type-mismatch, type-mismatch]
      - [{value: {double: 1.0000000000000002}}, type-mismatch, type-mismatch, type-mismatch, type-mismatch]
      - [{value: {double: 5e-324}},             type-mismatch, type-mismatch, type-mismatch, type-mismatch]
      - [{value: {double: NaN}},                type-mismatch, type-mismatch, type-mismatch, type-mismatch]
      - [{value: {double: Infinity}},           type-mismatch, type-mismatch, type-mismatch, type-mismatch]
      - [{value: {double: -Infinity}},          type-mismatch, type-mismatch, type-mismatch, type-mismatch]

  - id: js-double-to-wide
    rules: [primitive/number-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    columns: {to:                                [int,           uint,          long,                 ulong]}
    rows:
      - [{value: {double: -9223372036854777856}}, type-mismatch, type-mismatch, type-mismatch,        type-mismatch]
      - [{value: {double: -9223372036854775808}}, type-mismatch, type-mismatch, -9223372036854775808, type-mismatch]
      - [{value: {double: -2147483649}},          type-mismatch, type-mismatch, -2147483649,          type-mismatch]
      - [{value: {double: -2147483648}},          -2147483648,   type-mismatch, -2147483648,          type-mismatch]
      - [{value: {double: -1}},                   -1,            type-mismatch, -1,                   type-mismatch]
      - [{value: {double: -0.5}},                 type-mismatch, type-mismatch, type-mismatch,        type-mismatch]
      - [{value: {double: 0}},                    0,             0,             0,                    0]
      - [{value: {double: 5e-324}},               type-mismatch, type-mismatch, type-mismatch,        type-mismatch]
      - [{value: {double: 1.5}},                  type-mismatch, type-mismatch, type-mismatch,        type-mismatch]
      - [{value: {double: 2147483647}},           2147483647,    2147483647,    2147483647,           2147483647]
      - [{value: {double: 2147483647.5}},         type-mismatch, type-mismatch, type-mismatch,        type-mismatch]
      - [{value: {double: 2147483648}},           type-mismatch, 2147483648,    2147483648,           2147483648]
      - [{value: {double: 4294967295}},           type-mismatch, 4294967295,    4294967295,           4294967295]
      - [{value: {double: 4294967296}},           type-mismatch, type-mismatch, 4294967296,           4294967296]
      - [{value: {double: 4503599627370495.5}},   type-mismatch, type-mismatch, type-mismatch,        type-mismatch]
      - [{value: {double: 9223372036854774784}},  type-mismatch, type-mismatch, 9223372036854774784,  9223372036854774784]
      # what the largest long rounds to
      - [{value: {double: 9223372036854775808}},  type-mismatch, type-mismatch, type-mismatch,        9223372036854775808]
      - [{value: {double: 18446744073709549568}}, type-mismatch, type-mismatch, type-mismatch,        18446744073709549568]
      # what the largest ulong rounds to
      - [{value: {double: 18446744073709551616}}, type-mismatch, type-mismatch, type-mismatch,        type-mismatch]
      - [{value: {double: NaN}},                  type-mismatch, type-mismatch, type-mismatch,        type-mismatch]
      - [{value: {double: Infinity}},             type-mismatch, type-mismatch, type-mismatch,        type-mismatch]
      - [{value: {double: -Infinity}},            type-mismatch, type-mismatch, type-mismatch,        type-mismatch]

  - id: js-decimal-to-narrow
    rules: [primitive/number-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    columns: {to:                   [sbyte,         byte,          short,         ushort]}
    rows:
      - [{value: {decimal: -32769}}, type-mismatch, type-mismatch, type-mismatch, type-mismatch]
      - [{value: {decimal: -32768}}, type-mismatch, type-mismatch, -32768,        type-mismatch]
      - [{value: {decimal: -129}},   type-mismatch, type-mismatch, -129,          type-mismatch]
      - [{value: {decimal: -128}},   -128,          type-mismatch, -128,          type-mismatch]
      - [{value: {decimal: -1}},     -1,            type-mismatch, -1,            type-mismatch]
      - [{value: {decimal: 0}},      0,             0,             0,             0]
      - [{value: {decimal: 127}},    127,           127,           127,           127]
      - [{value: {decimal: 128}},    type-mismatch, 128,           128,           128]
      - [{value: {decimal: 255}},    type-mismatch, 255,           255,           255]
      - [{value: {decimal: 256}},    type-mismatch, type-mismatch, 256,           256]
      - [{value: {decimal: 32767}},  type-mismatch, type-mismatch, 32767,         32767]
      - [{value: {decimal: 32768}},  type-mismatch, type-mismatch, type-mismatch, 32768]
      - [{value: {decimal: 65535}},  type-mismatch, type-mismatch, type-mismatch, 65535]
      - [{value: {decimal: 65536}},  type-mismatch, type-mismatch, type-mismatch, type-mismatch]

  # Trailing zeros are no fraction. A fraction too fine for a double still is one.
  - id: js-decimal-not-plainly-whole-to-narrow
    rules: [primitive/number-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    columns: {to:                                           [sbyte,         byte,          short,         ushort]}
    rows:
      - [{value: {decimal: 1.5}},                            type-mismatch, type-mismatch, type-mismatch, type-mismatch]
      - [{value: {decimal: -0.5}},                           type-mismatch, type-mismatch, type-mismatch, type-mismatch]
      - [{value: {decimal: 1.0000000000000000000000000001}}, type-mismatch, type-mismatch, type-mismatch, type-mismatch]
      - [{value: {decimal: 7.000}},                          7,             7,             7,             7]

  - id: js-decimal-to-wide
    rules: [primitive/number-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    columns: {to:                                           [int,           uint,          long,                 ulong]}
    rows:
      - [{value: {decimal: -9223372036854775809}},           type-mismatch, type-mismatch, type-mismatch,        type-mismatch]
      - [{value: {decimal: -9223372036854775808}},           type-mismatch, type-mismatch, -9223372036854775808, type-mismatch]
      - [{value: {decimal: -2147483649}},                    type-mismatch, type-mismatch, -2147483649,          type-mismatch]
      - [{value: {decimal: -2147483648}},                    -2147483648,   type-mismatch, -2147483648,          type-mismatch]
      - [{value: {decimal: -1}},                             -1,            type-mismatch, -1,                   type-mismatch]
      - [{value: {decimal: -0.5}},                           type-mismatch, type-mismatch, type-mismatch,        type-mismatch]
      - [{value: {decimal: 0.00}},                           0,             0,             0,                    0]
      - [{value: {decimal: 0.0000000000000000000000000001}}, type-mismatch, type-mismatch, type-mismatch,        type-mismatch]
      - [{value: {decimal: 1.50}},                           type-mismatch, type-mismatch, type-mismatch,        type-mismatch]
      - [{value: {decimal: 7.000}},                          7,             7,             7,                    7]
      - [{value: {decimal: 2147483647}},                     2147483647,    2147483647,    2147483647,           2147483647]
      - [{value: {decimal: 2147483648}},                     type-mismatch, 2147483648,    2147483648,           2147483648]
      - [{value: {decimal: 4294967295}},                     type-mismatch, 4294967295,    4294967295,           4294967295]
      - [{value: {decimal: 4294967296}},                     type-mismatch, type-mismatch, 4294967296,           4294967296]
      - [{value: {decimal: 9007199254740993}},               type-mismatch, type-mismatch, 9007199254740993,     9007199254740993]
      - [{value: {decimal: 9223372036854775807}},            type-mismatch, type-mismatch, 9223372036854775807,  9223372036854775807]
      - [{value: {decimal: 9223372036854775808}},            type-mismatch, type-mismatch, type-mismatch,        9223372036854775808]
      - [{value: {decimal: 18446744073709551615}},           type-mismatch, type-mismatch, type-mismatch,        18446744073709551615]
      - [{value: {decimal: 18446744073709551616}},           type-mismatch, type-mismatch, type-mismatch,        type-mismatch]

  # The article does not say whether losing the sign of zero is a loss.
  - id: js-negative-zero-to-integer
    rules: [primitive/number-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    open: negative-zero
    columns: {to:              [sbyte,           ushort,          int,             uint,            long,            decimal]}
    rows:
      - [{value: {float: -0}},  0|type-mismatch, 0|type-mismatch, 0|type-mismatch, 0|type-mismatch, 0|type-mismatch, 0|type-mismatch]
      - [{value: {double: -0}}, 0|type-mismatch, 0|type-mismatch, 0|type-mismatch, 0|type-mismatch, 0|type-mismatch, 0|type-mismatch]
