# The ranks of the numeric conversions, over the types that the table of rank pairs leaves out.
dialect: angelscript

types:
  - {name: Color, kind: enum, members: {Red: 0, Green: 1}}

cases:
  - id: as-overload-exact-among-all
    rules: [overload/exact]
    ask: overload
    candidates: [[int8], [int16], [int], [int64], [uint8], [uint16], [uint], [uint64], [float], [double], [bool], [string]]
    rows:
      - [{arguments: [int8]},   0]
      - [{arguments: [int16]},  1]
      - [{arguments: [int]},    2]
      - [{arguments: [int64]},  3]
      - [{arguments: [uint8]},  4]
      - [{arguments: [uint16]}, 5]
      - [{arguments: [uint]},   6]
      - [{arguments: [uint64]}, 7]
      - [{arguments: [float]},  8]
      - [{arguments: [double]}, 9]
      - [{arguments: [bool]},   10]
      - [{arguments: [string]}, 11]

  # Every widening of the implicit table has rank 5, however far it goes.
  - id: as-widening-beats-real
    rules: [overload/widening]
    ask: overload
    rows:
      - [{id: int8-int16-float,    arguments: [int8],   candidates: [[int16], [float]]},  0]
      - [{id: int8-float-int16,    arguments: [int8],   candidates: [[float], [int16]]},  1]
      - [{id: int8-int-float,      arguments: [int8],   candidates: [[int], [float]]},    0]
      - [{id: int8-float-int,      arguments: [int8],   candidates: [[float], [int]]},    1]
      - [{id: int8-int64-float,    arguments: [int8],   candidates: [[int64], [float]]},  0]
      - [{id: int8-float-int64,    arguments: [int8],   candidates: [[float], [int64]]},  1]
      - [{id: int16-int-float,     arguments: [int16],  candidates: [[int], [float]]},    0]
      - [{id: int16-float-int,     arguments: [int16],  candidates: [[float], [int]]},    1]
      - [{id: int16-int64-float,   arguments: [int16],  candidates: [[int64], [float]]},  0]
      - [{id: int16-float-int64,   arguments: [int16],  candidates: [[float], [int64]]},  1]
      - [{id: int-int64-float,     arguments: [int],    candidates: [[int64], [float]]},  0]
      - [{id: int-float-int64,     arguments: [int],    candidates: [[float], [int64]]},  1]
      - [{id: uint8-uint16-float,  arguments: [uint8],  candidates: [[uint16], [float]]}, 0]
      - [{id: uint8-float-uint16,  arguments: [uint8],  candidates: [[float], [uint16]]}, 1]
      - [{id: uint8-uint-float,    arguments: [uint8],  candidates: [[uint], [float]]},   0]
      - [{id: uint8-float-uint,    arguments: [uint8],  candidates: [[float], [uint]]},   1]
      - [{id: uint8-uint64-float,  arguments: [uint8],  candidates: [[uint64], [float]]}, 0]
      - [{id: uint8-float-uint64,  arguments: [uint8],  candidates: [[float], [uint64]]}, 1]
      - [{id: uint16-uint-float,   arguments: [uint16], candidates: [[uint], [float]]},   0]
      - [{id: uint16-float-uint,   arguments: [uint16], candidates: [[float], [uint]]},   1]
      - [{id: uint16-uint64-float, arguments: [uint16], candidates: [[uint64], [float]]}, 0]
      - [{id: uint16-float-uint64, arguments: [uint16], candidates: [[float], [uint64]]}, 1]
      - [{id: uint-uint64-float,   arguments: [uint],   candidates: [[uint64], [float]]}, 0]
      - [{id: uint-float-uint64,   arguments: [uint],   candidates: [[float], [uint64]]}, 1]

  - id: as-widening-beats-sign-change
    rules: [overload/widening]
    ask: overload
    rows:
      - [{id: int8-int64-uint8,    arguments: [int8],   candidates: [[int64], [uint8]]},  0]
      - [{id: int8-uint8-int64,    arguments: [int8],   candidates: [[uint8], [int64]]},  1]
      - [{id: int16-int64-uint16,  arguments: [int16],  candidates: [[int64], [uint16]]}, 0]
      - [{id: int16-uint16-int64,  arguments: [int16],  candidates: [[uint16], [int64]]}, 1]
      - [{id: uint8-uint64-int8,   arguments: [uint8],  candidates: [[uint64], [int8]]},  0]
      - [{id: uint8-int8-uint64,   arguments: [uint8],  candidates: [[int8], [uint64]]},  1]
      - [{id: uint16-uint64-int16, arguments: [uint16], candidates: [[uint64], [int16]]}, 0]
      - [{id: uint16-int16-uint64, arguments: [uint16], candidates: [[int16], [uint64]]}, 1]
      - [{id: uint-uint64-int,     arguments: [uint],   candidates: [[uint64], [int]]},   0]
      - [{id: uint-int-uint64,     arguments: [uint],   candidates: [[int], [uint64]]},   1]

  - id: as-widening-beats-narrowing
    rules: [overload/widening]
    ask: overload
    rows:
      - [{id: int16-int64-int8,    arguments: [int16],  candidates: [[int64], [int8]]},    0]
      - [{id: int16-int8-int64,    arguments: [int16],  candidates: [[int8], [int64]]},    1]
      - [{id: uint16-uint64-uint8, arguments: [uint16], candidates: [[uint64], [uint8]]},  0]
      - [{id: uint16-uint8-uint64, arguments: [uint16], candidates: [[uint8], [uint64]]},  1]
      - [{id: uint-uint64-uint16,  arguments: [uint],   candidates: [[uint64], [uint16]]}, 0]
      - [{id: uint-uint16-uint64,  arguments: [uint],   candidates: [[uint16], [uint64]]}, 1]

  - id: as-narrowing-beats-sign-change
    rules: [overload/narrowing]
    ask: overload
    open: forbidden-but-ranked
    rows:
      - [{id: int64-int8-uint64, arguments: [int64],  candidates: [[int8], [uint64]]}, 0|rejected]
      - [{id: int64-uint64-int8, arguments: [int64],  candidates: [[uint64], [int8]]}, 1|rejected]
      - [{id: uint-uint8-int,    arguments: [uint],   candidates: [[uint8], [int]]},   0|rejected]
      - [{id: uint-int-uint8,    arguments: [uint],   candidates: [[int], [uint8]]},   1|rejected]
      - [{id: uint64-uint-int64, arguments: [uint64], candidates: [[uint], [int64]]},  0|rejected]
      - [{id: uint64-int64-uint, arguments: [uint64], candidates: [[int64], [uint]]},  1|rejected]

  - id: as-sign-change-beats-real
    rules: [overload/sign-change]
    ask: overload
    open: forbidden-but-ranked
    rows:
      - [{id: uint-int-float,      arguments: [uint],  candidates: [[int], [float]]},     0|1]
      - [{id: uint-float-int,      arguments: [uint],  candidates: [[float], [int]]},     1|0]
      - [{id: int64-uint64-double, arguments: [int64], candidates: [[uint64], [double]]}, 0|1]
      - [{id: int64-double-uint64, arguments: [int64], candidates: [[double], [uint64]]}, 1|0]
      - [{id: uint8-int8-double,   arguments: [uint8], candidates: [[int8], [double]]},   0|1]
      - [{id: uint8-double-int8,   arguments: [uint8], candidates: [[double], [int8]]},   1|0]

  - id: as-integer-to-real-beats-variable-type
    rules: [overload/integer-to-real]
    ask: overload
    columns:
      - {id: float,  candidates: [["?&in"], [float]]}
      - {id: double, candidates: [[double], ["?&in"]]}
    rows:
      - [{arguments: [int8]},   1, 0]
      - [{arguments: [int16]},  1, 0]
      - [{arguments: [int]},    1, 0]
      - [{arguments: [int64]},  1, 0]
      - [{arguments: [uint8]},  1, 0]
      - [{arguments: [uint16]}, 1, 0]
      - [{arguments: [uint]},   1, 0]
      - [{arguments: [uint64]}, 1, 0]

  # Rank 4 covers a smaller integer too, which the implicit table leaves out.
  - id: as-enum-to-smaller-integer
    ask: overload
    open: forbidden-but-ranked
    rows:
      - [{id: same-size-last,        arguments: [Color], candidates: [[int16], [int]],   rules: [overload/enum-same-size]},  1]
      - [{id: same-size-first,       arguments: [Color], candidates: [[int], [int8]],    rules: [overload/enum-same-size]},  0]
      - [{id: against-variable-type, arguments: [Color], candidates: [[int8], ["?&in"]], rules: [overload/enum-other-size]}, 0|1]
