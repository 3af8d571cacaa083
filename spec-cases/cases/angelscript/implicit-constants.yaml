# Every pair of numeric types, with a constant as the source. The document gives constants no rule of their own,
# but compilers fold them on a separate path.
dialect: angelscript
cases:
  - id: as-constant-signed-widening
    mode: implicit
    constant: true
    each: {ask: [convert, allows]}
    columns: {to:                                                  [int16, int,    int64]}
    rows:
      - [{value: {int8: -128},       rules: [implicit/from-int8]},  -128,  -128,   -128]
      - [{value: {int16: -32768},    rules: [implicit/from-int16]}, ~,     -32768, -32768]
      - [{value: {int: -2147483648}, rules: [implicit/from-int]},   ~,     ~,      -2147483648]

  - id: as-constant-unsigned-widening
    mode: implicit
    constant: true
    each: {ask: [convert, allows]}
    columns: {to:                                                   [uint16, uint,  uint64]}
    rows:
      - [{value: {uint8: 255},       rules: [implicit/from-uint8]},  255,    255,   255]
      - [{value: {uint16: 65535},    rules: [implicit/from-uint16]}, ~,      65535, 65535]
      - [{value: {uint: 4294967295}, rules: [implicit/from-uint]},   ~,      ~,     4294967295]

  # A 64-bit integer converts to the smaller `float`: the table lists every integer type.
  - id: as-constant-integer-to-real
    mode: implicit
    constant: true
    each: {ask: [convert, allows]}
    columns:
      - {to: float,  rules: [implicit/integer-to-float]}
      - {to: double, rules: [implicit/integer-to-double]}
    rows:
      - [{value: {int8: -128}},            -128,           -128]
      - [{value: {int16: -32768}},         -32768,         -32768]
      - [{value: {int: -2147483648}},      -2147483648,    -2147483648]
      - [{value: {int64: -1099511627776}}, -1099511627776, -1099511627776]
      - [{value: {uint8: 255}},            255,            255]
      - [{value: {uint16: 65535}},         65535,          65535]
      - [{value: {uint: 4294967040}},      4294967040,     4294967040]
      - [{value: {uint64: 1099511627776}}, 1099511627776,  1099511627776]

  - id: as-constant-float-to-double
    rules: [implicit/float-to-double]
    mode: implicit
    constant: true
    each: {ask: [convert, allows]}
    columns: {to:               [double]}
    rows:
      - [{value: {float: -2.5}}, -2.5]

  # Every value below fits its target: the types alone decide.
  - id: as-constant-narrowing
    rules: [not-implicit/narrowing]
    mode: implicit
    constant: true
    each: {ask: [convert, allows]}
    columns: {to:             [int8,     int16,    int,      uint8,    uint16,   uint,     float]}
    rows:
      - [{value: {int16: 5}},  rejected, ~,        ~,        ~,        ~,        ~,        ~]
      - [{value: {int: 5}},    rejected, rejected, ~,        ~,        ~,        ~,        ~]
      - [{value: {int64: 5}},  rejected, rejected, rejected, ~,        ~,        ~,        ~]
      - [{value: {uint16: 5}}, ~,        ~,        ~,        rejected, ~,        ~,        ~]
      - [{value: {uint: 5}},   ~,        ~,        ~,        rejected, rejected, ~,        ~]
      - [{value: {uint64: 5}}, ~,        ~,        ~,        rejected, rejected, rejected, ~]
      - [{value: {double: 5}}, ~,        ~,        ~,        ~,        ~,        ~,        rejected]

  - id: as-constant-signed-to-unsigned
    rules: [not-implicit/sign-change]
    mode: implicit
    constant: true
    each: {ask: [convert, allows]}
    columns: {to:            [uint8,    uint16,   uint,     uint64]}
    rows:
      - [{value: {int8: 5}},  rejected, rejected, rejected, rejected]
      - [{value: {int16: 5}}, rejected, rejected, rejected, rejected]
      - [{value: {int: 5}},   rejected, rejected, rejected, rejected]
      - [{value: {int64: 5}}, rejected, rejected, rejected, rejected]

  # Unlike in C#, not even a larger signed type will do.
  - id: as-constant-unsigned-to-signed
    rules: [not-implicit/sign-change]
    mode: implicit
    constant: true
    each: {ask: [convert, allows]}
    columns: {to:             [int8,     int16,    int,      int64]}
    rows:
      - [{value: {uint8: 5}},  rejected, rejected, rejected, rejected]
      - [{value: {uint16: 5}}, rejected, rejected, rejected, rejected]
      - [{value: {uint: 5}},   rejected, rejected, rejected, rejected]
      - [{value: {uint64: 5}}, rejected, rejected, rejected, rejected]

  - id: as-constant-real-to-integer
    rules: [not-implicit/real-to-integer]
    mode: implicit
    constant: true
    each: {ask: [convert, allows]}
    columns: {to:             [int8,     int16,    int,      int64,    uint8,    uint16,   uint,     uint64]}
    rows:
      - [{value: {float: 5}},  rejected, rejected, rejected, rejected, rejected, rejected, rejected, rejected]
      - [{value: {double: 5}}, rejected, rejected, rejected, rejected, rejected, rejected, rejected, rejected]

  - id: as-constant-at-other-sites
    mode: implicit
    constant: true
    ask: convert
    each: {site: [argument, return]}
    rows:
      - [{value: {int8: -1},         to: int,    rules: [implicit/from-int8]},           -1]
      - [{value: {int16: -1},        to: int64,  rules: [implicit/from-int16]},          -1]
      - [{value: {int: -1},          to: int64,  rules: [implicit/from-int]},            -1]
      - [{value: {uint8: 255},       to: uint,   rules: [implicit/from-uint8]},          255]
      - [{value: {uint16: 65535},    to: uint64, rules: [implicit/from-uint16]},         65535]
      - [{value: {uint: 4294967295}, to: uint64, rules: [implicit/from-uint]},           4294967295]
      - [{value: {int: -3},          to: float,  rules: [implicit/integer-to-float]},    -3]
      - [{value: {uint: 4294967295}, to: double, rules: [implicit/integer-to-double]},   4294967295]
      - [{value: {float: 0.1},       to: double, rules: [implicit/float-to-double]},     0.10000000149011612]
      - [{value: {int: 0},           to: int8,   rules: [not-implicit/narrowing]},       rejected]
      - [{value: {int64: 1},         to: int,    rules: [not-implicit/narrowing]},       rejected]
      - [{value: {double: 0.5},      to: float,  rules: [not-implicit/narrowing]},       rejected]
      - [{value: {int: 0},           to: uint,   rules: [not-implicit/sign-change]},     rejected]
      - [{value: {uint: 1},          to: int,    rules: [not-implicit/sign-change]},     rejected]
      - [{value: {float: 3.7},       to: int,    rules: [not-implicit/real-to-integer]}, rejected]
      - [{value: {double: 0},        to: int64,  rules: [not-implicit/real-to-integer]}, rejected]
