dialect: csharp
engine: {name: roslyn, version: "4.8", through: "5.9"}
errata:
  - name: real-zero-to-enum
    also-in: [csharp7]
    cause: document
    rules: [6.1.3/literal-zero]
    explanation: >
      The chapter converts only the integer literal 0 to an enum. Microsoft's compilers have always taken a float, double
      or decimal constant that is zero too, and keep to that so as not to break programs.
    example: {dialect: csharp, ask: convert, types: [{name: E, kind: enum}], mode: implicit, value: {double: 0}, constant: true, to: E}
    answer: {value: {E: 0}}

  - name: decimal-to-float-not-nearest-on-dotnet
    also-in: [csharp7]
    cause: runtime
    runtime: {name: dotnet, version: "8", through: "10"}
    rules: [6.2.1/decimal-to-real]
    explanation: >
      The class library rounds at each step, as Mono's does. .NET 8 rounds twice more where the low 64 bits of the mantissa
      have their top bit set: it converts them as a signed number and then adds 2^64. With AVX-512 it stops doing the latter
      once the method is hot, so the same cast can give two results in one process.
    example: {dialect: csharp, ask: convert, mode: checked, value: {decimal: "95.00000000000000000000"}, to: double}
    answer: {value: {double: 95.00000000000001}}

  - name: cast-of-null-takes-the-widest-operand
    also-in: [csharp7]
    cause: engine
    rules: [6.4.4/source-most-encompassed]
    explanation: >
      Every operator that applies to the null literal has an operand that encompasses it, so the narrowest should be
      chosen. In a cast, Roslyn looks for those only if the source has a type, and so goes on to take the widest. It does
      the same for a lambda or a method group.
    example:
      dialect: csharp
      ask: convert
      types:
        - {name: A, kind: class}
        - {name: B, kind: class, base: A}
        - name: S
          kind: struct
          operators:
            - {name: a, kind: explicit, from: A, to: S, returns: {S: from a}}
            - {name: b, kind: explicit, from: B, to: S, returns: {S: from b}}
      mode: checked
      from: "null"
      value: null
      to: S
    answer: {value: {S: from a}, via: {operator: a, argument: null}}
