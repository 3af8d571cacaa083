dialect: csharp
engine: {name: mono, version: "6.8", through: "6.12"}
errata:
  - name: array-to-array-interfaces
    cause: document
    rules: [6.1.4/to-system-array]
    explanation: >
      The chapter lets an array become System.Array or object, and nothing else. Real compilers and runtimes also let it
      become any interface of System.Array, which 6.2.3 presupposes when it lists the way back.
    example: {dialect: csharp, ask: allows, mode: implicit, from: "int[]", to: System.Collections.IList}
    answer: {allowed: true}

  - name: delegate-to-delegate-interfaces
    cause: document
    rules: [6.1.4/to-system-delegate]
    explanation: >
      As with arrays, the chapter forgets that a delegate converts to the interfaces of System.Delegate.
    example: {dialect: csharp, ask: allows, types: [{name: Fn, kind: delegate}], mode: implicit, from: Fn, to: System.ICloneable}
    answer: {allowed: true}

  - name: system-enum-boxing
    cause: document
    rules: [6.1.5/to-value-type, 6.2.4/from-value-type]
    explanation: >
      Neither boxing nor unboxing mentions System.Enum. Real implementations convert an enum to it and back, and later
      editions list both.
    example: {dialect: csharp, ask: convert, types: [{name: E, kind: enum}], mode: implicit, value: {E: 1}, to: System.Enum}
    answer: {value: {E: 1}}

  - name: constant-overflow-at-compile-time
    cause: document
    rules: [6.2.1/integral-checked]
    explanation: >
      The chapter knows only the exception. Where converting a constant would throw it, a compiler reports an error
      instead, by a rule that stands in the chapter on expressions.
    example: {dialect: csharp, ask: convert, mode: checked, value: {int: 300}, constant: true, to: byte}
    answer: {error: rejected}

  - name: unbox-enum-as-underlying
    also-in: [csharp7]
    cause: document
    rules: [6.2.4/run-time-check]
    explanation: >
      The runtime's check looks only at the underlying type. A boxed enum unboxes as that type or as any enum over it,
      and a boxed integer as such an enum.
    example: {dialect: csharp, ask: convert, types: [{name: E, kind: enum}], mode: checked, from: object, value: {E: 1}, to: int}
    answer: {value: {int: 1}}

  - name: array-same-size-integers
    also-in: [csharp7]
    cause: document
    rules: [6.2.3/run-time-check]
    explanation: >
      At run time, arrays of integers or enums of one width pass for each other, whatever their signs. Arrays of char
      and bool do not.
    example: {dialect: csharp, ask: convert, mode: checked, from: object, value: {"int[]": []}, to: "uint[]"}
    answer: {value: {"int[]": []}}

  - name: float-to-decimal-significant-digits
    also-in: [csharp7]
    cause: document
    rules: [6.2.1/real-to-decimal-rounds]
    explanation: >
      The class library keeps 7 significant digits of a float and 15 of a double, where the chapter rounds the exact
      value at the 28th place. Even whole numbers change.
    example: {dialect: csharp, ask: convert, mode: checked, value: {float: 16777216}, to: decimal}
    answer: {value: {decimal: 16777220}}

  - name: decimal-to-float-not-nearest
    also-in: [csharp7]
    cause: runtime
    runtime: {name: mono, version: "6.8", through: "6.12"}
    rules: [6.2.1/decimal-to-real]
    explanation: >
      The class library rounds the mantissa to a double, divides by a power of ten, and rounds again for a float. The
      result can be a neighbour of the nearest value, and can depend on trailing zeros.
    example: {dialect: csharp, ask: convert, mode: checked, value: {decimal: 16777217.0000000001}, to: float}
    answer: {value: {float: 16777216}}

  - name: constant-range-checked-before-truncation
    also-in: [csharp7]
    cause: engine
    rules: [6.2.1/real-checked-in-range]
    explanation: >
      When mcs folds a checked cast of a real constant, it compares the value with the target's limits before it drops
      the fraction. A constant less than 1 outside the range is refused with CS0221, although a variable converts.
    example: {dialect: csharp, ask: convert, mode: checked, value: {double: 255.9}, constant: true, to: byte}
    answer: {error: rejected}

  - name: real-constant-at-rounded-limit-wraps
    also-in: [csharp7]
    cause: engine
    rules: [6.2.1/real-checked-overflow]
    explanation: >
      The same comparison is made in floating point, where the target's greatest value rounds up to a power of two. A
      constant that equals that power passes the test, and wraps around with no error and no exception.
    example: {dialect: csharp, ask: convert, mode: checked, value: {float: 2147483648}, constant: true, to: int}
    answer: {value: {int: -2147483648}}

  - name: ulong-constant-to-int-checked-as-uint
    also-in: [csharp7]
    cause: engine
    rules: [6.2.1/integral-checked]
    explanation: >
      A checked cast of a ulong constant to int is tested against the greatest uint instead of the greatest int. The
      constants from 2^31 to 2^32 - 1 become negative with no error and no exception.
    example: {dialect: csharp, ask: convert, mode: checked, value: {ulong: 2147483648}, constant: true, to: int}
    answer: {value: {int: -2147483648}}

  - name: float-constant-to-decimal-as-double
    also-in: [csharp7]
    cause: engine
    rules: [6.2.1/real-to-decimal-rounds]
    explanation: >
      mcs converts a float constant to decimal as if it were a double, keeping 15 digits. That is neither the chapter's
      result nor the 7 digits that the same value gives from a variable.
    example: {dialect: csharp, ask: convert, mode: checked, value: {float: 0.9}, constant: true, to: decimal}
    answer: {value: {decimal: 0.899999976158142}}

  - name: char-constant-to-ushort-enum-refused
    also-in: [csharp7]
    cause: engine
    rules: [6.2.2/numeric-to-enum]
    explanation: >
      A cast of a char constant to an enum over ushort is refused with CS0030. It works for a char variable, and for an
      enum over any other type: the folding of char constants lacks this one target.
    example: {dialect: csharp, ask: convert, types: [{name: E, kind: enum, underlying: ushort}], mode: checked, value: {char: U+0041}, constant: true, to: E}
    answer: {error: rejected}

  - name: zero-to-wide-enum-invalid-il
    also-in: [csharp7]
    cause: engine
    rules: [6.1.3/literal-zero]
    explanation: >
      mcs accepts a zero of any integer type for an enum. If the zero is not an int and the enum has 64 bits, the code
      for an assignment or a return is not valid, and the runtime throws InvalidProgramException.
    example: {dialect: csharp, ask: convert, types: [{name: E, kind: enum, underlying: long}], mode: implicit, value: {long: 0}, constant: true, to: E}
    answer: {error: other}

  - name: enum-zero-before-operator
    also-in: [csharp7]
    cause: engine
    rules: [6.3.1/standard-implicit]
    explanation: >
      The conversion of 0 to an enum is not a standard conversion, so it cannot be the step before an operator. mcs
      counts it as one, which makes an operator from an enum applicable to the constant 0.
    example:
      dialect: csharp
      ask: convert
      types:
        - {name: E, kind: enum}
        - {name: A, kind: class, operators: [{name: a, kind: implicit, from: E, to: A, returns: {A: made}}]}
      mode: implicit
      value: {int: 0}
      constant: true
      to: A
    answer: {value: {A: made}, via: {operator: a, argument: {E: 0}}}

  - name: interface-cast-to-array
    also-in: [csharp7]
    cause: engine
    rules: [6.2.3/from-system-array]
    explanation: >
      Only the interfaces of System.Array can be cast to an array. mcs allows any interface, unless the array's element
      type is sealed: it seems to take the array for a class with the modifiers of its elements.
    example: {dialect: csharp, ask: allows, mode: checked, from: System.IDisposable, to: "object[]"}
    answer: {allowed: true}

  - name: value-array-as-interface-array
    also-in: [csharp7]
    cause: runtime
    runtime: {name: mono, version: "6.8", through: "6.12"}
    rules: [6.2.3/run-time-check, 6.1.4/array-reference-elements]
    explanation: >
      The runtime's cast lets an array of a value type pass as an array of an interface that the value type implements.
      Covariance is for reference elements alone; here the program goes on to read raw values as references.
    example: {dialect: csharp, ask: convert, mode: checked, from: object, value: {"int[]": []}, to: "System.IComparable[]"}
    answer: {value: {"int[]": []}}

  - name: operator-reaches-interface-target
    also-in: [csharp7]
    cause: engine
    rules: [6.4.2/encompasses]
    explanation: >
      An interface encompasses nothing, so no operator applies when the target is one. mcs makes that exception for the
      source only, and runs an operator whose result converts to the interface.
    example:
      dialect: csharp
      ask: convert
      types: [{name: A, kind: class, operators: [{name: a, kind: implicit, from: A, to: int, returns: {int: 1}}]}]
      mode: implicit
      value: {A: x}
      to: System.IComparable
    answer: {value: {int: 1}, via: {operator: a, argument: {A: x}}}

  - name: first-of-two-equal-operators-wins
    also-in: [csharp7]
    cause: engine
    rules: [6.4.3/exactly-one, 6.4.4/exactly-one]
    explanation: >
      When the source and the target both declare the most specific operator, the conversion is ambiguous. mcs stops at
      the first that fits, and silently runs the source's.
    example:
      dialect: csharp
      ask: convert
      types:
        - {name: A, kind: class, operators: [{name: a, kind: implicit, from: A, to: B, returns: {B: from a}}]}
        - {name: B, kind: class, operators: [{name: b, kind: implicit, from: A, to: B, returns: {B: from b}}]}
      mode: implicit
      value: {A: x}
      to: B
    answer: {value: {B: from a}, via: {operator: a, argument: {A: x}}}

  - name: repeated-source-type-is-ambiguous
    also-in: [csharp7]
    cause: engine
    rules: [6.4.4/source-most-encompassing]
    explanation: >
      mcs seeks the most encompassing source type in a list rather than a set. If two operators take that type, it finds
      two winners and reports CS0457, although their targets tell them apart.
    example:
      dialect: csharp
      ask: convert
      types:
        - {name: A, kind: class, operators: [{name: a, kind: explicit, from: int, to: A, returns: {B: from a}}]}
        - {name: B, kind: class, base: A, operators: [{name: b, kind: explicit, from: int, to: B, returns: {B: from b}}]}
      mode: checked
      value: {long: 1}
      to: B
    answer: {error: ambiguous}

  - name: system-enum-step-invalid-il
    also-in: [csharp7]
    cause: engine
    rules: [6.4.4/convert-before, 6.4.4/convert-after]
    explanation: >
      When the step before or after an operator goes from System.Enum to an enum, mcs emits no unboxing. The code is not
      valid, and the runtime throws InvalidProgramException. The same cast works on its own.
    example:
      dialect: csharp
      ask: convert
      types:
        - {name: E, kind: enum}
        - {name: A, kind: class, operators: [{name: a, kind: implicit, from: A, to: System.Enum, returns: {E: 1}}]}
      mode: checked
      value: {A: x}
      to: E
    answer: {error: other}
